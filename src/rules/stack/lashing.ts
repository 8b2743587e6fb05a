import { massOf, VCG_SHARE } from '../../model/box';
import { radians } from '../../model/math';
import type { StackContents } from '../../model/stackContents';
import { overlaps, type End } from '../../model/slots';
import type { Lashing, Stack } from '../../model/types';
import { whole } from '../../model/words';
import type { Finding, StackRule } from '../rule';

// An estimate: a rigid stack at the end of a roll, held by rods up to the lashed height. See docs/rules.md.

export const GRAVITY = 9.81;
/** Between the corner castings, athwartships. */
export const CORNER_SPAN = 2.26;

/** Sideways acceleration at height z is `steady + perMetre * z`, in m/s². */
export function rollAcceleration({ rollAngle, rollPeriod, rollCentre }: Lashing): { steady: number; perMetre: number } {
  const perMetre = radians(rollAngle) * ((2 * Math.PI) / rollPeriod) ** 2;
  return { steady: GRAVITY * Math.sin(radians(rollAngle)) - perMetre * rollCentre, perMetre };
}

/** Forces in kN on one end frame at the lashed height. A frame carries half of each box above it. */
export function frameForces(
  contents: StackContents,
  stack: Stack,
  lashing: Lashing,
  end: End,
): { racking: number; corner: number } {
  const { steady, perMetre } = rollAcceleration(lashing);
  let racking = 0;
  let corner = 0;
  for (const { box, slot, z } of contents) {
    const centre = z + VCG_SHARE * box.height;
    const lever = centre - stack.base - lashing.lashedHeight;
    if (lever <= 0 || !overlaps(slot.end, end)) continue;
    const sideways = (massOf(box) / 2) * (steady + perMetre * centre);
    racking += sideways;
    corner += (massOf(box) * GRAVITY) / 4 + (sideways * lever) / CORNER_SPAN;
  }
  return { racking, corner };
}

export const lashing: StackRule = {
  id: 'lashing',
  title: 'Lashing (estimate)',
  severity: 'error',
  check(contents, stack, { layout }) {
    const design = layout.ship.lashing;
    if (!design || !stack.deck) return [];
    const [fore, aft] = [frameForces(contents, stack, design, 'fore'), frameForces(contents, stack, design, 'aft')];
    const over = (subject: string, force: number, limit: number): Finding[] => {
      const message = (): string => `Estimated ${subject} under roll is ${whole(force)} kN against ${whole(limit)} kN`;
      return force > limit + 1e-3 ? [{ at: contents.at(-1), subject, excess: force - limit, message }] : [];
    };
    return [
      ...over('racking', Math.max(fore.racking, aft.racking), design.maxRacking),
      ...over('corner load', Math.max(fore.corner, aft.corner), design.maxCorner),
    ];
  },
};
