import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import {
  particularIn,
  withPasted,
  withPerpendiculars,
  withTables,
  type ShownTables,
} from '../../../formats/booklet/edit';
import { stillMissing } from '../../../formats/booklet/missing';
import { TABLE_NAMES, TABLES } from '../../../formats/booklet/tables';
import { maxOf, round } from '../../../model/math';
import type { Ship } from '../../../model/types';
import { messageOf } from '../../../model/words';
import { Field, NumberField } from '../../parts/fields';
import '../../styles/booklet.css';
import type { EditorProps } from './editorProps';

interface Props extends EditorProps {
  tables: ShownTables;
  onChange: (tables: ShownTables) => void;
  baysMoved: boolean;
}

/** What Apply would make of the tables as they stand. */
function outcomeOf(ship: Ship, tables: ShownTables, baysMoved: boolean): { ship: Ship; notes: string[] } {
  try {
    const next = withTables(ship, tables, baysMoved);
    return {
      ship: next.ship,
      notes: [stillMissing(next.ship) ?? 'The booklet has all that Bayplan checks', ...next.notes],
    };
  } catch (error) {
    return { ship, notes: [`Cannot be read yet: ${messageOf(error).split(':')[0]}`] };
  }
}

/** Wide enough for the widest cell, so that each figure stands under its heading. */
const columnWidth = (text: string): number => 2 + maxOf(text.match(/[^\t\n]*(?=\t)/g) ?? [], (cell) => cell.length, 6);

function Perpendiculars({ ship, tables, onChange }: Pick<Props, 'ship' | 'tables' | 'onChange'>): ReactNode {
  const hull = ship.estimated.includes('hydrostatics') ? undefined : ship.hydrostatics;
  const aftX = particularIn(tables, 'aftX') ?? hull?.aftX;
  const length = particularIn(tables, 'length') ?? (hull && hull.foreX - hull.aftX);
  const foreX = length && round((aftX ?? 0) + length, 3);
  const set = (aft: number | undefined, fore: number | undefined): void =>
    onChange(withPerpendiculars(tables, aft, fore === undefined ? undefined : round(fore - (aft ?? 0), 3)));
  return (
    <>
      <NumberField label="Aft perpendicular at, m" value={aftX} optional onChange={(aft) => set(aft, foreX)} />
      <NumberField label="Forward perpendicular at, m" value={foreX} optional onChange={(fore) => set(aftX, fore)} />
    </>
  );
}

export function BookletEditor({ ship, change, tables, onChange, baysMoved }: Props): ReactNode {
  const [pasted, setPasted] = useState('');
  const settled = useDeferredValue(tables);
  const outcome = useMemo(() => outcomeOf(ship, settled, baysMoved), [ship, settled, baysMoved]);
  const { bays } = outcome.ship;
  const moveBays = (x: number): void =>
    change((draft) => draft.bays.forEach((bay, index) => (bay.x = round(bays[index].x + x - bays[0].x, 3))));
  const paste = (text: string): void => {
    try {
      const { tables: next, taken, notes } = withPasted(ship, tables, text);
      onChange(next);
      setPasted(
        [`Taken: ${taken.map((table) => TABLES[table].title).join(', ') || 'nothing new'}`, ...notes].join('; '),
      );
    } catch (error) {
      setPasted(messageOf(error));
    }
  };
  return (
    <>
      <div className="fields">
        <Field label="Paste any table">
          <textarea rows={1} value="" placeholder="with its headings" onChange={({ target }) => paste(target.value)} />
        </Field>
        <Perpendiculars ship={outcome.ship} tables={tables} onChange={onChange} />
        {bays[0] && (
          <NumberField label="First bay at, m (moves all)" value={bays[0].x} onChange={(x) => moveBays(x!)} />
        )}
      </div>
      <ul className="booklet-notes" aria-live="polite">
        {[pasted, ...outcome.notes].filter(Boolean).map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <p className="note">
        Or open CSV files or a workbook with Open. Tonnes and metres unless a heading says otherwise; lengths forward
        from the aft perpendicular or from midships, TCG to starboard.
      </p>
      <div className="booklet">
        {TABLE_NAMES.map((table) => (
          <Field key={table} label={TABLES[table].title}>
            <textarea
              rows={7}
              style={{ tabSize: columnWidth(tables[table]) }}
              wrap="off"
              spellCheck={false}
              value={tables[table]}
              onChange={({ target }) => onChange({ ...tables, [table]: target.value })}
            />
          </Field>
        ))}
      </div>
    </>
  );
}
