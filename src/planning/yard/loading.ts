import { sum } from '../../model/math';
import { keepsFloor, momentOf, ROUNDING, type Order, type YardCase } from './yardCase';

/** An order that is being changed, and that refuses a change which breaks a rule. */
export class Loading {
  readonly order: Order;
  moment: number;
  /** For each leg, tonne-metres to starboard beyond those of the present plan. */
  private lists: number[];

  constructor(
    private readonly yard: YardCase,
    start: Order,
  ) {
    const { masses, rules } = yard;
    this.order = start.slice();
    this.moment = momentOf(yard, start);
    this.lists = (rules?.lists ?? []).map(({ arms }) =>
      sum(start.keys(), (slot) => (masses[start[slot]] - masses[slot]) * arms[slot]),
    );
  }

  /** Whether the slot's stack would keep its rules with this box there, and all else as it is. */
  suits(box: number, slot: number): boolean {
    const { order } = this;
    const { rules } = this.yard;
    const standing = order[slot];
    if (!rules || box === standing) return true;
    order[slot] = box;
    const isAllowed = rules.allowsStack(order, rules.stacks[slot]);
    order[slot] = standing;
    return isAllowed;
  }

  /** Deals the boxes of some slots anew among them, if the GM floor, the list and their stacks allow it. */
  tryMove(slots: readonly number[], boxes: readonly number[]): boolean {
    const { yard, order } = this;
    const { masses, heights, rules } = yard;
    /** What the move adds to the moment about these arms. */
    const addedAbout = (arms: readonly number[]): number => {
      let added = 0;
      for (let at = 0; at < slots.length; at++)
        added += (masses[boxes[at]] - masses[order[slots[at]]]) * arms[slots[at]];
      return added;
    };
    const moment = this.moment + addedAbout(heights);
    // Under the floor already, she may still be brought nearer to it.
    if (!keepsFloor(yard, moment) && moment > this.moment) return false;
    if (!rules) {
      this.put(slots, boxes);
      this.moment = moment;
      return true;
    }

    const lists = rules.lists.map(({ arms }, leg) => this.lists[leg] + addedAbout(arms));
    if (rules.lists.some(({ least, most }, leg) => lists[leg] < least - ROUNDING || lists[leg] > most + ROUNDING))
      return false;
    const standing = slots.map((slot) => order[slot]);
    this.put(slots, boxes);
    if (!this.keepsStacks(slots)) {
      this.put(slots, standing);
      return false;
    }
    this.moment = moment;
    this.lists = lists;
    return true;
  }

  private put(slots: readonly number[], boxes: readonly number[]): void {
    for (let at = 0; at < slots.length; at++) this.order[slots[at]] = boxes[at];
  }

  private keepsStacks(slots: readonly number[]): boolean {
    const { stacks, allowsStack } = this.yard.rules!;
    return [...new Set(slots.map((slot) => stacks[slot]))].every((stack) => allowsStack(this.order, stack));
  }
}
