import { massOf } from '../../../model/box';
import { groupBy } from '../../../model/math';
import { loadsAt, withCall, withChanges } from '../../../model/plan';
import type { Change } from '../../../model/stowage';
import { arrivalAt } from '../../../model/timeline';
import type { Plan } from '../../../model/types';
import type { Compiled } from './compile';
import { untouched } from './pattern';
import type { Pattern } from './problem';

/** Puts one call's loads and restows into the pattern; of those for one port, the heavier go lower. */
function placeCall(plan: Plan, call: number, { firstCall, ends }: Compiled, pattern: Pattern): Plan {
  const [before, after] = pattern.slice(call - firstCall);
  const depths = before.map((boxes, stack) => untouched(boxes, after[stack]));
  const arrival = arrivalAt(plan, call);
  const lifted = arrival.all().filter(({ slot }) => slot.level >= depths[slot.stack]);
  const quay = groupBy(
    [...lifted.map(({ box }) => box), ...loadsAt(plan, call)].sort((a, b) => massOf(a) - massOf(b)),
    ({ discharge }) => discharge - firstCall + 1,
  );
  const changes = after
    .flatMap((boxes, stack) => boxes.map((discharge, level) => ({ stack, level, discharge })).slice(depths[stack]))
    .sort((a, b) => a.level - b.level)
    .flatMap(({ stack, level, discharge }) =>
      ends.map((end): Change => ({
        box: quay.get(discharge)!.pop()!,
        to: arrival.layout.slotAt(stack, level, end).code,
      })),
    );
  return withChanges(withCall(plan, call, { moves: {} }), call, changes);
}

/** The plan with these calls stowed to the pattern. */
export const placePattern = (plan: Plan, calls: readonly number[], compiled: Compiled, pattern: Pattern): Plan =>
  calls
    .filter((call) => call - compiled.firstCall + 1 < pattern.length)
    .reduce((placed, call) => placeCall(placed, call, compiled, pattern), plan);
