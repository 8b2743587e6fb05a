import { FLOOR_HEIGHT } from '../../../model/outOfGauge';
import { LEVELS, NONE, type Facing } from '../problem';
import { TOP, type Trial } from '../stack/figures';

const [TO_PORT, TO_STARBOARD] = [1, 2];

/** Whether a stack ends below all cargo that juts out towards it from the stack beside. */
function staysUnder(stow: Trial, stack: number, beside: number, side: number): boolean {
  const { problem, units, cells, count } = stow;
  let z = problem.stacks.floor[beside];
  for (let cell = beside * LEVELS; cell < beside * LEVELS + count[beside]; cell++) {
    if (units.juts[cells[cell]] & side)
      return stow.figure(stack, TOP) <= z + FLOOR_HEIGHT || (count[stack] === 0 && problem.stacks.fixedTop[stack] < 0);
    z += units.height[cells[cell]];
  }
  return true;
}

const clearBetween = (stow: Trial, port: number, starboard: number): boolean =>
  port === NONE ||
  starboard === NONE ||
  (staysUnder(stow, port, starboard, TO_PORT) && staysUnder(stow, starboard, port, TO_STARBOARD));

/** No over-wide cargo of this stack or its neighbours meets a box. */
export function clearAthwartships(stow: Trial, stack: number): boolean {
  const { portSide, starboardSide } = stow.problem.stacks;
  return clearBetween(stow, portSide[stack], stack) && clearBetween(stow, stack, starboardSide[stack]);
}

/** The furthest that a stack's cargo reaches fore or aft, and the height from which any of it does. */
function reachOf(
  { problem, units, cells, count }: Trial,
  stack: number,
  aft: boolean,
  fixed: Facing['ownFixed'],
): Facing['ownFixed'] {
  const overhangs = aft ? problem.boxes.overhangAft : problem.boxes.overhangFore;
  let reach = fixed;
  let z = problem.stacks.floor[stack];
  for (let cell = stack * LEVELS; cell < stack * LEVELS + count[stack]; cell++) {
    const overhang = overhangs[units.first[cells[cell]]];
    if (overhang > 0) reach = { overhang: Math.max(overhang, reach.overhang), z: Math.min(z, reach.z) };
    z += units.height[cells[cell]];
  }
  return reach;
}

/** No 45 or over-length cargo meets a box of the next bay. Each is taken to reach out from its floor to the top of its stack. */
export function clearForeAndAft(stow: Trial, stack: number): boolean {
  if (!stow.problem.facing[stack].length) return true;
  for (const { stack: other, aft, gap, ownFixed, otherFixed } of stow.problem.facing[stack]) {
    if (!stow.count[stack] && !stow.count[other]) continue;
    const own = reachOf(stow, stack, aft, ownFixed);
    const theirs = reachOf(stow, other, !aft, otherFixed);
    const meetsOwn = stow.figure(other, TOP) > own.z;
    const meetsTheirs = stow.figure(stack, TOP) > theirs.z;
    if ((meetsOwn && own.overhang > gap) || (meetsTheirs && theirs.overhang > gap)) return false;
    if (meetsOwn && meetsTheirs && own.overhang + theirs.overhang > gap) return false;
  }
  return true;
}
