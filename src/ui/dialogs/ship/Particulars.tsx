import type { ReactNode } from 'react';
import { maxOf, minOf, round } from '../../../model/math';
import type { Bridge, Ship } from '../../../model/types';
import { SHIP_ESTIMATES } from '../../../stability/estimates';
import { Check, Field, NumberField, optionsOf, TextInput } from '../../parts/fields';
import type { EditorProps } from './editorProps';
import { LashingEditor } from './LashingEditor';

const NAMES = { name: 'Name', imo: 'IMO number', callSign: 'Call sign' };
const BRIDGE = { x: 'Bridge at, m', eye: 'Eye above keel, m', bowX: 'Bow at, m', lengthOverall: 'Length overall, m' };

/** A start for the planner to correct. */
function someBridge({ bays, stacks }: Ship): Bridge {
  const [fore, aft] = [maxOf(bays, ({ x }) => x, 0), minOf(bays, ({ x }) => x, 0)];
  return {
    x: round(aft + 0.22 * (fore - aft)),
    eye: round(maxOf(stacks, ({ base, cells }) => base + 2.9 * cells.length, 0) + 4),
    bowX: round(fore + 25),
    lengthOverall: round(fore - aft + 40),
  };
}

function confirmPart(ship: Ship, part: Ship['estimated'][number]): void {
  ship.estimated = ship.estimated.filter((other) => other !== part);
  if (part === 'plugs') for (const { cells } of ship.stacks) for (const cell of cells) delete cell.plugGuessed;
}

export function Particulars({ ship, change }: EditorProps): ReactNode {
  const { bridge } = ship;
  return (
    <>
      <div className="fields">
        {optionsOf(NAMES).map(([field, label]) => (
          <Field key={field} label={label}>
            <TextInput value={ship[field]} onChange={(text) => change((draft) => (draft[field] = text))} />
          </Field>
        ))}
        {(['deck', 'hold'] as const).map((level) => (
          <NumberField
            key={level}
            label={`Heavy over light, ${level}: t allowed`}
            value={ship.weightOrder[level]}
            min={0}
            optional
            placeholder="no rule"
            onChange={(tonnes) => change((draft) => (draft.weightOrder[level] = tonnes))}
          />
        ))}
      </div>
      <Check
        label="Check the sight line from the bridge"
        checked={bridge !== undefined}
        onChange={(on) => change((draft) => (draft.bridge = on ? someBridge(ship) : undefined))}
      />
      <div className="fields">
        {bridge &&
          optionsOf(BRIDGE).map(([field, label]) => (
            <NumberField
              key={field}
              label={label}
              value={bridge[field]}
              onChange={(value) => change((draft) => (draft.bridge![field] = value!))}
            />
          ))}
      </div>
      <LashingEditor ship={ship} change={change} />
      {ship.estimated.map((part) => (
        <p key={part} className="toolbar">
          Marked as an estimate: {SHIP_ESTIMATES[part].what}.
          <button onClick={() => change((draft) => confirmPart(draft, part))}>
            I have checked this against the ship's papers
          </button>
        </p>
      ))}
    </>
  );
}
