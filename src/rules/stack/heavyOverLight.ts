import { massOf } from '../../model/box';
import type { Ship, Stack } from '../../model/types';
import { tonnes } from '../../model/words';
import { EPSILON, type Finding, type StackRule } from '../rule';

/** Tonnes by which a cell of this stack may outweigh the one below. */
export const weightTolerance = (ship: Ship, stack: Stack): number =>
  ship.weightOrder[stack.deck ? 'deck' : 'hold'] ?? Infinity;

export const heavyOverLight: StackRule = {
  id: 'heavy-over-light',
  title: 'Heavy over light',
  severity: 'error',
  check(contents, stack, { layout }) {
    const tolerance = weightTolerance(layout.ship, stack);
    if (tolerance === Infinity) return [];
    const cells: number[] = [];
    for (const { box, slot } of contents) cells[slot.level] = (cells[slot.level] ?? 0) + massOf(box);
    const findings: Finding[] = [];
    cells.forEach((mass, level) => {
      const excess = mass - cells[level - 1] - tolerance;
      if (!(excess > EPSILON)) return;
      const at = contents.find(({ slot }) => slot.level === level);
      findings.push({ at, excess, message: () => `${tonnes(mass)} stands on ${tonnes(cells[level - 1])}` });
    });
    return findings;
  },
  unchecked({ layout: { ship }, byStack }) {
    const stacked = ship.stacks.some(({ deck }, stack) => deck && byStack[stack].some(({ slot }) => slot.level > 0));
    return stacked && ship.weightOrder.deck === undefined
      ? ['The profile does not say by how much a box on deck may outweigh the one below']
      : [];
  },
};
