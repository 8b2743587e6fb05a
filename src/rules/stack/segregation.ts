import { nameOf } from '../../model/box';
import type { Stowed } from '../../model/pile';
import type { Box } from '../../model/types';
import { dgPlace, SEGREGATION_NAMES, segregationLevel, tooClose } from '../imdg';
import type { Finding, Scene, StackRule } from '../rule';

const label = (box: Box): string =>
  `${nameOf(box)} (class ${[...new Set(box.dg!.map((item) => item.class))].join(', ')})`;

function conflictsOf(at: Stowed, { layout, piles, dgStacks }: Scene): Finding[] {
  const findings: Finding[] = [];
  const here = dgPlace(layout, at.slot.stack, at.slot.end);
  for (const stack of dgStacks) {
    for (const other of piles[stack]) {
      const level = other.box === at.box ? 0 : segregationLevel(at.box, other.box);
      if (level < 2 || !tooClose(level, here, dgPlace(layout, stack, other.slot.end))) continue;
      findings.push({
        at,
        subject: `${at.box.key} ${other.box.key}`,
        message: () => `${label(at.box)} must be ${SEGREGATION_NAMES[level]} ${label(other.box)} at ${other.slot.code}`,
      });
    }
  }
  return findings;
}

export const segregation: StackRule = {
  id: 'segregation',
  title: 'IMDG segregation',
  severity: 'error',
  check: (pile, _stack, scene) => pile.flatMap((stowed) => (stowed.box.dg ? conflictsOf(stowed, scene) : [])),
};
