import { useEffect, useState, type ReactNode } from 'react';
import { portCode } from '../../../formats/source';
import { withShip } from '../../../model/edits';
import { newPlan } from '../../../model/plan';
import {
  DIMENSION_RANGES,
  dimensionsProblem,
  emptyShip,
  shipFromDimensions,
  type MainDimensions,
} from '../../../stability/design/newShip';
import { reportError } from '../../../store/notices';
import { show } from '../../../store/opening';
import { thePlan } from '../../../store/plan';
import { keepInLibrary, libraryShips } from '../../../store/ships';
import { closeDialog, setView } from '../../../store/view';
import { Dialog } from '../../parts/Dialog';
import { Field, NumberField, optionsOf, Segments } from '../../parts/fields';

const STARTS = { dimensions: 'From main dimensions', nothing: 'From nothing' };
const LABELS: Record<keyof MainDimensions, string> = {
  length: 'Length between perpendiculars, m',
  beam: 'Beam, m',
  depth: 'Depth, m',
  deckTiers: 'Tiers on deck',
  covers: 'Covers across a bay',
};
const PANAMAX: MainDimensions = { length: 245, beam: 32.6, depth: 19.3, deckTiers: 6, covers: 3 };

export function NewShipDialog(): ReactNode {
  const [start, setStart] = useState<keyof typeof STARTS>('dimensions');
  const [name, setName] = useState('');
  const [dimensions, setDimensions] = useState(PANAMAX);
  const [bays, setBays] = useState(8);
  const [rotation, setRotation] = useState(() =>
    thePlan()
      .calls.map(({ port }) => port)
      .join(' '),
  );
  const [taken, setTaken] = useState<string[]>([]);
  useEffect(() => void libraryShips().then((ships) => setTaken(ships.map((json) => JSON.parse(json).name))), []);
  const ports = rotation.split(/[\s,;]+/).flatMap((port) => portCode(port) ?? []);
  const problem = taken.includes(name.trim())
    ? 'The library has a ship of this name.'
    : ports.length < 2
      ? 'A voyage needs two ports or more.'
      : start === 'dimensions' && dimensionsProblem(dimensions);
  const create = (): void => {
    const ship = start === 'nothing' ? emptyShip(name.trim(), bays) : shipFromDimensions(name.trim(), dimensions);
    closeDialog();
    show('New ship', withShip(newPlan({ ...ship, tanks: [] }, ports), ship));
    if (start === 'nothing') setView({ bay: ship.bays[0].number, dialog: 'ship' });
    else keepInLibrary(ship).catch(reportError);
  };
  return (
    <Dialog
      title="New ship"
      actions={
        <button className="primary" disabled={!name.trim() || Boolean(problem)} onClick={create}>
          Create
        </button>
      }
    >
      <Field label="Name">
        <input value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Field label="Ports in order">
        <input size={44} value={rotation} onChange={({ target }) => setRotation(target.value)} />
      </Field>
      <Segments label="How to start" value={start} options={optionsOf(STARTS)} onChange={setStart} />
      {start === 'nothing' ? (
        <>
          <NumberField label="40 ft bays" value={bays} min={1} max={30} whole onChange={(count) => setBays(count!)} />
          <p className="note">The ship editor opens next: paint one bay, and copy it to the others.</p>
        </>
      ) : (
        <>
          <div className="toolbar wrap ends">
            {optionsOf(LABELS).map(([field, label]) => (
              <NumberField
                key={field}
                label={label}
                value={dimensions[field]}
                min={DIMENSION_RANGES[field][0]}
                max={DIMENSION_RANGES[field][1]}
                whole={field === 'deckTiers' || field === 'covers'}
                onChange={(value) => setDimensions({ ...dimensions, [field]: value })}
              />
            ))}
          </div>
          <p className="note">
            Slots, limits, plugs, tanks and hydrostatics will be those of a typical ship, and are marked as estimates.
          </p>
        </>
      )}
      {problem && (
        <p className="banner error" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
