import { bayGridOf, type BayFace } from '../../model/bayGrid';
import { groupBy, memoize, unique } from '../../model/math';
import { pad, type End } from '../../model/slots';
import type { Plan, Ship } from '../../model/types';
import { usePlan } from '../../store/plan';
import { usePreferences } from '../../store/preferences';

/** A 20 ft bay, or with `both` a whole 40 ft bay whose cells are split: forward on the left, aft on the right. */
export type Face = Pick<BayFace, 'bay' | 'title' | 'stacks'> & { end: End };

export const wholeFaces = memoize((ship: Ship): Face[] =>
  [...groupBy(bayGridOf(ship).faces, ({ bay }) => bay)].map(([bay, halves]) =>
    halves.length === 1
      ? halves[0]
      : { bay, end: 'both', title: pad(bay, 2), stacks: unique(halves.flatMap(({ stacks }) => stacks)) },
  ),
);

/** Beyond this share of 20s, few cells of an aft face are crosses, and split cells would only be narrower. */
const MOSTLY_TWENTIES = 0.8;

const facesSuiting = memoize((boxes: Plan['boxes']): 1 | 2 => {
  const all = Object.values(boxes);
  return all.filter(({ length }) => length === 20).length > MOSTLY_TWENTIES * all.length ? 2 : 1;
});

export function useFaceCount(): 1 | 2 {
  const suiting = usePlan(({ plan }) => facesSuiting(plan.boxes));
  return usePreferences(({ faces }) => faces) ?? suiting;
}
