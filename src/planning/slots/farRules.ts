import { tooClose } from '../../rules/dg/imdg';
import { FLOOR_HEIGHT } from '../../rules/stack/outOfGauge';
import { ASHORE, LEVELS, NONE, type Problem } from './problem';
import type { Units } from './units';

/** The stow as the move under way leaves it. */
interface Trial {
  problem: Problem;
  units: Units;
  cells: Int32Array;
  count: Int32Array;
  stackOf: Int32Array;
  topOf: (stack: number) => number;
}

/** The rules that reach beyond a stack: barred places, segregation and over-wide cargo. */
export class FarRules {
  private readonly anyOverWide: boolean;

  constructor(private readonly stow: Trial) {
    this.anyOverWide = stow.problem.boxes.juts.some(Boolean);
  }

  allowsUnit(unit: number): boolean {
    const { units, stackOf } = this.stow;
    const stack = stackOf[unit];
    if (!units.special[unit] || stack === ASHORE) return true;
    return (
      this.allowsBox(units.first[unit], stack) &&
      (units.second[unit] === NONE || this.allowsBox(units.second[unit], stack))
    );
  }

  allowsStack(stack: number): boolean {
    const { portSide, starboardSide } = this.stow.problem.stacks;
    return (
      !this.anyOverWide || (this.clearBetween(portSide[stack], stack) && this.clearBetween(stack, starboardSide[stack]))
    );
  }

  private allowsBox(box: number, stack: number): boolean {
    const { problem, units, stackOf, count } = this.stow;
    const { barred, boxes, segregated, dgPlaces } = problem;
    if (barred[boxes.bars[box] * count.length + stack]) return false;
    const others = segregated[box];
    for (let at = 0; at < others.length; at += 2) {
      const otherStack = stackOf[units.unitOf[others[at]]];
      if (otherStack !== ASHORE && tooClose(others[at + 1], dgPlaces[stack], dgPlaces[otherStack])) return false;
    }
    return true;
  }

  private clearBetween(port: number, starboard: number): boolean {
    return (
      port === NONE ||
      starboard === NONE ||
      (this.staysUnder(port, starboard, 1) && this.staysUnder(starboard, port, 2))
    );
  }

  /** Whether a stack ends below all cargo that juts out towards it from the stack beside. */
  private staysUnder(stack: number, beside: number, side: number): boolean {
    const { problem, units, cells, count } = this.stow;
    const { juts } = problem.boxes;
    let z = problem.stacks.floor[beside];
    for (let level = 0; level < count[beside]; level++) {
      const unit = cells[beside * LEVELS + level];
      const second = units.second[unit];
      if ((juts[units.first[unit]] | (second === NONE ? 0 : juts[second])) & side)
        return this.stow.topOf(stack) <= z + FLOOR_HEIGHT || (count[stack] === 0 && problem.stacks.fixedTop[stack] < 0);
      z += units.height[unit];
    }
    return true;
  }
}
