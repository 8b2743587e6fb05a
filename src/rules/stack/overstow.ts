import { nameOf } from '../../model/box';
import type { StackContents, Stowed } from '../../model/stackContents';
import type { Box } from '../../model/types';
import type { StackRule } from '../rule';

/** Each box that stands, however indirectly, on one that leaves before it. */
export function overstowing(contents: StackContents): { at: Stowed; buried: Box }[] {
  const found: { at: Stowed; buried: Box }[] = [];
  const earlier = (a: Box | undefined, b: Box | undefined): Box | undefined =>
    !a || (b && b.discharge < a.discharge) ? b : a;
  let fore: Box | undefined;
  let aft: Box | undefined;
  for (const at of contents) {
    const { end } = at.slot;
    const buried = earlier(end === 'aft' ? undefined : fore, end === 'fore' ? undefined : aft);
    if (buried && buried.discharge < at.box.discharge) found.push({ at, buried });
    if (end !== 'aft') fore = earlier(buried, at.box);
    if (end !== 'fore') aft = earlier(buried, at.box);
  }
  return found;
}

export const overstow: StackRule = {
  id: 'overstow',
  title: 'Overstow',
  severity: 'warning',
  check: (contents) =>
    overstowing(contents).map(({ at, buried }) => ({
      at,
      message: () => `${nameOf(at.box)} stands over ${nameOf(buried)}, which leaves before it`,
    })),
};
