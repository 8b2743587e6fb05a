import { Random } from '../../../model/random';
import { between, runSpell, toleratedRise, type Spell } from '../../tools/schedule';
import { TIERS } from '../../tuning/tiers';
import { Depths } from './depths';
import type { Prices } from './ledger';
import { changeDepth } from './moves/changeDepth';
import { exchangeTiers } from './moves/exchangeTiers';
import { tradeDepth } from './moves/tradeDepth';
import { patternOf, restowsOf } from './pattern';
import { reviewPrices, startingPrices } from './prices';
import type { Pattern, TierProblem } from './problem';
import { startingDepths } from './start';

/** What a thread carries from one spell to the next. */
interface Carried {
  depths: Int32Array;
  prices: Prices;
}

export interface TierSpell extends Spell<Carried> {
  /** No plan has fewer restows. */
  bound: number;
}

export interface TierResult {
  /** The best of this spell. */
  pattern: Pattern;
  restows: number;
  moves: number;
  end: Carried;
}

/** How far the cooling in hand has come, at a share of the whole search. */
const cooledAt = (share: number): number => Math.log2(1 + share * (2 ** TIERS.coolings - 1)) % 1;

/** Anneals the depths. Their cost is their restows, plus the prices of the trips that they restow or strand. */
class Annealing {
  readonly depths: Depths;
  readonly prices: Prices;
  /** The best depths that strand no box. */
  best: Int32Array | undefined;
  fewest = Infinity;
  private readonly random: Random;
  private cost = 0;

  constructor(problem: TierProblem, { seed, start }: TierSpell) {
    this.depths = new Depths(problem, start?.depths ?? startingDepths(problem));
    this.prices = start ? structuredClone(start.prices) : startingPrices();
    this.random = new Random(seed);
  }

  review(surcharge: number): void {
    const { ledger } = this.depths;
    reviewPrices(this.prices, ledger, surcharge);
    this.accept(ledger.match(this.prices, Infinity));
  }

  attempt(temperature: number): void {
    const { depths, random } = this;
    if (!this.move()) return;
    const allowed = this.cost + toleratedRise(temperature, 1 - random.next()) - depths.restows;
    if (allowed < 0 || depths.overcarried) return depths.undo();
    depths.post();
    const price = depths.ledger.match(this.prices, allowed);
    if (price > allowed) return depths.undo();
    depths.keep();
    this.accept(price);
  }

  private move(): boolean {
    const { depths, random } = this;
    const draw = random.next();
    if (draw < TIERS.changeDepth) return changeDepth(depths, random);
    return draw < TIERS.changeDepth + TIERS.tradeDepth ? tradeDepth(depths, random) : exchangeTiers(depths, random);
  }

  private accept(price: number): void {
    const { restows, ledger } = this.depths;
    this.cost = restows + price;
    if (ledger.stranded || restows >= this.fewest) return;
    this.fewest = restows;
    this.best = this.depths.save();
  }
}

/** One thread's work in one spell. */
export function searchTiers(problem: TierProblem, spell: TierSpell): TierResult {
  const annealing = new Annealing(problem, spell);
  const { depths, prices } = annealing;
  const round = (progress: number): void => {
    const cooled = cooledAt(progress);
    const temperature = between(TIERS.hot, TIERS.cold, cooled);
    annealing.review(between(TIERS.firstSurcharge, TIERS.lastSurcharge, cooled));
    for (let move = 0; move < TIERS.movesPerReview; move++) annealing.attempt(temperature);
  };
  const isDone = (): boolean => depths.first > depths.last || annealing.fewest <= spell.bound;
  const moves = runSpell(spell, TIERS.movesPerReview, round, isDone);
  const [{ pattern, restows }] = [depths, ...(annealing.best ? [new Depths(problem, annealing.best)] : [])]
    .map((candidate) => patternOf(problem, candidate))
    .map((candidate) => ({ pattern: candidate, restows: restowsOf(candidate) }))
    .sort((a, b) => a.restows - b.restows);
  return { pattern, restows, moves, end: { depths: depths.save(), prices } };
}
