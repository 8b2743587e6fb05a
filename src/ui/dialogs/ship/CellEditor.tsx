import { useState, type ReactNode } from 'react';
import { addBay, removeBay } from '../../../model/shipEdits';
import { paint, type Brush } from '../../../model/shipPainting';
import { pad, rowOrder } from '../../../model/slots';
import type { Stack } from '../../../model/types';
import { theView } from '../../../store/view';
import { Table } from '../../parts/tables';
import { Choice, NumberField, NumberInput, optionsOf, Segments, TextInput } from '../../parts/fields';
import { BayTools } from './BayTools';
import { CellGrid } from './CellGrid';
import type { EditorProps } from './editorProps';

const BRUSHES: Record<Brush, string> = { cell: 'Cells', plug: 'Plugs', twenty: '20 ft', long: '45 ft' };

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
  const [brush, setBrush] = useState<Brush>('cell');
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
      <BayTools key={`${bay.number} of ${ship.bays.length}`} ship={ship} change={change} bay={bay.number} />
      <div className="cell-editor">
        <div>
          <Segments
            label="What a click or a drag changes"
            value={brush}
            options={optionsOf(BRUSHES)}
            onChange={setBrush}
          />
          {[true, false].map((level) => (
            <CellGrid
              key={String(level)}
              ship={ship}
              bay={bay.number}
              deck={level}
              onPaint={(from, to) => change((draft) => paint(draft, brush, from, to))}
            />
          ))}
          <p className="note">Drag over cells to paint them. Start on a painted one to clear them.</p>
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
