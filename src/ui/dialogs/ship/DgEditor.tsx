import type { ReactNode } from 'react';
import { groupBy, round } from '../../../model/math';
import { pad } from '../../../model/slots';
import type { Ship } from '../../../model/types';
import { HOUSE_LENGTH, PERMIT_CLASSES, permitOf, quartersOf } from '../../../rules/dg/bars';
import { Table } from '../../parts/tables';
import { Check, NumberField } from '../../parts/fields';
import '../../styles/dangerousGoods.css';
import type { EditorProps } from './editorProps';

/** A hold, or the deck above it: one line of a document of compliance. */
interface Space {
  name: string;
  bays: number[];
  deck: boolean;
}

function spacesOf(ship: Ship): Space[] {
  const holds = groupBy(ship.bays, ({ hold, number }) => hold ?? `bay ${number}`);
  return [...holds.values()].flatMap((inHold) =>
    [true, false].flatMap((deck) => {
      const bays = inHold
        .map(({ number }) => number)
        .filter((bay) => ship.stacks.some((stack) => stack.bay === bay && stack.deck === deck));
      const name = `${deck ? 'Deck' : 'Hold'}, ${bays.length > 1 ? 'bays' : 'bay'} ${bays.map((bay) => pad(bay, 2)).join(' ')}`;
      return bays.length ? [{ name, bays, deck }] : [];
    }),
  );
}

const classesIn = (ship: Ship, { bays, deck }: Space): string[] =>
  PERMIT_CLASSES.filter((hazard) => bays.every((bay) => permitOf(ship, { bay, deck })?.includes(hazard)));

function permit(ship: Ship, { bays, deck }: Space, classes: string[]): void {
  const others = (ship.dgPermits ?? []).filter((other) => other.deck !== deck || !bays.includes(other.bay));
  ship.dgPermits = [...others, ...bays.map((bay) => ({ bay, deck, classes }))];
}

function Permits({ ship, change }: EditorProps): ReactNode {
  const spaces = spacesOf(ship);
  const tick = (label: string, some: Space[], hazards: string[]): ReactNode => {
    const checked = some.every((space) => hazards.every((hazard) => classesIn(ship, space).includes(hazard)));
    const toggled = (space: Space): string[] =>
      PERMIT_CLASSES.filter((hazard) =>
        hazards.includes(hazard) ? !checked : classesIn(ship, space).includes(hazard),
      );
    const onChange = (): void => change((draft) => some.forEach((space) => permit(draft, space, toggled(space))));
    return <input key={label} type="checkbox" aria-label={label} checked={checked} onChange={onChange} />;
  };
  const row = (name: string, some: Space[]): ReactNode[] => [
    name,
    tick(`${name}: every class`, some, PERMIT_CLASSES),
    ...PERMIT_CLASSES.map((hazard) => tick(`${name}: class ${hazard}`, some, [hazard])),
  ];
  const [decks, holds] = [true, false].map((deck) => spaces.filter((space) => space.deck === deck));
  return (
    <div className="permits">
      <Table
        label="Permitted classes"
        rows={[
          ['Space', 'All', ...PERMIT_CLASSES],
          ...(holds.length ? [row('Every hold', holds)] : []),
          ...(decks.length ? [row('Every deck', decks)] : []),
          ...[...holds, ...decks].map((space) => row(space.name, [space])),
        ]}
      />
    </div>
  );
}

function Quarters({ ship, change }: EditorProps): ReactNode {
  const { quarters = [] } = ship;
  const aftmost = round((ship.bays.at(-1)?.x ?? 0) - 8);
  const start = (!quarters.length && quartersOf(ship)[0]) || { aftX: aftmost - HOUSE_LENGTH, foreX: aftmost };
  return (
    <>
      {quarters.map(({ aftX, foreX }, index) => (
        <div key={index} className="quarters">
          <NumberField
            label={`Quarters ${index + 1}: aft end, m`}
            value={aftX}
            onChange={(x) => change((draft) => (draft.quarters![index] = { aftX: x!, foreX: Math.max(x!, foreX) }))}
          />
          <NumberField
            label={`Quarters ${index + 1}: fore end, m`}
            value={foreX}
            onChange={(x) => change((draft) => (draft.quarters![index] = { aftX: Math.min(x!, aftX), foreX: x! }))}
          />
          <button onClick={() => change((draft) => draft.quarters!.splice(index, 1))}>Remove</button>
        </div>
      ))}
      <p className="toolbar">
        <button onClick={() => change((draft) => (draft.quarters = [...quarters, start]))}>Add living quarters</button>
        <span className="note">
          {quarters.length
            ? `Measured as the bays are: bay ${pad(ship.bays[0]?.number ?? 0, 2)} is at ${ship.bays[0]?.x ?? 0} m.`
            : ship.bridge
              ? `Until then they are taken to be the ${HOUSE_LENGTH} m abaft the bridge.`
              : 'Until then the distance from them is not checked.'}
        </span>
      </p>
    </>
  );
}

/** The living quarters, and the classes that each hold and deck may carry. */
export function DgEditor({ ship, change }: EditorProps): ReactNode {
  const setDocument = (on: boolean): void =>
    change((draft) =>
      on ? spacesOf(ship).forEach((space) => permit(draft, space, PERMIT_CLASSES)) : delete draft.dgPermits,
    );
  return (
    <>
      <Quarters ship={ship} change={change} />
      <Check label="Check the document of compliance" checked={ship.dgPermits !== undefined} onChange={setDocument} />
      {ship.dgPermits && (
        <>
          <p className="note">
            Tick what the document permits. Class 1 is all explosives but 1.4S; 3&lt;23 is class 3 with a flashpoint
            under 23 °C.
          </p>
          <Permits ship={ship} change={change} />
        </>
      )}
    </>
  );
}
