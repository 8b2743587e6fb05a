import { groupBy, range } from '../../model/math';
import { Random } from '../../model/random';
import { toleratedRise } from '../tools/schedule';
import { ROUNDING, type FrontPoint, type YardCase } from './yardCase';
import { Loading } from './loading';

// Beyond the paper: boxes are exchanged two at a time, and judged by the rehandles that really happen.

/** In rehandles. It falls evenly to nothing over a run. */
const FIRST_TEMPERATURE = 0.45;
/** An exchange that changes less than this is seldom worth asking the ship's rules about. */
const IDLE_CHANGE = 0.02;
const IDLE_SHARE_SKIPPED = 0.8;

/** Who is in whose way in the yard, in a form that prices an exchange without playing the picks through. */
class Precedence {
  /** By pair of boxes: 1 where the first is in the second's way, -1 the other way round. */
  private readonly inTheWay: Int8Array;
  /** For each box, those that are in its way or in whose way it is. */
  private readonly related: number[][];
  private readonly size: number;

  constructor(blockers: YardCase['blockers']) {
    const size = (this.size = blockers.length);
    this.inTheWay = new Int8Array(size * size);
    this.related = range(size).map(() => []);
    for (const [box, inItsWay] of blockers.entries()) {
      for (const blocker of inItsWay) {
        this.inTheWay[blocker * size + box] = 1;
        this.inTheWay[box * size + blocker] = -1;
        this.related[box].push(blocker);
        this.related[blocker].push(box);
      }
    }
  }

  /** The rehandles that are added when a box changes turns with one that is fetched later. */
  ofExchange(earlier: number, later: number, slotOf: Int32Array): number {
    const from = slotOf[earlier];
    const to = slotOf[later];
    const betweenThem = this.inTheWay[earlier * this.size + later];
    return betweenThem + this.ofDelay(earlier, from, to, slotOf) - this.ofDelay(later, from, to, slotOf);
  }

  /** The rehandles that are added when a box is fetched after the boxes between two slots, and not before them. */
  private ofDelay(box: number, from: number, to: number, slotOf: Int32Array): number {
    const related = this.related[box];
    let added = 0;
    for (let at = 0; at < related.length; at++) {
      const slot = slotOf[related[at]];
      if (slot > from && slot < to) added += this.inTheWay[box * this.size + related[at]];
    }
    return added;
  }
}

export class Exchanger {
  private readonly random = new Random(1);
  private readonly precedence: Precedence;
  /** For each slot, all those of its kind. */
  private readonly alike: number[][];

  constructor(private readonly yard: YardCase) {
    const groups = groupBy(yard.kinds.keys(), (slot) => yard.kinds[slot]);
    this.alike = yard.kinds.map((kind) => groups.get(kind)!);
    this.precedence = new Precedence(yard.blockers);
  }

  /** Minimises rehandles plus `rate` times the moment. Returns the order with the most GM for each count that it passed. */
  anneal(start: FrontPoint, rate: number, moves: number): FrontPoint[] {
    const { random, yard } = this;
    const { masses, heights } = yard;
    const loading = new Loading(yard, start.order);
    const slotOf = new Int32Array(masses.length);
    start.order.forEach((box, slot) => (slotOf[box] = slot));
    const bestByCount = new Map<number, FrontPoint>();
    let { rehandles } = start;

    for (let move = 0; move < moves; move++) {
      const slot = random.below(masses.length);
      const otherSlot = random.pick(this.alike[slot]);
      if (slot === otherSlot) continue;
      const early = Math.min(slot, otherSlot);
      const late = Math.max(slot, otherSlot);
      const delayed = loading.order[early];
      const advanced = loading.order[late];

      const addedRehandles = this.precedence.ofExchange(delayed, advanced, slotOf);
      const addedMoment = (masses[delayed] - masses[advanced]) * (heights[late] - heights[early]);
      const change = addedRehandles + rate * addedMoment;
      const temperature = FIRST_TEMPERATURE * (1 - move / moves);
      if (change > 0 && change > toleratedRise(temperature, random.next())) continue;
      const isIdle = addedRehandles === 0 && Math.abs(change) < IDLE_CHANGE;
      if (yard.rules && isIdle && random.next() < IDLE_SHARE_SKIPPED) continue;
      if (!loading.tryMove([early, late], [advanced, delayed])) continue;

      slotOf[delayed] = late;
      slotOf[advanced] = early;
      rehandles += addedRehandles;
      const { order, moment } = loading;
      if (moment < (bestByCount.get(rehandles)?.moment ?? Infinity) - ROUNDING)
        bestByCount.set(rehandles, { order: order.slice(), rehandles, moment });
    }
    return [...bestByCount.values()];
  }
}
