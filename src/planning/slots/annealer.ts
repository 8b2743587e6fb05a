import { clamp } from '../../model/math';
import { Random } from '../../model/random';
import { between, runSpell, toleratedRise, type Spell } from '../tools/schedule';
import { SLOT_SEARCH } from '../tuning/slots';
import { dealOut } from './firstStow';
import { Chooser } from './moves/chooser';
import { attemptMove } from './moves/moves';
import type { Problem, Snapshot } from './problem';
import { HEEL, LIMITS, TRIM } from './costs/shipCost';
import { Stow } from './stow';
import { firstSnapshot } from './start';

const ALLOWANCE: Partial<Record<number, number>> = {
  [TRIM]: SLOT_SEARCH.trimAllowance,
  [HEEL]: SLOT_SEARCH.heelAllowance,
};

export interface SlotState {
  snapshot: Snapshot;
  penalty: Float64Array;
}

export interface Scored {
  snapshot: Snapshot;
  cost: number;
}

export interface SlotResult extends SlotState {
  /** With the penalties and the softening of that moment. */
  energy: number;
  cost: number;
  /** The cheapest stow of this spell that met every limit. */
  best: Scored | undefined;
  moves: number;
}

/** A move may cost one of these times the temperature. The table saves a logarithm for each move. */
const THRESHOLDS = Float64Array.from({ length: 4096 }, (_, index) => toleratedRise(1, (index + 0.5) / 4096));

/** One chain of simulated annealing. */
export class Annealer {
  private readonly random = new Random(0);
  private readonly stow: Stow;
  private readonly chooser: Chooser;
  private readonly mostPenalty: number;
  private readonly hot: number;
  private softness = NaN;
  private progress = 0;
  private rounds = 0;

  constructor(problem: Problem) {
    this.stow = new Stow(problem, firstSnapshot(problem));
    this.stow.penalty.fill(SLOT_SEARCH.leastPenalty);
    this.chooser = new Chooser(this.stow, this.random);
    // Enough to leave a box ashore for the sake of a few tens of tonne-metres.
    this.mostPenalty = problem.boxes.ashoreCost.reduce((least, cost) => Math.min(least, cost), 1e4) / 25;
    const { hot, warm, lukewarm, mostOffPattern } = SLOT_SEARCH;
    if (problem.guide) this.retune(0);
    const followsPattern = problem.guide && dealOut(this.stow, problem.guide) <= mostOffPattern;
    this.hot = problem.costs.leavingHome ? lukewarm : followsPattern ? warm : hot;
  }

  run(spell: Spell<SlotState>): SlotResult {
    const { stow } = this;
    this.random.reseed(spell.seed);
    if (spell.start) {
      stow.load(spell.start.snapshot);
      stow.penalty.set(spell.start.penalty);
    }
    this.rounds = 0;
    let best: Scored | undefined;
    const keepIfBest = (): void => {
      stow.remeasure();
      if (stow.trueCost < (best?.cost ?? Infinity) && (stow.ship?.breach.every((breach) => breach <= 0) ?? true))
        best = { snapshot: stow.snapshot(), cost: stow.trueCost };
    };
    const moves = runSpell(spell, SLOT_SEARCH.movesPerRound, (progress) => {
      this.retune(progress);
      this.round(between(this.hot, SLOT_SEARCH.cold, progress));
      if (progress > SLOT_SEARCH.strictFrom || !best) keepIfBest();
    });
    keepIfBest();
    this.retune(spell.to);
    return {
      snapshot: stow.snapshot(),
      penalty: stow.penalty.slice(),
      energy: stow.localCost + stow.globalCost,
      cost: stow.trueCost,
      best,
      moves,
    };
  }

  private round(temperature: number): void {
    const { stow, chooser, random } = this;
    for (let move = 0; move < SLOT_SEARCH.movesPerRound; move++) {
      stow.budget = temperature * THRESHOLDS[random.below(THRESHOLDS.length)];
      attemptMove(chooser);
    }
  }

  /** A penalty rises while its limit is broken and falls while it holds, so it settles near what the limit is worth. */
  private retune(progress: number): void {
    const { stow } = this;
    const most = this.mostPenalty * 1e-3 ** Math.max(0, 1 - progress / 0.7);
    // A short run has few rounds in which to raise a penalty, so it takes longer strides.
    const rise = Math.max(1.1, Math.exp(30 * (progress - this.progress)));
    this.progress = progress;
    for (let limit = 0; limit < LIMITS; limit++) {
      stow.allowance[limit] = (ALLOWANCE[limit] ?? 0) * Math.max(0, 1 - progress / SLOT_SEARCH.strictFrom);
      const broken = stow.ship !== undefined && stow.ship.breach[limit] > stow.allowance[limit];
      stow.penalty[limit] = clamp(
        stow.penalty[limit] * (broken ? rise : progress > SLOT_SEARCH.strictFrom ? 0.99 : 0.95),
        SLOT_SEARCH.leastPenalty,
        most,
      );
    }
    const softness = Math.ceil(50 * Math.max(0, 1 - progress / SLOT_SEARCH.hardFrom)) / 50;
    if (softness === this.softness) stow.remeasure();
    else {
      stow.hatches.soften((this.softness = softness));
      stow.recount();
    }
    if (this.rounds++ % SLOT_SEARCH.roundsPerSurvey === 0) this.chooser.survey();
  }
}
