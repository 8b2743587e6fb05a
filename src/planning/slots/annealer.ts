import { clamp } from '../../model/math';
import { Random } from '../../model/random';
import { Moves } from './moves';
import type { Problem, Snapshot } from './problem';
import { HEEL, LIMITS, TRIM } from './costs/shipCost';
import { Stow } from './stow';
import { firstSnapshot } from './start';

const HOT = 50;
/** Too cool to undo a plan that is only to be mended. */
const LUKEWARM = 5;
const COLD = 0.8;
/** Covers cost their true price from this far into the run. */
const HARD_FROM = 0.8;
/** Limits hold without allowance from this far into the run. */
const STRICT_FROM = 0.9;
/** Tonne-metres by which trim and heel may stray at the start. Cargo brings both back cheaply. */
const ALLOWANCE: Partial<Record<number, number>> = { [TRIM]: 15_000, [HEEL]: 4000 };
const MOVES_PER_ROUND = 2048;
const LEAST_PENALTY = 1e-4;

/** Part of a run: progress goes from one share to another, by the clock or by a count of moves. */
export interface Leg {
  from: number;
  to: number;
  seed: number;
  until?: number;
  moves?: number;
  /** Carry on from here instead of from the chain's own state. */
  start?: ChainState;
}

export interface ChainState {
  snapshot: Snapshot;
  penalty: Float64Array;
}

export interface Scored {
  snapshot: Snapshot;
  cost: number;
}

export interface LegResult extends ChainState {
  /** With the penalties and the softening of that moment. */
  energy: number;
  cost: number;
  /** The cheapest stow of this leg that met every limit. */
  best: Scored | undefined;
  moves: number;
}

/** Minus the logarithm of evenly spread chances: a move may cost one of these times the temperature. */
const THRESHOLDS = Float64Array.from({ length: 4096 }, (_, index) => -Math.log((index + 0.5) / 4096));

/** One chain of simulated annealing. */
export class Annealer {
  private readonly random = new Random(0);
  private readonly stow: Stow;
  private readonly moves: Moves;
  private readonly mostPenalty: number;
  private softness = NaN;
  private progress = 0;

  constructor(problem: Problem) {
    this.stow = new Stow(problem, firstSnapshot(problem));
    this.stow.penalty.fill(LEAST_PENALTY);
    this.moves = new Moves(this.stow, this.random);
    // Enough to leave a box ashore for the sake of a few tens of tonne-metres.
    this.mostPenalty = problem.boxes.ashoreCost.reduce((least, cost) => Math.min(least, cost), 1e4) / 25;
  }

  run(leg: Leg): LegResult {
    const { stow } = this;
    this.random.reseed(leg.seed);
    if (leg.start) {
      stow.load(leg.start.snapshot);
      stow.penalty.set(leg.start.penalty);
    }
    const began = Date.now();
    const hot = stow.problem.costs.leavingHome ? LUKEWARM : HOT;
    let best: Scored | undefined;
    let moves = 0;
    for (let done = 0; done < 1;) {
      const progress = leg.from + (leg.to - leg.from) * done;
      this.retune(progress);
      this.round(hot * (COLD / hot) ** progress);
      moves += MOVES_PER_ROUND;
      done = leg.moves ? moves / leg.moves : (Date.now() - began + 0.01) / Math.max(0.01, leg.until! - began);
      stow.remeasure();
      const worthKeeping = (progress > STRICT_FROM || done >= 1 || !best) && stow.trueCost < (best?.cost ?? Infinity);
      if (worthKeeping && (stow.ship?.breach.every((breach) => breach <= 0) ?? true))
        best = { snapshot: stow.snapshot(), cost: stow.trueCost };
    }
    this.retune(leg.to);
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
    const { stow, moves, random } = this;
    for (let move = 0; move < MOVES_PER_ROUND; move++) {
      stow.budget = temperature * THRESHOLDS[random.below(THRESHOLDS.length)];
      moves.attempt();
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
      stow.allowance[limit] = (ALLOWANCE[limit] ?? 0) * Math.max(0, 1 - progress / STRICT_FROM);
      const broken = stow.ship !== undefined && stow.ship.breach[limit] > stow.allowance[limit];
      stow.penalty[limit] = clamp(
        stow.penalty[limit] * (broken ? rise : progress > STRICT_FROM ? 0.99 : 0.95),
        LEAST_PENALTY,
        most,
      );
    }
    const softness = Math.ceil(50 * Math.max(0, 1 - progress / HARD_FROM)) / 50;
    if (softness === this.softness) stow.remeasure();
    else {
      stow.hatches.soften((this.softness = softness));
      stow.recount();
    }
    this.moves.survey();
  }
}
