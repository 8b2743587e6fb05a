import { useState, type ReactNode } from 'react';
import { portCode } from '../../formats/source';
import { callHasCargo, canSwapCalls, insertCall, removeCall, swapCalls, withShip } from '../../model/edits';
import { DEFAULT_CRANES, newPlan } from '../../model/plan';
import { isLocked } from '../../model/sailed';
import { show } from '../../store/opening';
import { edit, thePlan, usePlan } from '../../store/plan';
import { closeDialog, openDialog } from '../../store/view';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import { Field, NumberInput, TextInput } from '../parts/fields';
import { LockedBanner } from '../parts/LockedBanner';
import { usePortNames } from '../parts/portNames';

export function RotationDialog(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const [port, setPort] = useState('');
  const nameOf = usePortNames();
  const lastLocked = plan.calls.findLastIndex((_, call) => isLocked(plan, call));
  const swap = (first: number, label: string, arrow: string): ReactNode => (
    <button
      aria-label={label}
      disabled={!canSwapCalls(plan, first) || first <= lastLocked}
      onClick={() => edit('Reorder the rotation', (draft) => swapCalls(draft, first))}
    >
      {arrow}
    </button>
  );
  const rows = plan.calls.map((call, index) => [
    index + 1,
    <TextInput
      key="port"
      label={`Port of call ${index + 1}`}
      value={call.port}
      disabled={index <= lastLocked}
      onChange={(name) => portCode(name) && edit('Rename a port', ({ calls }) => (calls[index].port = portCode(name)!))}
    />,
    <span key="name" className="wrapping">
      {nameOf(call.port)}
    </span>,
    <NumberInput
      key="draft"
      label={`Greatest draft at ${call.port}`}
      value={call.maxDraft}
      min={1}
      optional
      placeholder="none"
      onChange={(value) => edit('Set the draft limit', ({ calls }) => (calls[index].maxDraft = value))}
    />,
    <NumberInput
      key="cranes"
      label={`Cranes at ${call.port}`}
      value={call.cranes ?? DEFAULT_CRANES}
      min={1}
      max={10}
      whole
      onChange={(value) => edit('Set cranes', ({ calls }) => (calls[index].cranes = value))}
    />,
    <span key="order" className="buttons">
      {swap(index - 1, `Call at ${call.port} earlier`, '↑')}
      {swap(index, `Call at ${call.port} later`, '↓')}
      <button
        aria-label={`Remove ${call.port}`}
        disabled={plan.calls.length === 1 || index <= lastLocked || callHasCargo(plan, index)}
        onClick={() => edit('Remove a call', (draft) => removeCall(draft, index))}
      >
        Remove
      </button>
    </span>,
  ]);
  return (
    <Dialog title="Rotation and ports">
      <Field label="Voyage">
        <TextInput
          value={plan.voyage}
          onChange={(name) => edit('Rename the voyage', (draft) => (draft.voyage = name))}
        />
      </Field>
      <Table label="Calls" rows={[['Call', 'Port', 'Name', 'Draft limit, m', 'Cranes', 'Order'], ...rows]} />
      <LockedBanner call={lastLocked} />
      <form
        className="toolbar"
        onSubmit={(event) => (
          event.preventDefault(),
          edit('Add a call', (draft) => insertCall(draft, draft.calls.length, portCode(port)!)),
          setPort('')
        )}
      >
        <input
          aria-label="New port"
          placeholder="Port, such as NLRTM"
          value={port}
          onChange={({ target }) => setPort(target.value)}
        />
        <button disabled={!portCode(port)}>Add call</button>
      </form>
      <p className="note">
        These buttons correct the order at once. To change it where there is cargo, and see the cost first:{' '}
        <button className="link" onClick={() => openDialog('scheduleChange')}>
          swap, omit or add a port
        </button>
      </p>
    </Dialog>
  );
}

export function NewVoyageDialog(): ReactNode {
  const [name, setName] = useState('');
  const [text, setText] = useState('');
  const ports = text.split(/[\s,;]+/).flatMap((port) => portCode(port) ?? []);
  const { ship } = thePlan();
  const create = (): void => {
    closeDialog();
    show('New voyage', withShip(newPlan({ ...ship, tanks: [] }, ports, name), ship));
  };
  return (
    <Dialog
      title="New voyage"
      actions={
        <button className="primary" disabled={ports.length < 2} onClick={create}>
          Start
        </button>
      }
    >
      <p>{ship.name} starts empty. For another ship, choose her in the ship library first.</p>
      <Field label="Voyage">
        <input value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Field label="Ports in order">
        <input placeholder="CNSHA SGSIN NLRTM" value={text} onChange={({ target }) => setText(target.value)} />
      </Field>
    </Dialog>
  );
}
