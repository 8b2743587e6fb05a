import { massOf, nameOf } from './box';
import { groupBy } from './math';
import { dischargePortOf } from './plan';
import type { Stray } from './stowage';
import { departureAt } from './timeline';
import type { Plan } from './types';
import { tonnes } from './words';

export interface Difference {
  kind: 'moved' | 'changed' | 'only here' | 'only there';
  name: string;
  /** The box's slot in this plan, and in the other. */
  here?: string;
  there?: string;
  detail: string;
}

const WEIGHT_TOLERANCE = 0.05;

/** How the departure from a call differs in another plan. Boxes are matched by number, and those without one by slot. */
export function differences(plan: Plan, call: number, other: Plan, otherCall: number): Difference[] {
  const identity = ({ box, code }: Stray): string => box.number ?? `slot ${code}`;
  const theirs = groupBy(departureAt(other, otherCall).manifest(), identity);
  const found = departureAt(plan, call)
    .manifest()
    .flatMap((mine): Difference[] => {
      const match = theirs.get(identity(mine))?.shift() ?? theirs.get(`slot ${mine.code}`)?.shift();
      const base = { name: nameOf(mine.box), here: mine.code, there: match?.code };
      if (!match) return [{ ...base, kind: 'only here', detail: 'not in the other plan' }];
      const changes = [
        match.code !== mine.code && `at ${match.code} there`,
        dischargePortOf(other, match.box) !== dischargePortOf(plan, mine.box) &&
          `for ${dischargePortOf(other, match.box)} there`,
        match.box.type !== mine.box.type && `${match.box.type} there`,
        Math.abs(massOf(match.box) - massOf(mine.box)) > WEIGHT_TOLERANCE && `${tonnes(massOf(match.box))} there`,
      ].filter(Boolean);
      return changes.length
        ? [{ ...base, kind: match.code === mine.code ? 'changed' : 'moved', detail: changes.join(', ') }]
        : [];
    });
  const missing = [...theirs.values()].flat().map(({ box, code }): Difference => ({
    kind: 'only there',
    name: nameOf(box),
    there: code,
    detail: 'only in the other plan',
  }));
  return [...found, ...missing];
}
