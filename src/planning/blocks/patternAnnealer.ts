import { sum } from '../../model/math';
import { Random } from '../../model/random';
import { between, runSpell, type Spell } from '../tools/schedule';
import { PATTERN_SEARCH } from '../tuning/blocks';
import { PatternMoves } from './moves';
import type { Outlook } from './outlook/outlook';
import { Pattern, type Run } from './pattern';

/** A pattern, complete enough to carry on from. */
export interface PatternState {
  runs: Omit<Run, 'level'>[][];
  basePrice?: Float64Array;
}

export interface PatternResult extends PatternState {
  runs: Run[][];
  energy: number;
  moves: number;
}

/** One chain of simulated annealing over the pattern. */
export class PatternAnnealer {
  private readonly random = new Random(0);
  private readonly pattern: Pattern;
  private readonly moves: PatternMoves;
  private started = false;

  constructor(outlook: Outlook) {
    this.pattern = new Pattern(outlook);
    this.moves = new PatternMoves(this.pattern, this.random);
  }

  /** Runs that no longer fit are cut down, so the state may come from an earlier outlook. */
  private load({ runs, basePrice }: PatternState): void {
    const { pattern } = this;
    if (basePrice) pattern.shortage.basePrice.set(basePrice);
    runs.forEach((own, twin) => {
      pattern.clear(twin);
      for (const { flow, tiers } of own) {
        const fitting = Math.min(tiers, pattern.room(twin, flow));
        if (fitting > 0) pattern.add(twin, flow, fitting);
      }
    });
  }

  run(spell: Spell<PatternState>): PatternResult {
    const { pattern, moves } = this;
    const { hot, cold, gentle, steep, pricePace, mostPriceStep, movesPerRound } = PATTERN_SEARCH;
    this.random.reseed(spell.seed);
    if (spell.start) this.load(spell.start);
    pattern.shortage.retune(between(gentle, steep, spell.from), 0);
    if (!spell.start && !this.started) moves.start();
    this.started = true;
    let before = spell.from;
    const tried = runSpell(spell, movesPerRound, (progress) => {
      pattern.shortage.retune(
        between(gentle, steep, progress),
        Math.min(mostPriceStep, pricePace * (progress - before)),
      );
      before = progress;
      for (let move = 0; move < movesPerRound; move++) moves.attempt(between(hot, cold, progress));
    });
    return {
      runs: pattern.runs.map((runs) => [...runs]),
      basePrice: pattern.shortage.basePrice.slice(),
      energy: this.energy(between(gentle, steep, spell.to)),
      moves: tried,
    };
  }

  /** Without the base prices, which differ from chain to chain. */
  private energy(steepness: number): number {
    const { pattern } = this;
    const { shortage } = pattern;
    const kept = shortage.basePrice.slice();
    shortage.basePrice.fill(0);
    shortage.retune(steepness, 0);
    const energy = pattern.cost + sum(pattern.outlook.hatches.keys(), (hatch) => pattern.covers.costOf(hatch));
    shortage.basePrice.set(kept);
    return energy;
  }
}
