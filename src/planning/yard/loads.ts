import type { Stowed } from '../../model/stackContents';
import type { Stowage } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { workSequenceAt } from '../../rules/cranes';
import { loadRank } from '../../rules/sequence';

/** A bay by its number, or the whole call. */
export type YardScope = number | 'call';

/** What a call loads into one bay, in the order of loading. */
export const loadsOfBay = (stowage: Stowage, call: number, bay: number): Stowed[] =>
  (stowage.layout.stacksInBay.get(bay) ?? [])
    .flatMap((stack) => stowage.byStack[stack].filter(({ box }) => box.load === call))
    .sort((a, b) => loadRank(stowage, a) - loadRank(stowage, b));

/** In the order in which they leave the yard, which for a whole call is that of the cranes' sequence. */
export function loadsIn(plan: Plan, call: number, scope: YardScope): Stowed[] {
  const stowage = departureAt(plan, call);
  if (scope !== 'call') return loadsOfBay(stowage, call, scope);
  return workSequenceAt(plan, call).flatMap(({ action, box }) =>
    action === 'load' && box?.load === call ? [stowage.find(box.key)!] : [],
  );
}
