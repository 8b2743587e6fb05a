import { nameOf, reachOf } from '../../model/box';
import { LENGTH_METRES } from '../../model/boxType';
import { clearancesOf, isOverLong, overhangOf, overLengthOf } from '../../model/clearance';
import { memoize } from '../../model/math';
import type { StackContents, Stowed } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { metres } from '../../model/words';
import type { Finding, Scene, StackRule } from '../rule';

/** An overlap of less than this, in length or in height, is within what a file's figures can tell. */
export const LEEWAY = 0.05;
/** Between two 20s that fill the length of a 40. */
const LEAST_GAP_20 = 0.076;

const overLongIn = memoize((contents: StackContents): Stowed[] =>
  contents.filter(({ box }) => isOverLong(box, 0) || isOverLong(box, 1)),
);

const atSameHeight = (a: Stowed, b: Stowed): boolean =>
  Math.min(a.z + reachOf(a.box), b.z + reachOf(b.box)) - Math.max(a.z, b.z) > LEEWAY;

const describe = (box: Box): string => `${box.oog?.front || box.oog?.back ? 'over-length' : '45 ft'} ${nameOf(box)}`;

/** The fault lies with the box that is in the way. Where each reaches for the other, it lies with the after one. */
const yields = (box: Box, side: number): boolean => side === 0 || !isOverLong(box, side);

function acrossBays(contents: StackContents, { layout, byStack }: Scene): Finding[] {
  const { stack } = contents[0].slot;
  const guessed = layout.ship.estimated.includes('geometry');
  const findings: Finding[] = [];
  clearancesOf(layout)[stack].forEach(({ stacks, gap }, side) => {
    for (const facing of stacks) {
      for (const other of overLongIn(byStack[facing])) {
        if (!isOverLong(other.box, 1 - side)) continue;
        const room = gap - overhangOf(other.box, other.slot.end, layout.bayOf[facing], 1 - side);
        for (const at of contents) {
          const excess = overhangOf(at.box, at.slot.end, layout.bayOf[stack], side) - room;
          if (excess <= LEEWAY || !atSameHeight(at, other) || !yields(at.box, side)) continue;
          const message = (): string =>
            guessed
              ? `${nameOf(at.box)} may be in the way of ${describe(other.box)}: ask for the room between the bays`
              : `${nameOf(at.box)} is ${metres(excess)} in the way of ${describe(other.box)} in the next bay`;
          const subject = `${at.box.key} ${other.box.key}`;
          findings.push({ at, subject, excess, message, ...(guessed && { severity: 'warning' }) });
        }
      }
    }
  });
  return findings;
}

/** Cargo on a 20 that reaches into the other end of its own stack. */
function betweenEnds(contents: StackContents, { layout }: Scene): Finding[] {
  const gap = Math.max(LEAST_GAP_20, 2 * layout.bayOf[contents[0].slot.stack].endOffset - LENGTH_METRES[20]);
  return overLongIn(contents).flatMap((other) => {
    const side = other.slot.end === 'fore' ? 0 : 1;
    if (other.slot.end === 'both' || !isOverLong(other.box, 1 - side)) return [];
    return contents.flatMap((at): Finding[] => {
      const excess = overLengthOf(other.box, 1 - side) + overLengthOf(at.box, side) - gap;
      const opposite = at.slot.end === (side ? 'fore' : 'aft');
      if (!opposite || excess <= LEEWAY || !atSameHeight(at, other) || !yields(at.box, side)) return [];
      const message = (): string => `${nameOf(at.box)} is ${metres(excess)} in the way of ${describe(other.box)}`;
      return [{ at, subject: `${at.box.key} ${other.box.key}`, excess, message }];
    });
  });
}

export const overLength: StackRule = {
  id: 'over-length',
  title: 'Over-length',
  severity: 'error',
  check: (contents, _stack, scene) => [...betweenEnds(contents, scene), ...acrossBays(contents, scene)],
  unchecked: ({ layout, byStack }) =>
    layout.ship.estimated.includes('geometry') && byStack.some((contents) => overLongIn(contents).length)
      ? ['The room between bays, which 45s and over-length cargo need, is a typical one']
      : [],
};
