import { Random } from '../../model/random';
import { between, runSpell, toleratedRise, type Spell } from '../tools/schedule';
import { SLOT_SEARCH } from '../tuning/slots';
import { dealOut } from './firstStow';
import { Chooser } from './moves/chooser';
import { attemptMove } from './moves/moves';
import type { Problem, Snapshot } from './problem';
import { Penalties } from './penalties';
import { Stow } from './stow';
import { firstSnapshot } from './start';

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
  private readonly penalties: Penalties;
  private readonly hot: number;
  private softness = NaN;
  private rounds = 0;

  constructor(problem: Problem) {
    this.stow = new Stow(problem, firstSnapshot(problem));
    this.penalties = new Penalties(this.stow.global, problem.boxes);
    this.chooser = new Chooser(this.stow, this.random);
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
      stow.global.penalty.set(spell.start.penalty);
    }
    this.rounds = 0;
    let best: Scored | undefined;
    const keepIfBest = (): void => {
      stow.remeasure();
      if (stow.trueCost < (best?.cost ?? Infinity) && (stow.global.ship?.breach.every((breach) => breach <= 0) ?? true))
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
      penalty: stow.global.penalty.slice(),
      energy: stow.localCost + stow.global.kept,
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

  private retune(progress: number): void {
    const { stow } = this;
    this.penalties.review(progress);
    const { hardFrom, softnessSteps } = SLOT_SEARCH;
    const softness = Math.ceil(softnessSteps * Math.max(0, 1 - progress / hardFrom)) / softnessSteps;
    if (softness === this.softness) stow.remeasure();
    else {
      stow.hatches.soften((this.softness = softness));
      stow.recount();
    }
    if (this.rounds++ % SLOT_SEARCH.roundsPerSurvey === 0) this.chooser.survey();
  }
}
