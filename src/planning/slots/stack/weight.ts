import { EPSILON } from '../../../rules/rule';
import { AFT_ONLY, BOTH_ENDS, LEVELS, LONG, PAIR } from '../problem';
import { BOXES, MASS, SKEW, SPARE_MASS, TURNED, type Stacked } from './figures';

/** The stack keeps its limits of weight, with the heavier 20 of each cell at the end that has more to spare. */
export function withinWeight(stow: Stacked, stack: number, out: Float64Array, at: number): boolean {
  const { problem, units, cells, count } = stow;
  const { stacks, levels, boxes } = problem;
  let foreLeft = stacks.foreLeft[stack];
  let aftLeft = stacks.aftLeft[stack];
  let mass = 0;
  let longMass = 0;
  let skew = 0;
  let pairs = 0;
  let turned = 0;
  for (let level = 0; level < count[stack]; level++) {
    const cell = stack * LEVELS + level;
    const unit = cells[cell];
    const weight = units.mass[unit];
    mass += weight;
    if (units.kind[unit] & LONG) {
      longMass += weight;
      continue;
    }
    const heavier = units.firstMass[unit];
    let aft = aftLeft > foreLeft;
    if (levels.free[cell] !== BOTH_ENDS) aft = levels.free[cell] === AFT_ONLY;
    else if (boxes.home[units.first[unit]] === cell) aft = boxes.homeAft[units.first[unit]] === 1;
    foreLeft -= aft ? weight - heavier : heavier;
    aftLeft -= aft ? heavier : weight - heavier;
    skew += aft ? weight - 2 * heavier : 2 * heavier - weight;
    if (aft) turned |= 1 << level;
    if (units.kind[unit] === PAIR) pairs++;
  }
  const spare =
    EPSILON +
    Math.min(
      stacks.totalLeft[stack] - mass,
      2 * Math.min(foreLeft, aftLeft) - longMass,
      stacks.longLeft[stack] - (mass + longMass) / 2,
    );
  out[at + MASS] = mass;
  out[at + SKEW] = skew;
  out[at + BOXES] = count[stack] + pairs;
  out[at + TURNED] = turned;
  out[at + SPARE_MASS] = spare;
  return count[stack] === 0 || spare >= 0;
}
