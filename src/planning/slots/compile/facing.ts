import { clearancesOf, isOverLong, LEEWAY, overhangOf } from '../../../model/clearance';
import { maxOf, minOf } from '../../../model/math';
import type { Job } from '../../run/job';
import type { Boxes, Facing } from '../problem';

/** For each stack, those of the next bays that the job's cargo could meet. */
export function compileFacing({ fixed: { layout, byStack } }: Job, boxes: Boxes): Facing[][] {
  const reachOf = (stack: number, side: number): Facing['ownFixed'] => {
    const long = byStack[stack].filter(({ box }) => isOverLong(box, side));
    return {
      overhang: maxOf(long, ({ box, slot }) => overhangOf(box, slot.end, layout.bayOf[stack], side), 0),
      z: minOf(long, ({ z }) => z),
    };
  };
  const [fore, aft] = [boxes.overhangFore, boxes.overhangAft].map((overhangs) =>
    maxOf(overhangs, (metres) => metres, 0),
  );
  return clearancesOf(layout).map((sides, own) =>
    sides.flatMap(({ stacks, gap }, side) =>
      stacks
        .map((stack) => ({
          stack,
          aft: side === 1,
          gap: Math.max(0, gap + LEEWAY),
          ownFixed: reachOf(own, side),
          otherFixed: reachOf(stack, 1 - side),
        }))
        .filter(
          (facing) =>
            Math.max(side ? aft : fore, facing.ownFixed.overhang) +
              Math.max(side ? fore : aft, facing.otherFixed.overhang) >
            facing.gap,
        ),
    ),
  );
}
