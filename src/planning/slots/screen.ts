import { FIGURES, SPARE_HEIGHT, SPARE_MASS } from './laneCost';
import { ASHORE, NONE, PAIR, SINGLE, type Lanes } from './problem';
import type { Stow } from './stow';
import type { Units } from './units';

/** More restows than any place on board can cost. */
export const ANY_TOLL = 99;

/** Tests that spot most hopeless moves before anything is lifted. What passes them is still judged in full. */
export class Screen {
  private readonly lanes: Lanes;
  private readonly units: Units;

  constructor(private readonly stow: Stow) {
    this.lanes = stow.problem.lanes;
    this.units = stow.units;
  }

  /** Whether the lane could take the unit if it held nothing else. */
  suits(unit: number, lane: number): boolean {
    if (lane === ASHORE) return true;
    const { lanes, units } = this;
    return (
      (lanes.kinds[lane] & units.kind[unit]) !== 0 &&
      units.reefers[unit] <= lanes.plugs[lane] &&
      (lanes.tolerance[lane] > 0 || units.mass[unit] <= lanes.massBelow[lane] + 1e-6)
    );
  }

  spareHeight(lane: number): number {
    return this.stow.figures[lane * FIGURES + SPARE_HEIGHT];
  }

  /** Whether the lane could take the unit now, in place of `leaving` or, with NONE, in a free cell. */
  fits(unit: number, lane: number, leaving: number): boolean {
    if (lane === ASHORE) return true;
    const { units, stow } = this;
    let height = this.spareHeight(lane);
    let mass = stow.figures[lane * FIGURES + SPARE_MASS];
    if (leaving !== NONE) {
      height += units.height[leaving] + units.overHeight[leaving];
      mass += units.mass[leaving];
    } else if (stow.count[lane] === this.lanes.room[lane]) return false;
    const kind = units.kind[unit];
    const bears =
      kind === SINGLE || (units.height[unit] <= height && units.mass[unit] <= (kind === PAIR ? 2 : 1) * mass);
    return bears && this.suits(unit, lane);
  }

  /** The restows that the unit is sure to cost in a lane. */
  toll(unit: number, lane: number): number {
    if (lane === ASHORE) return ANY_TOLL;
    const { lanes, units } = this;
    const port = units.port[unit];
    const onCover = lanes.deck[lane] === 1 && this.stow.hatches.opensBefore(lanes.hatch[lane], port);
    return (Number(port > lanes.firstPort[lane]) + Number(onCover)) * (units.kind[unit] === PAIR ? 2 : 1);
  }

  /** What the unit's toll rises by if it goes to a lane. */
  extraToll(unit: number, lane: number): number {
    return this.toll(unit, lane) - this.toll(unit, this.stow.laneOf[unit]);
  }
}
