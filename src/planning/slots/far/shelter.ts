import { LEVELS, NONE } from '../problem';
import { SHELTER_NEEDED, type Trial } from '../stack/figures';

/** For each metre of shelter that a stack of fixed cargo lacks. Only its neighbours can mend that. */
const EXPOSED_METRE = 300;
/** For a stack that is loaded higher than its neighbours can shelter: more than any move could gain. */
const FORBIDDEN = 1e7;

/** The top of what stays in a stack until a port. */
function topUntil({ problem: { stacks }, units, cells, count }: Trial, stack: number, port: number): number {
  if (stack === NONE) return -Infinity;
  if (stacks.firstPort[stack] < port) return stacks.lashedAt[stack];
  let z = stacks.floor[stack];
  for (let cell = stack * LEVELS; cell < stack * LEVELS + count[stack] && units.port[cells[cell]] >= port; cell++)
    z += units.height[cells[cell]];
  return z;
}

/** Whether the stack's neighbours keep enough wind off it for as long as its top box is on board, as a cost. */
export function exposureCost(stow: Trial, stack: number): number {
  const needed = stow.figure(stack, SHELTER_NEEDED);
  if (needed === -Infinity) return 0;
  const { problem, units, cells, count } = stow;
  const { portWindbreak, starboardWindbreak, lashedAt, firstPort } = problem.stacks;
  const port = count[stack] ? units.port[cells[stack * LEVELS + count[stack] - 1]] : firstPort[stack];
  const shelter = Math.min(topUntil(stow, portWindbreak[stack], port), topUntil(stow, starboardWindbreak[stack], port));
  if (shelter >= needed) return 0;
  return count[stack] ? FORBIDDEN : EXPOSED_METRE * (needed - Math.max(shelter, lashedAt[stack]));
}
