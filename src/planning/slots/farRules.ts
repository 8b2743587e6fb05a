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
  laneOf: Int32Array;
  topOf: (lane: number) => number;
}

/** The rules that reach beyond a lane: barred places, segregation and over-wide cargo. */
export class FarRules {
  private readonly anyOverWide: boolean;

  constructor(private readonly stow: Trial) {
    this.anyOverWide = stow.problem.boxes.juts.some(Boolean);
  }

  allowsUnit(unit: number): boolean {
    const { units, laneOf } = this.stow;
    const lane = laneOf[unit];
    if (!units.special[unit] || lane === ASHORE) return true;
    return (
      this.allowsBox(units.first[unit], lane) &&
      (units.second[unit] === NONE || this.allowsBox(units.second[unit], lane))
    );
  }

  allowsLane(lane: number): boolean {
    const { portSide, starboardSide } = this.stow.problem.lanes;
    return (
      !this.anyOverWide || (this.clearBetween(portSide[lane], lane) && this.clearBetween(lane, starboardSide[lane]))
    );
  }

  private allowsBox(box: number, lane: number): boolean {
    const { problem, units, laneOf, count } = this.stow;
    const { barred, boxes, segregated, dgPlaces } = problem;
    if (barred[boxes.bars[box] * count.length + lane]) return false;
    const others = segregated[box];
    for (let at = 0; at < others.length; at += 2) {
      const otherLane = laneOf[units.unitOf[others[at]]];
      if (otherLane !== ASHORE && tooClose(others[at + 1], dgPlaces[lane], dgPlaces[otherLane])) return false;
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

  /** Whether a lane ends below all cargo that juts out towards it from the lane beside. */
  private staysUnder(lane: number, beside: number, side: number): boolean {
    const { problem, units, cells, count } = this.stow;
    const { juts } = problem.boxes;
    let z = problem.lanes.floor[beside];
    for (let level = 0; level < count[beside]; level++) {
      const unit = cells[beside * LEVELS + level];
      const second = units.second[unit];
      if ((juts[units.first[unit]] | (second === NONE ? 0 : juts[second])) & side)
        return this.stow.topOf(lane) <= z + FLOOR_HEIGHT || (count[lane] === 0 && problem.lanes.fixedTop[lane] < 0);
      z += units.height[unit];
    }
    return true;
  }
}
