import { sum } from '../../model/math';
import { keepsFloor, momentOf, ROUNDING, type Order, type YardCase } from './yardCase';

/** An order that is being changed, and that refuses a change which breaks a rule. */
export class Loading {
  readonly order: Order;
  moment: number;
  /** Tonne-metres to starboard, beyond those of the present plan. */
  private list: number;

  constructor(
    private readonly yard: YardCase,
    start: Order,
  ) {
    const { masses, rules } = yard;
    this.order = start.slice();
    this.moment = momentOf(yard, start);
    this.list = rules ? sum(start.keys(), (slot) => (masses[start[slot]] - masses[slot]) * rules.arms[slot]) : 0;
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
    let { moment, list } = this;
    for (let at = 0; at < slots.length; at++) {
      const gained = masses[boxes[at]] - masses[order[slots[at]]];
      moment += gained * heights[slots[at]];
      if (rules) list += gained * rules.arms[slots[at]];
    }
    // Under the floor already, she may still be brought nearer to it.
    if (!keepsFloor(yard, moment) && moment > this.moment) return false;
    if (rules && (list < rules.listRange[0] - ROUNDING || list > rules.listRange[1] + ROUNDING)) return false;

    const standing = rules && slots.map((slot) => order[slot]);
    this.put(slots, boxes);
    if (standing && !this.keepsStacks(slots)) {
      this.put(slots, standing);
      return false;
    }
    this.moment = moment;
    this.list = list;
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
