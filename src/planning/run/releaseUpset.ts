import { minOf } from '../../model/math';
import { withChanges } from '../../model/plan';
import { covering, type Stowed } from '../../model/stackContents';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { added, isError, sceneOf, stackBreaches } from '../../rules/faults';
import { ERROR_RULES, PHYSICAL_RULES } from '../../rules/list';
import type { Scene, StackRule } from '../../rules/rule';
import { CONDITION_RULES } from '../tools/workbench';

/** The boxes from the lowest new fault of a stack up. */
function fromNewFault(was: Scene, now: Scene, stack: number, rules: readonly StackRule[]): Stowed[] {
  const found = stackBreaches(now, stack, rules).filter(isError);
  if (!found.length) return [];
  const lowest = minOf(added(stackBreaches(was, stack, rules), found), ({ at }) => at?.slot.level ?? 0);
  const low = now.byStack[stack].filter(({ slot }) => slot.level === lowest);
  return [...low, ...covering(now.byStack[stack], (stowed) => low.includes(stowed))];
}

/** The boxes that a call has placed and that can no longer stay there. A locked one goes only if it cannot stand. */
function upsetAt(before: Plan, plan: Plan, call: number): Stowed[] {
  const { moves } = plan.calls[call];
  if (!Object.keys(moves).length) return [];
  const [was, now] = [before, plan].map((version) => sceneOf(version, departureAt(version, call), undefined));
  const isMoved = ({ box }: Stowed): boolean => box.key in moves;
  // How she floats there is for that call's ballast to settle.
  const rules = ERROR_RULES.filter((rule) => !CONDITION_RULES.includes(rule));
  return now.byStack.flatMap((_, stack) => {
    const upsetBy = (some: readonly StackRule[]): Stowed[] => {
      const atFault = fromNewFault(was, now, stack, some);
      const placed = atFault.filter(isMoved);
      // With none of them to blame, a restow has been taken out from under boxes that stay.
      return atFault.length && !placed.length ? arrivalAt(plan, call).byStack[stack].filter(isMoved) : placed;
    };
    const upset = upsetBy(rules);
    return upset.some(({ box }) => box.locked) ? upsetBy(PHYSICAL_RULES) : upset;
  });
}

/** Loads of later calls that the new stow of this one puts in breach of a rule go back to their load lists. */
export function releaseUpset(before: Plan, after: Plan, call: number): Plan {
  let plan = after;
  for (let later = call + 1; later < plan.calls.length; later++) {
    // A restow that is undone goes back to its own stack, where it can upset others in turn. Each goes only once.
    const released = new Set<Box>();
    for (;;) {
      const upset = upsetAt(before, plan, later).filter(({ box }) => !released.has(box));
      if (!upset.length) break;
      for (const { box } of upset) released.add(box);
      plan = withChanges(
        plan,
        later,
        upset.map(({ box }) => ({ box, to: null })),
      );
    }
  }
  return plan;
}
