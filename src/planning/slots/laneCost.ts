import { VCG_SHARE } from '../../model/box';
import { EPSILON } from '../../rules/rule';
import { CORNER_SPAN, GRAVITY } from '../../rules/stack/lashing';
import * as P from './problem';
import type { Units } from './units';

/** The figures of one lane, at these offsets of a row of `FIGURES` numbers. */
export const COST = 0;
export const MASS = 1;
export const VERTICAL_MOMENT = 2;
/** Tonnes more at the fore end than at the aft end. */
export const SKEW = 3;
export const BOXES = 4;
export const TOP = 5;
/** Bit n is set where the heavier 20 of level n stands aft. */
export const TURNED = 6;
/** Metres left under the ceiling, and tonnes that one more long box may weigh. */
export const SPARE_HEIGHT = 7;
export const SPARE_MASS = 8;
export const FIGURES = 9;

/** The stack rules in one pass: false if a lane breaks any, else its figures are written to `out` from `at`. */
export function judgeLane(
  problem: P.Problem,
  units: Units,
  cells: Int32Array,
  lane: number,
  count: number,
  out: Float64Array,
  at: number,
): boolean {
  const { lanes, levels, costs, price } = problem;
  if (count > lanes.room[lane]) return false;
  const start = lane * P.LEVELS;
  const tolerance = lanes.tolerance[lane] + EPSILON;
  const lashedAt = lanes.lashedAt[lane];
  let foreLeft = lanes.foreLeft[lane];
  let aftLeft = lanes.aftLeft[lane];
  let z = lanes.floor[lane];
  let massBelow = lanes.massBelow[lane];
  let onLong = lanes.onLong[lane];
  let firstPort = lanes.firstPort[lane];
  let cost = count > 0 ? lanes.useCost[lane] : 0;
  let mass = 0;
  let longMass = 0;
  let moment = 0;
  let skew = 0;
  let racking = 0;
  let corner = 0;
  let boxes = count;
  let turned = 0;

  for (let level = 0; level < count; level++) {
    const cell = start + level;
    const unit = cells[cell];
    const kind = units.kind[unit];
    const weight = units.mass[unit];
    const reefers = units.reefers[unit];
    const plugs = levels.plugs[cell];
    const free = levels.free[cell];
    const cellMass = free === P.BOTH_ENDS ? weight : weight + levels.neighbourMass[cell];
    if ((levels.takes[cell] & kind) === 0 || reefers > plugs || cellMass > massBelow + tolerance) return false;
    if (cellMass > massBelow) cost += costs.topHeavy * (cellMass - massBelow);
    massBelow = cellMass;
    if (free === P.BOTH_ENDS && z < lanes.levelFloor[lane]) z = lanes.levelFloor[lane];

    const port = units.port[unit];
    cost += price[lane * P.PORTS + port] + (port > firstPort ? costs.overstow : 0);
    let atHome = false;
    if (costs.leavingHome) {
      const second = units.second[unit];
      atHome = problem.boxes.home[units.first[unit]] === cell;
      cost -= costs.leavingHome * (Number(atHome) + Number(second !== P.NONE && problem.boxes.home[second] === cell));
    }
    if (kind & P.LONG) {
      onLong = 1;
      longMass += weight;
    } else {
      if (onLong || (reefers && levels.takes[cell] & P.LONG_PLUG)) return false;
      const heavier = units.firstMass[unit];
      const aft =
        free !== P.BOTH_ENDS
          ? free === P.AFT_ONLY
          : atHome
            ? problem.boxes.homeAft[units.first[unit]] === 1
            : aftLeft > foreLeft;
      foreLeft -= aft ? weight - heavier : heavier;
      aftLeft -= aft ? heavier : weight - heavier;
      skew += aft ? weight - 2 * heavier : 2 * heavier - weight;
      if (aft) turned |= 1 << level;
      if (kind === P.PAIR) {
        const secondPort = units.secondPort[unit];
        cost += price[lane * P.PORTS + secondPort] + (secondPort > firstPort ? costs.overstow : 0);
        if (secondPort < firstPort) firstPort = secondPort;
        boxes++;
      } else if (free === P.BOTH_ENDS) {
        if (level < count - 1) return false;
        cost += costs.loneTwenty;
      }
    }
    if (port < firstPort) firstPort = port;
    if (plugs > 0) {
      const wasted = costs.published ? (reefers < (kind === P.PAIR ? 2 : 1) ? 1 : 0) : plugs - reefers;
      cost += wasted * costs.plug[port];
    }

    const centre = z + VCG_SHARE * units.height[unit];
    if (centre > lashedAt) {
      const sideways = (units.firstMass[unit] / 2) * (problem.roll.steady + problem.roll.perMetre * centre);
      racking += sideways;
      corner += (units.firstMass[unit] * GRAVITY) / 4 + (sideways * (centre - lashedAt)) / CORNER_SPAN;
    }
    mass += weight;
    moment += weight * centre;
    z += units.height[unit];
    if (units.overHeight[unit] > 0) {
      if (level < count - 1) return false;
      z += units.overHeight[unit];
    }
  }

  const spareHeight = lanes.ceiling[lane] + EPSILON - z;
  const spareMass =
    EPSILON +
    Math.min(
      lanes.totalLeft[lane] - mass,
      2 * Math.min(foreLeft, aftLeft) - longMass,
      lanes.longLeft[lane] - (mass + longMass) / 2,
    );
  if (count > 0) {
    if (spareHeight < 0 || z === Infinity || spareMass < 0) return false;
    if (racking > 0 && (racking > lanes.rackingLeft[lane] || corner > lanes.cornerLeft[lane])) return false;
  }
  out[at + COST] = cost + costs.verticalMoment * moment;
  out[at + MASS] = mass;
  out[at + VERTICAL_MOMENT] = moment;
  out[at + SKEW] = skew;
  out[at + BOXES] = boxes;
  out[at + TOP] = Math.max(z, lanes.fixedTop[lane]);
  out[at + TURNED] = turned;
  out[at + SPARE_HEIGHT] = spareHeight;
  out[at + SPARE_MASS] = spareMass;
  return true;
}
