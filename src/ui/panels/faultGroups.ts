import { groupBy } from '../../model/math';
import { pad, parseSlot, rowOrder, type Layout } from '../../model/slots';

/** The block that a position is in: the stacks on or under one cover, or of the bay where there is none. */
function blockName(layout: Layout, position: string | null): string {
  if (position === null) return 'The whole ship';
  const slot = layout.find(position);
  if (!slot) return parseSlot(position) ? `Bay ${pad(parseSlot(position)!.bay, 2)}, no such slot` : 'No such slot';
  const { bay, deck } = layout.stackOf(slot);
  const level = `Bay ${pad(bay, 2)} ${deck ? 'deck' : 'hold'}`;
  const rows = (layout.hatchOf[slot.stack]?.[deck ? 'deck' : 'hold'] ?? [])
    .map((stack) => layout.ship.stacks[stack].row)
    .sort((a, b) => rowOrder(a) - rowOrder(b));
  return rows.length > 1 ? `${level}, rows ${pad(rows[0], 2)} to ${pad(rows.at(-1)!, 2)}` : level;
}

/** From the bow aft. */
export const byBlock = <Found extends { position: string | null }>(
  layout: Layout,
  faults: Found[],
): [string, Found[]][] =>
  [...groupBy(faults, ({ position }) => blockName(layout, position))].sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
