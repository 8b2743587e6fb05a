import { useState, type ReactNode } from 'react';
import { portCode } from '../../formats/source';
import { loadsAt } from '../../model/plan';
import { hasSailed } from '../../model/sailed';
import type { ScheduleChange } from '../../model/scheduleChange';
import type { Plan } from '../../model/types';
import { counted } from '../../model/words';
import { thePlan } from '../../store/plan';
import { review } from '../../store/review';
import { closeDialog } from '../../store/view';
import { Dialog } from '../parts/Dialog';
import { Choice, Field, Segments } from '../parts/fields';

type Kind = ScheduleChange['kind'];

const KINDS: [Kind, string][] = [
  ['swap', 'Swap two ports'],
  ['omit', 'Omit a port'],
  ['add', 'Add a port'],
];

function labelOf({ calls }: Plan, change: ScheduleChange): string {
  if (change.kind === 'add') return `Add ${change.port}`;
  const { port } = calls[change.call];
  return change.kind === 'omit' ? `Omit ${port}` : `Call at ${calls[change.call + 1].port} before ${port}`;
}

function firstChoice(kind: Kind, call: number, ahead: readonly number[]): ScheduleChange {
  if (kind === 'swap') return { kind, call };
  if (kind === 'add') return { kind, call, port: '', cargoOf: undefined };
  return { kind, call, cargoTo: ahead.includes(call + 1) ? call + 1 : call - 1, loadsTo: undefined };
}

/** Swaps, omits or adds a call that she has still to make. */
export function ScheduleChangeDialog(): ReactNode {
  const plan = thePlan();
  const { calls } = plan;
  const ahead = [...calls.keys()].filter((call) => !hasSailed(plan, call));
  const [change, setChange] = useState(firstChoice(ahead.length > 1 ? 'swap' : 'add', ahead[0] ?? calls.length, ahead));
  const { kind, call } = change;
  const named = (at: number): [number, string] => [at, `${at + 1}. ${calls[at].port}`];
  const others = ahead.filter((at) => at !== call).map(named);
  const choices: Record<Kind, [number, string][]> = {
    swap: ahead.slice(0, -1).map((at) => [at, `${calls[at].port} and ${calls[at + 1].port}`]),
    omit: ahead.map(named),
    add: [...ahead.map((at): [number, string] => [at, `before ${named(at)[1]}`]), [calls.length, 'at the end']],
  };
  const request = change.kind === 'add' ? { ...change, port: portCode(change.port) ?? '' } : change;
  const show = (): void => (closeDialog(), void review(labelOf(plan, request), { kind: 'schedule', change: request }));
  const inbound = Object.values(plan.boxes).filter(({ discharge }) => discharge === call);
  return (
    <Dialog
      title="Change the schedule"
      actions={
        <button className="primary" disabled={request.kind === 'add' && !request.port} onClick={show}>
          Show the cost
        </button>
      }
    >
      <Segments
        label="Change"
        value={kind}
        options={KINDS.filter(([each]) => each === 'add' || ahead.length > 1)}
        onChange={(next) => setChange(firstChoice(next, choices[next][0][0], ahead))}
      />
      {change.kind === 'add' && (
        <Field label="New port">
          <input
            placeholder="NLRTM"
            value={change.port}
            onChange={({ target }) => setChange({ ...change, port: target.value })}
          />
        </Field>
      )}
      <Field label={kind === 'swap' ? 'Ports' : kind === 'omit' ? 'Port' : 'Where'}>
        <Choice
          value={call}
          options={choices[kind]}
          onChange={(next) => setChange(kind === 'add' ? { ...change, call: next } : firstChoice(kind, next, ahead))}
        />
      </Field>
      {change.kind === 'omit' && (
        <>
          <Field label={`Its cargo (${counted(inbound.length, 'box')}) goes to`}>
            <Choice value={change.cargoTo} options={others} onChange={(cargoTo) => setChange({ ...change, cargoTo })} />
          </Field>
          <Field label={`Its loads (${counted(loadsAt(plan, call).length, 'box')})`}>
            <Choice
              value={change.loadsTo}
              options={[
                [undefined, 'roll to another ship'],
                ...others.map(([at, name]) => [at, `are loaded at ${name}`] as const),
              ]}
              onChange={(loadsTo) => setChange({ ...change, loadsTo })}
            />
          </Field>
        </>
      )}
      {change.kind === 'add' && (
        <Field label="It takes the cargo for">
          <Choice
            value={change.cargoOf}
            options={[[undefined, 'no other port'], ...ahead.map(named)]}
            onChange={(cargoOf) => setChange({ ...change, cargoOf })}
          />
        </Field>
      )}
      <p className="note">Planned loads keep their slots where they can. Nothing changes until you accept.</p>
    </Dialog>
  );
}
