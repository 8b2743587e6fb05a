import { maxOf, minBy, minOf, range } from '../../model/math';
import { Exchanger } from './exchanges';
import { keepsFloor, nonInferior, pointOf, presentOrder, type FrontPoint, type YardCase } from './yardCase';

export { weightedSweep } from './sweep';
export { nonInferior, pointOf };

/** One run for each: the rehandles that it is worth to lower a typical difference of weight by a typical step. */
const EXCHANGE_RATES = [300, 30, 12, 6, 3.5, 2, 1.2, 0.7, 0.35, 0.1];
const MOVES_PER_BOX = 220;
const MOST_MOVES = 60_000;
/** Of the points of one run, so many are put to the limits of the whole ship. */
const CHECKED_PER_RUN = 12;

/** A quarter of the range. */
const typicalStep = (values: readonly number[]): number =>
  Math.max(1e-3, (maxOf(values, (value) => value) - minOf(values, (value) => value)) / 4);

/** At most so many, evenly spread, with both ends. */
export const thinned = <T>(items: readonly T[], most: number): T[] =>
  items.length <= most
    ? [...items]
    : range(most).map((at) => items[Math.round((at * (items.length - 1)) / (most - 1))]);

/** The sweep's points and the present plan, each improved on the rehandles that are observed. Never worse than either. */
export function improvedFront(yard: YardCase, sweep: readonly FrontPoint[]): FrontPoint[] {
  const { masses, heights, rules } = yard;
  const moves = Math.min(MOST_MOVES, MOVES_PER_BOX * masses.length);
  const exchanger = new Exchanger(yard);
  let front = nonInferior([pointOf(yard, presentOrder(yard)), ...sweep]);
  const reachingFloor = (): FrontPoint[] => front.filter(({ moment }) => keepsFloor(yard, moment));

  for (const worth of masses.length > 1 ? EXCHANGE_RATES : []) {
    const rate = worth / (typicalStep(masses) * typicalStep(heights));
    const start = minBy(reachingFloor(), ({ rehandles, moment }) => rehandles + rate * moment) ?? front.at(-1)!;
    const found = exchanger.anneal(start, rate, moves);
    const fresh = nonInferior([...front, ...found]).filter((point) => !front.includes(point));
    const allowed = rules ? thinned(fresh, CHECKED_PER_RUN).filter(({ order }) => rules.allowsShip(order)) : fresh;
    front = nonInferior([...front, ...allowed]);
  }
  return reachingFloor();
}
