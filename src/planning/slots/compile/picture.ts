import { maxOf } from '../../../model/math';
import { massIn } from '../../../model/stackContents';
import { isDangerous } from '../../../rules/dg/goods';
import { stackPlaces } from '../../../stability/weights';
import type { Job } from '../../run/job';
import { mirrorsOf } from '../../tools/mirrors';
import { OPEN_TIERS } from '../../tuning/costs';
import { DANGEROUS, SHORT } from '../costs/looks';
import { NONE, portOf, type Picture } from '../problem';

export function compilePicture({ fixed: { ship, layout, byStack }, call }: Job): Picture {
  const height = maxOf(ship.stacks, ({ cells }) => cells.length) + 2 * OPEN_TIERS;
  const size = (ship.stacks.length + 1) * height;
  const openAir = ship.stacks.length * height + OPEN_TIERS;
  const picture = {
    height,
    openAir,
    fixed: new Int8Array(size),
    portSide: new Int32Array(size).fill(openAir),
    starboardSide: new Int32Array(size).fill(openAir),
    mirror: new Int32Array(size).fill(NONE),
    moments: new Float64Array(ship.bays.length),
  };
  const cellAt = (stack: number | undefined, tier: number): number => {
    const level = stack === undefined ? NONE : ship.stacks[stack].cells.findIndex((cell) => cell.tier === tier);
    return level === NONE ? openAir : stack! * height + OPEN_TIERS + level;
  };
  ship.stacks.forEach(({ cells, y }, stack) => {
    const first = stack * height + OPEN_TIERS;
    const mirror = mirrorsOf(ship)[stack];
    cells.forEach(({ tier }, level) => {
      picture.portSide[first + level] = cellAt(layout.beside[stack][0], tier);
      picture.starboardSide[first + level] = cellAt(layout.beside[stack][1], tier);
      if (mirror !== NONE) picture.mirror[first + level] = cellAt(mirror, tier);
    });
    for (const { box, slot } of byStack[stack])
      picture.fixed[first + slot.level] =
        portOf(call, box) | (isDangerous(box) ? DANGEROUS : 0) | (box.length === 20 ? SHORT : 0);
    picture.moments[stackPlaces(ship)[stack].bay] += y * massIn(byStack[stack]);
  });
  return picture;
}
