import { maxOf, sum } from '../../../model/math';
import { Random } from '../../../model/random';
import { between } from '../../tools/schedule';
import { COSTS } from './benchmarkCost';
import type { Cargo } from './cargoKinds';
import type { PricedStack } from './groups';
import type { HullLimit } from './hullLimits';
import { Price, STRIDES } from './price';
import type { Relaxation } from './relaxation';

// Looks for the prices that give the highest bound. Only the bound's strength depends on this, never its validity.
//
// A lot's price follows what each block takes, at once. Were it changed once a round, every stack of the ship would
// go for the same few boxes, and the prices would swing.

/** Until a time by `Date.now()`, or for a count of rounds. */
export type Effort = { until: number } | { rounds: number };

/** The step shrinks from the first to the last, which is the smaller the more rounds there are. */
const FIRST_STEP = 25;
const lastStep = (rounds: number): number => Math.min(2, 40 / rounds);
/** Keeps the price of a lot of a few boxes from moving too fast. */
const SMALL_LOT = 10;
/** The lots' prices at the end are their means over about this share of the rounds. */
const MEAN_SHARE = 0.03;

/** Adds a stack's boxes to `taken`, by lot, moves the prices of its limits, and returns its tonnes. */
function settle(stack: PricedStack, { kinds }: Cargo, taken: Float64Array, step: number): number {
  const { room, chosen, place, limitPrices } = stack;
  let tonnes = 0;
  if (stack.used) {
    let longTonnes = 0;
    let tall = 0;
    for (const filling of chosen) {
      taken[place.lot[filling.first]]++;
      if (filling.second >= 0) taken[place.lot[filling.second]]++;
      tonnes += filling.mass;
      longTonnes += filling.longMass;
      tall += filling.tall;
    }
    for (let index = 0; index < limitPrices.length; index++) {
      const { perTonne, perLongTonne, perTall, perCell, most } = room.limits[index];
      const used = perTonne * tonnes + perLongTonne * longTonnes + perTall * tall + perCell * chosen.length;
      limitPrices[index].follow(used - most, step);
    }
  }
  for (let gap = 0; gap < stack.inGaps.length; gap++) {
    const kind = stack.inGaps[gap];
    if (kind < 0) continue;
    const share = kinds[kind].long ? 0.5 : 1;
    taken[stack.gapPlaces[gap].lot[kind]] += share;
    tonnes += share * kinds[kind].mass;
  }
  return tonnes;
}

/** Fills every block once, in a random order. Returns the tonnes taken, by bay. */
function fillAll(relaxation: Relaxation, perTonne: Float64Array, step: number, random: Random): Float64Array {
  const { groups, cargo, lotPrices } = relaxation;
  const strides = lotPrices.map((_, lot) => (step * STRIDES.lot) / Math.sqrt(cargo.lots[lot].count + SMALL_LOT));
  const due = lotPrices.map((_, lot) => cargo.lots[lot].count / groups.length);
  const taken = new Float64Array(lotPrices.length);
  const tonnes = new Float64Array(perTonne.length);
  const waiting = [...groups];
  while (waiting.length) {
    const [group] = waiting.splice(random.below(waiting.length), 1);
    if (relaxation.fillGroup(group, perTonne) < 0)
      for (const stack of group.stacks) tonnes[stack.bay] += settle(stack, cargo, taken, step);
    for (let lot = 0; lot < taken.length; lot++)
      lotPrices[lot] = Math.min(COSTS.ashore, lotPrices[lot] + strides[lot] * (due[lot] - taken[lot]));
    taken.fill(0);
  }
  return tonnes;
}

/** Leaves the prices of lots and stacks in the relaxation, and returns those of the hull's limits. */
export function searchPrices(relaxation: Relaxation, hull: readonly HullLimit[], effort: Effort): number[] {
  const { lotPrices } = relaxation;
  const hullPrices = hull.map(({ perTonne }) => new Price(STRIDES.hull / maxOf(perTonne, Math.abs, 1e-3)));
  const values = (): number[] => hullPrices.map(({ value }) => value);
  const [random, mean, began] = [new Random(1), lotPrices.slice(), Date.now()];
  const doneAfter = (rounds: number): number =>
    'rounds' in effort ? rounds / effort.rounds : (Date.now() - began) / Math.max(0, effort.until - began);
  for (let round = 0, done = doneAfter(0); done < 1; done = doneAfter(++round)) {
    const rounds = done ? round / done : 1;
    const step = between(FIRST_STEP, lastStep(rounds), done);
    const tonnes = fillAll(relaxation, relaxation.tonnePrices(hull, values()), step, random);
    hull.forEach(({ perTonne, most }, limit) =>
      hullPrices[limit].follow(sum(tonnes.keys(), (bay) => tonnes[bay] * perTonne[bay]) - most, step),
    );
    const weight = 1 / (2 + MEAN_SHARE * rounds);
    lotPrices.forEach((price, lot) => (mean[lot] += weight * (price - mean[lot])));
  }
  lotPrices.set(mean);
  return values();
}
