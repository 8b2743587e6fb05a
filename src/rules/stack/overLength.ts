import { nameOf } from '../../model/box';
import { clashesIn, overLongIn } from '../../model/clearance';
import type { Box } from '../../model/types';
import { metres } from '../../model/words';
import type { Finding, StackRule } from '../rule';

const describe = (box: Box): string => `${box.oog?.front || box.oog?.back ? 'over-length' : '45 ft'} ${nameOf(box)}`;

export const overLength: StackRule = {
  id: 'over-length',
  title: 'Over-length',
  severity: 'error',
  check: (contents, _stack, scene) =>
    clashesIn(scene, contents[0].slot.stack).map(({ at, other, metres: excess }): Finding => {
      const unsure = other.slot.stack !== at.slot.stack && scene.layout.ship.estimated.includes('geometry');
      const pair = (how: string): string => `${nameOf(at.box)} ${how} in the way of ${describe(other.box)}`;
      return {
        at,
        subject: `${at.box.key} ${other.box.key}`,
        excess,
        severity: unsure ? 'warning' : 'error',
        message: () => (unsure ? `${pair('may be')}: ask how far apart the bays are` : pair(`is ${metres(excess)}`)),
      };
    }),
  unchecked: ({ layout, byStack }) =>
    layout.ship.estimated.includes('geometry') && byStack.some((contents) => overLongIn(contents).length)
      ? ['The room between bays, which 45s and over-length cargo need, is a typical one']
      : [],
};
