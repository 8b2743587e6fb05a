import { FIGURES, SPARE_HEIGHT, SPARE_MASS } from '../stack/figures';
import { ASHORE, NONE, PAIR, SINGLE, type Stacks } from '../problem';
import type { Stow } from '../stow';
import type { Units } from '../units';

/** More restows than any place on board can cost. */
export const ANY_RESTOWS = 99;

/** Tests that spot most hopeless moves before anything is lifted. What passes them is still judged in full. */
export class Screen {
  private readonly stacks: Stacks;
  private readonly units: Units;

  constructor(private readonly stow: Stow) {
    this.stacks = stow.problem.stacks;
    this.units = stow.units;
  }

  /** Whether the stack could take the unit if it held nothing else. */
  suits(unit: number, stack: number): boolean {
    if (stack === ASHORE) return true;
    const { stacks, units } = this;
    return (
      (stacks.kinds[stack] & units.kind[unit]) !== 0 &&
      units.reefers[unit] <= stacks.plugs[stack] &&
      (stacks.tolerance[stack] > 0 || units.mass[unit] <= stacks.massBelow[stack] + 1e-6)
    );
  }

  spareHeight(stack: number): number {
    return this.stow.figures[stack * FIGURES + SPARE_HEIGHT];
  }

  /** Whether the stack could take the unit now, in place of `leaving` or, with NONE, in a free cell. */
  fits(unit: number, stack: number, leaving: number): boolean {
    if (stack === ASHORE) return true;
    const { units, stow } = this;
    let height = this.spareHeight(stack);
    let mass = stow.figures[stack * FIGURES + SPARE_MASS];
    if (leaving !== NONE) {
      height += units.height[leaving] + units.overHeight[leaving];
      mass += units.mass[leaving];
    } else if (stow.count[stack] === this.stacks.room[stack]) return false;
    const kind = units.kind[unit];
    const bears =
      kind === SINGLE || (units.height[unit] <= height && units.mass[unit] <= (kind === PAIR ? 2 : 1) * mass);
    return bears && this.suits(unit, stack);
  }

  /** The restows that the unit is sure to cost in a stack. */
  sureRestows(unit: number, stack: number): number {
    if (stack === ASHORE) return ANY_RESTOWS;
    const { stacks, units } = this;
    const port = units.port[unit];
    const onCover = stacks.deck[stack] === 1 && this.stow.hatches.opensBefore(stacks.hatch[stack], port);
    return (Number(port > stacks.firstPort[stack]) + Number(onCover)) * (units.kind[unit] === PAIR ? 2 : 1);
  }

  /** What the unit's sure restows rise by if it goes to a stack. */
  addedRestows(unit: number, stack: number): number {
    return this.sureRestows(unit, stack) - this.sureRestows(unit, this.stow.stackOf[unit]);
  }
}
