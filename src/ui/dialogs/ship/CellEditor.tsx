import { useState, type ReactNode } from 'react';
import { maxOf, minOf, range } from '../../../model/math';
import { addBay, cellAt, removeBay, stackAt, toggleCell, type CellPlace } from '../../../model/shipEdits';
import { isoRows, pad, rowOrder } from '../../../model/slots';
import type { Cell, Ship, Stack } from '../../../model/types';
import { theView } from '../../../store/view';
import { Table } from '../../parts/bits';
import { Choice, NumberField, NumberInput, optionsOf, Segments, TextInput } from '../../parts/fields';
import type { EditorProps } from './editorProps';

const BRUSHES = { cell: 'Cells', plug: 'Plugs', twenty: '20 ft', long: '45 ft' };
const toggled = (cell: Cell, sizes: Cell['takes']): Cell['takes'] =>
  sizes.some((size) => cell.takes.includes(size))
    ? cell.takes.filter((size) => !sizes.includes(size))
    : [...cell.takes, ...sizes];

function brushOn(ship: Ship, place: CellPlace, brush: keyof typeof BRUSHES): void {
  const cell = cellAt(ship, place);
  if (brush === 'cell') toggleCell(ship, place);
  else if (cell?.plugGuessed && brush === 'plug') delete cell.plugGuessed;
  else if (cell && brush === 'plug') cell.plugs = ((cell.plugs ?? 0) + 1) % 3 || undefined;
  else if (cell) cell.takes = toggled(cell, brush === 'long' ? ['45'] : ['fore', 'aft']);
}

/** The rows and tiers that the ship uses on a level, and one more each way to grow into. */
function extentOf(ship: Ship, deck: boolean): { rows: number[]; tiers: number[] } {
  const stacks = ship.stacks.filter((stack) => stack.deck === deck);
  const lowest = deck ? minOf(stacks, ({ cells }) => cells[0].tier, 82) - 2 : 2;
  const highest = Math.min(98, maxOf(stacks, ({ cells }) => cells.at(-1)!.tier, lowest + 6) + 2);
  return {
    rows: isoRows(2 * maxOf(ship.stacks, ({ row }) => Math.abs(rowOrder(row)), 3) + 3),
    tiers: range((highest - lowest) / 2 + 1).map((step) => highest - 2 * step),
  };
}

