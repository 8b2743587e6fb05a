import { AFT_20, FORE_20, LONG_40, LONG_45 } from '../../../model/weightLimits';
import { EPSILON } from '../../../rules/rule';
import { AFT_ONLY, BOTH_ENDS, FORTY_FIVE, LEVELS, LONG, PAIR } from '../problem';
import { BOXES, MASS, SKEW, SPARE_MASS, TURNED, type Stacked } from './figures';

export const TWENTIES = (1 << FORE_20) | (1 << AFT_20);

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
  let fortyFiveMass = 0;
  let loads = stacks.fixedLoads[stack];
  for (let level = 0, top = count[stack]; level < top; level++) {
    const cell = stack * LEVELS + level;
    const unit = cells[cell];
    const weight = units.mass[unit];
    mass += weight;
    if (units.kind[unit] & LONG) {
      longMass += weight;
      if (units.kind[unit] === FORTY_FIVE) fortyFiveMass += weight;
      loads |= 1 << (units.kind[unit] === FORTY_FIVE ? LONG_45 : LONG_40);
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
    loads |= units.kind[unit] === PAIR ? TWENTIES : 1 << (aft ? AFT_20 : FORE_20);
  }
  const spare =
    EPSILON +
    Math.min(
      stacks.totalLeft[stack] - mass,
      loads & stacks.foreWhen[stack] ? 2 * foreLeft - longMass : Infinity,
      loads & stacks.aftWhen[stack] ? 2 * aftLeft - longMass : Infinity,
      loads & stacks.longWhen[stack] ? stacks.longLeft[stack] - (mass + longMass) / 2 : Infinity,
    );
  out[at + MASS] = mass;
  out[at + SKEW] = skew;
  out[at + BOXES] = count[stack] + pairs;
  out[at + TURNED] = turned;
  out[at + SPARE_MASS] = spare;
  return (
    count[stack] === 0 ||
    (spare >= 0 && (fortyFiveMass === 0 || fortyFiveMass <= stacks.fortyFiveLeft[stack] + EPSILON))
  );
}
