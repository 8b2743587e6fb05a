import type { ReactNode } from 'react';
import { inFile } from '../../../formats/fileError';
import {
  curveText,
  readCurve,
  readTable,
  readTanks,
  readWeights,
  tableText,
  tanksText,
  weightsText,
} from '../../../formats/profile/booklet';
import { round } from '../../../model/math';
import type { Ship } from '../../../model/types';
import { Field, NumberField, optionsOf } from '../../parts/fields';
import type { EditorProps } from './editorProps';

const TABLES = { table: 'Hydrostatic table', tanks: 'Tanks', lightship: 'Light ship', curve: 'Required GM by draft' };

export type Booklet = Record<keyof typeof TABLES, string> & { aftX?: number; foreX?: number };

export function bookletOf({ hydrostatics: hull, tanks }: Ship): Booklet {
  return {
    table: tableText(hull?.table ?? []),
    tanks: tanksText(tanks),
    lightship: weightsText(hull?.lightship ?? []),
    curve: curveText(hull?.requiredGm),
    aftX: hull?.aftX,
    foreX: hull?.foreX,
  };
}

/** Only the tables that were changed are read, so that what they cannot show (buoyancy, cross curves) stays with the others. */
export function withBooklet(ship: Ship, booklet: Booklet): Ship {
  const was = bookletOf(ship);
  const read = <T,>(name: keyof typeof TABLES, reader: (text: string) => T, kept: T | undefined): T =>
    booklet[name] === was[name] && kept ? kept : inFile(TABLES[name], () => reader(booklet[name]));
  const tanks = read('tanks', readTanks, ship.tanks);
  const hull = ship.hydrostatics;
  if (!hull && booklet.table === was.table) return { ...ship, tanks };
  const { aftX, foreX } = booklet;
  if (aftX === undefined || foreX === undefined) throw new Error('Give the positions of both perpendiculars.');
  const newTable = booklet.table !== was.table;
  const hydrostatics = {
    ...hull,
    aftX,
    foreX,
    table: read('table', readTable, hull?.table),
    lightship: read('lightship', readWeights, hull?.lightship),
    requiredGm: read('curve', readCurve, hull?.requiredGm),
    // Strength needs the buoyancy of the table's own rows, and the light ship spread along the hull.
    sections: newTable || readWeights(booklet.lightship).length < 5 ? [] : hull!.sections,
  };
  const guessesGone = newTable && booklet.lightship !== was.lightship && booklet.tanks !== was.tanks;
  return {
    ...ship,
    tanks,
    hydrostatics,
    estimated: ship.estimated.filter(
      (part) => !(part === 'draft' && newTable) && !(part === 'hydrostatics' && guessesGone),
    ),
  };
}

export function BookletEditor({
  ship,
  change,
  booklet,
  onChange,
}: EditorProps & { booklet: Booklet; onChange: (booklet: Booklet) => void }): ReactNode {
  const [first] = ship.bays;
  const moveBays = (x: number): void =>
    change((draft) => draft.bays.forEach((bay) => (bay.x = round(bay.x + x - first.x, 3))));
  return (
    <>
      <p className="note">
        Paste each table over the text in its box, with its headings. Tonnes and metres; MCT in t·m per cm; lengths
        forward from any one origin, TCG to starboard. A new hydrostatic table leaves strength and GZ unknown.
      </p>
      <div className="fields">
        <NumberField
          label="Aft perpendicular at, m"
          value={booklet.aftX}
          optional
          onChange={(aftX) => onChange({ ...booklet, aftX })}
        />
        <NumberField
          label="Forward perpendicular at, m"
          value={booklet.foreX}
          optional
          onChange={(foreX) => onChange({ ...booklet, foreX })}
        />
        {first && <NumberField label="First bay at, m (moves all)" value={first.x} onChange={(x) => moveBays(x!)} />}
      </div>
      <div className="booklet">
        {optionsOf(TABLES).map(([name, title]) => (
          <Field key={name} label={title}>
            <textarea
              rows={name === 'table' || name === 'tanks' ? 10 : 5}
              wrap="off"
              spellCheck={false}
              value={booklet[name]}
              onChange={({ target }) => onChange({ ...booklet, [name]: target.value })}
            />
          </Field>
        ))}
      </div>
    </>
  );
}
