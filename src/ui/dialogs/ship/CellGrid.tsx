import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { maxOf, minOf, range } from '../../../model/math';
import { stackAt, type CellPlace } from '../../../model/shipEdits';
import { isSpanned } from '../../../model/shipPainting';
import { isoRows, pad, rowOrder } from '../../../model/slots';
import type { Cell, Ship } from '../../../model/types';
import '../../styles/painting.css';

/** The rows and tiers that the ship uses on a level, and one more each way to grow into. A bare ship has more. */
function extentOf(ship: Ship, deck: boolean): { rows: number[]; tiers: number[] } {
  const stacks = ship.stacks.filter((stack) => stack.deck === deck);
  const lowest = deck ? minOf(stacks, ({ cells }) => cells[0].tier, 82) - 2 : 2;
  const highest = Math.min(98, maxOf(stacks, ({ cells }) => cells.at(-1)!.tier, lowest + (stacks.length ? 6 : 14)) + 2);
  return {
    rows: isoRows(2 * maxOf(ship.stacks, ({ row }) => Math.abs(rowOrder(row)), ship.stacks.length ? 3 : 9) + 3),
    tiers: range(Math.floor((highest - lowest) / 2) + 1).map((step) => highest - 2 * step),
  };
}

const marksIn = ({ plugs = 0, plugGuessed, takes }: Cell): string =>
  (plugGuessed ? '◦' : '•').repeat(plugs) +
  (takes.includes('45') ? '45' : takes.includes('fore') || takes.includes('aft') ? '' : '40');

interface Props {
  ship: Ship;
  bay: number;
  deck: boolean;
  onPaint: (from: CellPlace, to: CellPlace) => void;
}

/** The deck or the hold of a bay. A drag marks a rectangle, which is painted on release. */
export function CellGrid({ ship, bay, deck, onPaint }: Props): ReactNode {
  const [drag, setDrag] = useState<[from: CellPlace, to: CellPlace]>();
  useEffect(() => {
    if (!drag) return undefined;
    const listening = new AbortController();
    window.addEventListener('pointerup', () => (setDrag(undefined), onPaint(...drag)), { signal: listening.signal });
    window.addEventListener('pointercancel', () => setDrag(undefined), { signal: listening.signal });
    return () => listening.abort();
  }, [drag, onPaint]);
  const { rows, tiers } = extentOf(ship, deck);
  const stacks = rows.map((row) => stackAt(ship, { bay, row, deck }));
  const cellButton = (row: number, column: number, tier: number): ReactNode => {
    const place = { bay, row, deck, tier };
    const cell = stacks[column]?.cells.find((other) => other.tier === tier);
    const marks = cell ? marksIn(cell) : '';
    return (
      <button
        aria-label={`Row ${pad(row, 2)}, tier ${pad(tier, 2)} ${marks}`.trim()}
        aria-pressed={cell !== undefined}
        className={drag && isSpanned(place, ...drag) ? 'spanned' : undefined}
        onPointerDown={({ button, currentTarget, pointerId }) => {
          // A finger would otherwise stay with the cell that it first touched.
          currentTarget.releasePointerCapture(pointerId);
          if (button === 0) setDrag([place, place]);
        }}
        // At once, or a quick release would paint the rectangle of a moment ago.
        onPointerEnter={() => flushSync(() => setDrag((last) => last && [last[0], place]))}
        // Only a key clicks without a pointer.
        onClick={({ detail }) => detail === 0 && onPaint(place, place)}
      >
        {marks}
      </button>
    );
  };
  return (
    <div
      className="cell-grid"
      role="group"
      aria-label={deck ? 'Deck' : 'Hold'}
      style={{ gridTemplateColumns: `repeat(${rows.length + 1}, minmax(0, 24px))` }}
    >
      {['', ...rows.map((row) => pad(row, 2))].map((label) => (
        <small key={label}>{label}</small>
      ))}
      {tiers.flatMap((tier) => [
        <small key={tier}>{pad(tier, 2)}</small>,
        ...rows.map((row, column) => <span key={`${tier} ${row}`}>{cellButton(row, column, tier)}</span>),
      ])}
    </div>
  );
}
