import { groupBy, maxOf, range } from '../../../model/math';
import { endsFor, type End } from '../../../model/slots';
import type { StackContents } from '../../../model/stackContents';
import { arrivalAt } from '../../../model/timeline';
import type { Box, Plan } from '../../../model/types';
import { areInterchangeable, hasPlainStacks } from './applies';
import { emptyCells, MOST_CALLS, type TierProblem } from './problem';

export interface Compiled {
  problem: TierProblem;
  /** The plan's call that is call 1 of the problem. */
  firstCall: number;
  /** The slots of one cell: one for long boxes, two for 20s. */
  ends: End[];
}

/** The discharge call of each tier; nothing unless each is full, and for one call. */
function tiersOf(contents: StackContents, boxesPerCell: number): number[] | undefined {
  const byLevel = groupBy(contents, ({ slot }) => slot.level);
  const tiers = range(byLevel.size).map((level) => (byLevel.get(level) ?? []).map(({ box }) => box.discharge));
  const whole = tiers.every((calls) => calls.length === boxesPerCell && calls.every((call) => call === calls[0]));
  return whole ? tiers.map(([call]) => call) : undefined;
}

/** The voyage from a call on, if restows are all that can tell one stow of it from another. */
export function compileTiers(plan: Plan, firstCall: number): Compiled | undefined {
  if (!hasPlainStacks(plan)) return undefined;
  const aboard = arrivalAt(plan, firstCall);
  const toLoad = Object.values(plan.boxes).filter(({ load }) => load !== null && load >= firstCall);
  const cargo: Box[] = [...aboard.all().map(({ box }) => box), ...toLoad];
  if (!toLoad.length || toLoad.some(({ load, discharge }) => discharge <= load!)) return undefined;
  const counted = (call: number): number => call - firstCall + 1;
  const lastCall = counted(maxOf(cargo, ({ discharge }) => discharge));
  if (lastCall > MOST_CALLS || aboard.strays.length || !areInterchangeable(plan, cargo)) return undefined;

  const ends = endsFor(cargo[0]);
  const loads = range(lastCall).map(() => range(lastCall + 1).fill(0));
  for (const { load, discharge } of toLoad) loads[counted(load!)][counted(discharge)] += 1 / ends.length;
  const arrival = aboard.byStack.map((contents) => tiersOf(contents, ends.length)?.map(counted));
  if (!arrival.every((tiers) => tiers !== undefined) || !loads.flat().every(Number.isInteger)) return undefined;

  const problem = { lastCall, heights: plan.ship.stacks.map(({ cells }) => cells.length), arrival, loads };
  return range(lastCall).every((call) => emptyCells(problem, call) >= 0) ? { problem, firstCall, ends } : undefined;
}
