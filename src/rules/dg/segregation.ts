import { nameOf } from '../../model/box';
import { minBy } from '../../model/math';
import type { Stowed } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { dgPlace, SEGREGATION_NAMES, segregationLevel, tooClose } from './imdg';
import type { Finding, Scene, StackRule } from '../rule';

const label = (box: Box): string =>
  `${nameOf(box)} (class ${[...new Set(box.dg!.map((item) => item.class))].join(', ')})`;

/** One finding for each box, which names its gravest conflict and counts the rest. */
function conflictsOf(at: Stowed, { layout, byStack, dgStacks }: Scene): Finding[] {
  const conflicts: { other: Stowed; level: number }[] = [];
  const here = dgPlace(layout, at.slot.stack, at.slot.end);
  for (const stack of dgStacks) {
    for (const other of byStack[stack]) {
      const level = other.box === at.box ? 0 : segregationLevel(at.box, other.box);
      if (level >= 2 && tooClose(level, here, dgPlace(layout, stack, other.slot.end))) conflicts.push({ other, level });
    }
  }
  const message = (): string => {
    const { other, level } = minBy(conflicts, (conflict) => -conflict.level)!;
    const rest = conflicts.length > 1 ? `, and is too close to ${conflicts.length - 1} more` : '';
    return `${label(at.box)} must be ${SEGREGATION_NAMES[level]} ${label(other.box)} at ${other.slot.code}${rest}`;
  };
  return conflicts.length ? [{ at, excess: conflicts.length, message }] : [];
}

export const segregation: StackRule = {
  id: 'segregation',
  title: 'IMDG segregation',
  severity: 'error',
  check: (contents, _stack, scene) => contents.flatMap((stowed) => (stowed.box.dg ? conflictsOf(stowed, scene) : [])),
};
