import { range } from '../../src/model/math';
import { endsFor } from '../../src/model/slots';
import { nextLevel } from '../../src/model/stackContents';
import { barge } from './plans';

/** One bay. Stacks are `{ tiers, deck, hatch, plugs }` and any limits, in rows 01, 02 and so on. */
export function tinyShip(stacks, changes = {}) {
  const stack = ({ tiers, deck = false, plugs = 0, ...more }, index) => ({
    bay: 2,
    row: index + 1,
    deck,
    y: 0,
    base: deck ? 20 : 1,
    cells: range(tiers).map((level) => ({
      tier: (deck ? 82 : 2) + 2 * level,
      takes: ['fore', 'aft', '40'],
      ...(level === 0 && plugs && { plugs }),
    })),
    ...more,
  });
  return barge({ stacks: stacks.map(stack), weightOrder: {}, tanks: [], hydrostatics: undefined, ...changes });
}

/** The positions in which a box would stand on its four corners, and not as a 20 on a 40. */
export function landings(stowage, box) {
  return stowage.byStack.flatMap((contents, stack) =>
    endsFor(box).flatMap((end) => {
      const level = nextLevel(contents, end);
      const stands =
        end === 'both'
          ? nextLevel(contents, 'fore') === nextLevel(contents, 'aft')
          : contents.every(({ slot }) => slot.end !== 'both');
      return stands && level < stowage.ship.stacks[stack].cells.length
        ? [stowage.layout.slotAt(stack, level, end).code]
        : [];
    }),
  );
}

/** Every way to add some of the boxes to a stowage, or with `all` every way to add them all. */
export function everyStow(start, boxes, all = true) {
  const nameOf = (stowage) => boxes.map(({ key }) => stowage.positionOf(key)).join();
  const found = [];
  let stows = [start];
  for (let placed = 0; placed < boxes.length; placed++) {
    if (!all) found.push(...stows);
    const next = stows.flatMap((stowage) =>
      boxes.flatMap((box) =>
        stowage.find(box.key) ? [] : landings(stowage, box).map((to) => stowage.with([{ box, to }])),
      ),
    );
    stows = [...new Map(next.map((stowage) => [nameOf(stowage), stowage])).values()];
  }
  return [...found, ...stows];
}