function Grid({
  ship,
  bay,
  deck,
  onPress,
}: {
  ship: Ship;
  bay: number;
  deck: boolean;
  onPress: (place: CellPlace) => void;
}): ReactNode {
  const { rows, tiers } = extentOf(ship, deck);
  const stacks = rows.map((row) => stackAt(ship, { bay, row, deck }));
  const cellButton = (row: number, column: number, tier: number): ReactNode => {
    const cell = stacks[column]?.cells.find((other) => other.tier === tier);
    const marks =
      cell &&
      [
        (cell.plugGuessed ? '◦' : '•').repeat(cell.plugs ?? 0),
        cell.takes.includes('45') ? '45' : cell.takes.includes('fore') || cell.takes.includes('aft') ? '' : '40',
      ].join('');
    return (
      <button
        key={row}
        aria-label={`Row ${pad(row, 2)}, tier ${pad(tier, 2)} ${marks ?? ''}`.trim()}
        aria-pressed={cell !== undefined}
        onClick={() => onPress({ bay, row, deck, tier })}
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

const LIMITS = {
  max20Fore: '20 ft fore, t',
  max20Aft: '20 ft aft, t',
  max40: '40 ft, t',
  max45: '45 ft, t',
  maxHeight: 'Height, m',
};

/** With the limit that both ends share given to each, so that one end can be edited or cleared alone. */
const byEnds = ({ max20, ...stack }: Stack): Stack => ({
  ...stack,
  max20Fore: stack.max20Fore ?? max20,
  max20Aft: stack.max20Aft ?? max20,
});

function edited(stack: Stack, fields: Partial<Stack>): Stack {
  const { max20Fore, max20Aft, ...rest } = { ...byEnds(stack), ...fields };
  return {
    ...rest,
    ...(max20Fore === max20Aft ? { max20: max20Fore } : { max20Fore, max20Aft }),
    // A height that is typed in holds for both ends.
    ...('maxHeight' in fields && { maxHeightFore: undefined, maxHeightAft: undefined }),
  };
}

/** The first line sets every stack of the level at once. */
function StackTable({ ship, change, bay, deck }: EditorProps & { bay: number; deck: boolean }): ReactNode {
  const own = [...ship.stacks.keys()]
    .filter((index) => ship.stacks[index].bay === bay && ship.stacks[index].deck === deck)
    .sort((a, b) => rowOrder(ship.stacks[a].row) - rowOrder(ship.stacks[b].row));
  const line = (name: string, stacks: number[]): ReactNode[] => {
    const shown = stacks.map((index) => byEnds(ship.stacks[index]));
    const value = <Name extends keyof Stack>(field: Name): Stack[Name] | undefined =>
      shown.every((stack) => stack[field] === shown[0][field]) ? shown[0]?.[field] : undefined;
    const set = (fields: Partial<Stack>): void =>
      change((draft) => stacks.forEach((index) => (draft.stacks[index] = edited(draft.stacks[index], fields))));
    const flag = (field: 'noDg' | 'hot', label: string): ReactNode => (
      <input
        type="checkbox"
        aria-label={`${name}: ${label}`}
        checked={value(field) ?? false}
        onChange={({ target }) => set({ [field]: target.checked || undefined })}
      />
    );
    return [
      name,
      <TextInput
        key="hatch"
        label={`${name}: cover`}
        value={value('hatch')}
        onChange={(hatch) => set({ hatch: hatch || undefined })}
      />,
      ...optionsOf(LIMITS).map(([field, label]) => (
        <NumberInput
          key={field}
          label={`${name}: ${label}`}
          value={value(field)}
          min={0.1}
          optional
          onChange={(limit) => set({ [field]: limit })}
        />
      )),
      ...(['base', 'y'] as const).map((field) => (
        <NumberInput
          key={field}
          label={`${name}: ${field}`}
          value={value(field)}
          optional
          onChange={(metres) => metres !== undefined && set({ [field]: metres })}
        />
      )),
      flag('noDg', 'no dangerous goods'),
      flag('hot', 'near heat'),
    ];
  };
  return (
    <Table
      label="Stacks"
      rows={[
        ['Row', 'Cover', ...Object.values(LIMITS), 'Base, m', 'TCG, m', 'No DG', 'Hot'],
        line('All', own),
        ...own.map((index) => line(pad(ship.stacks[index].row, 2), [index])),
      ]}
    />
  );
}

export function CellEditor({ ship, change }: EditorProps): ReactNode {
  const [wanted, setWanted] = useState(theView().bay);
  const [brush, setBrush] = useState<keyof typeof BRUSHES>('cell');
  const [deck, setDeck] = useState(true);
  const index = Math.max(
    0,
    ship.bays.findIndex(({ number }) => number === wanted),
  );
  const bay = ship.bays[index];
  const add = (number: number | undefined): void => {
    if (number === undefined) return;
    const even = number + (number % 2);
    if (!ship.bays.some((other) => other.number === even)) change((draft) => addBay(draft, even));
    setWanted(even);
  };
  const adder = (
    <NumberField
      key={ship.bays.length}
      label="Add 40 ft bay number"
      value={undefined}
      min={2}
      max={998}
      whole
      optional
      onChange={add}
    />
  );
  if (!bay) return adder;
  return (
    <>
      <div className="toolbar wrap ends">
        <Choice
          label="Bay to edit"
          value={bay.number}
          options={ship.bays.map(({ number }) => [number, `Bay ${pad(number, 2)}`])}
          onChange={setWanted}
        />
        <NumberField label="LCG, m" value={bay.x} onChange={(x) => change((draft) => (draft.bays[index].x = x!))} />
        <NumberField
          label="Hold number"
          value={bay.hold}
          min={0}
          whole
          optional
          onChange={(hold) => change((draft) => (draft.bays[index].hold = hold))}
        />
        {adder}
        <button onClick={() => change((draft) => removeBay(draft, bay.number))}>Remove this bay</button>
      </div>
      <div className="cell-editor">
        <div>
          <Segments label="What a click changes" value={brush} options={optionsOf(BRUSHES)} onChange={setBrush} />
          {[true, false].map((level) => (
            <Grid
              key={String(level)}
              ship={ship}
              bay={bay.number}
              deck={level}
              onPress={(place) => change((draft) => brushOn(draft, place, brush))}
            />
          ))}
        </div>
        <div>
          <Segments
            label="Stacks to list"
            value={deck}
            options={[
              [true, 'Deck stacks'],
              [false, 'Hold stacks'],
            ]}
            onChange={setDeck}
          />
          <StackTable ship={ship} change={change} bay={bay.number} deck={deck} />
          <p className="note">Deck stacks stand on the cover that closes the hold stacks with the same cover name.</p>
        </div>
      </div>
    </>
  );
}
