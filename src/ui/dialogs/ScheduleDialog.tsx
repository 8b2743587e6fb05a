import type { ReactNode } from 'react';
import { capacityFor, CONSUMABLE_NAMES, CONSUMABLES, stockOf, type Consumable } from '../../model/consumables';
import { releaseConsumables } from '../../model/edits';
import { timeConflicts, usedOnLeg } from '../../model/schedule';
import { SEA_WATER } from '../../model/setting';
import { tanksAt } from '../../model/timeline';
import type { Leg, Plan } from '../../model/types';
import { whole } from '../../model/words';
import { consumableBreaches } from '../../rules/voyage/consumables';
import { edit, usePlan } from '../../store/plan';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import { NumberField, NumberInput } from '../parts/fields';

const HEAD = [
  'Port',
  'Distance to it, nm',
  'Speed, kn',
  'Fuel used, t',
  'Water used, t',
  'ETA',
  'Fuel on arrival, t',
  'Fuel taken, t',
  'Water taken, t',
  'ETD',
  'Density, t/m³',
];

const change = (recipe: (draft: Plan) => unknown): void =>
  void edit('Change the schedule', (draft) => (releaseConsumables(draft), recipe(draft)));

function TimeInput({ plan, call, field }: { plan: Plan; call: number; field: 'eta' | 'etd' }): ReactNode {
  const { port, [field]: time } = plan.calls[call];
  const commit = (input: HTMLInputElement): void => {
    if (!input.reportValidity()) input.value = time ?? '';
    else if (input.value !== (time ?? '')) change(({ calls }) => (calls[call][field] = input.value || undefined));
  };
  return (
    <input
      key={time}
      type="datetime-local"
      aria-label={`${field.toUpperCase()} ${port}`}
      defaultValue={time}
      max="9999-12-31T23:59"
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
    />
  );
}

function rowOf(plan: Plan, call: number): ReactNode[] {
  const { port, leg, bunkers, waterDensity } = plan.calls[call];
  const legInput = (field: keyof Leg, label: string, min: number, placeholder?: string): ReactNode =>
    call > 0 && (
      <NumberInput
        label={`${label} to ${port}`}
        value={leg?.[field]}
        {...{ min, placeholder }}
        optional
        onChange={(value) => change(({ calls }) => ((calls[call].leg ??= {})[field] = value))}
      />
    );
  const used = (kind: Consumable, name: string): ReactNode => {
    const tonnes = usedOnLeg(plan, call, kind);
    return legInput(kind, `${name} used`, 0, tonnes === undefined ? undefined : whole(tonnes));
  };
  const taken = (kind: Consumable, name: string): ReactNode => (
    <NumberInput
      label={`${name} taken at ${port}`}
      value={bunkers?.[kind]}
      min={0}
      optional
      onChange={(value) => change(({ calls }) => ((calls[call].bunkers ??= {})[kind] = value))}
    />
  );
  const fuelKnown = capacityFor(plan.ship, 'fuel') > 0 && usedOnLeg(plan, call, 'fuel') !== undefined;
  return [
    port,
    legInput('distance', 'Distance', 0.1),
    legInput('speed', 'Speed', 0.1),
    used('fuel', 'Fuel'),
    used('water', 'Water'),
    <TimeInput key="eta" {...{ plan, call }} field="eta" />,
    fuelKnown ? whole(stockOf(plan.ship, tanksAt(plan, call, 'arrival'), 'fuel')) : 'unknown',
    taken('fuel', 'Fuel'),
    taken('water', 'Water'),
    <TimeInput key="etd" {...{ plan, call }} field="etd" />,
    <NumberInput
      key="density"
      label={`Water density at ${port}`}
      value={waterDensity}
      min={0.99}
      max={1.05}
      optional
      placeholder={String(SEA_WATER)}
      onChange={(value) => change(({ calls }) => (calls[call].waterDensity = value))}
    />,
  ];
}

export function ScheduleDialog(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const problems = [
    ...plan.calls.flatMap(({ port }, call) =>
      (['arrival', 'departure'] as const)
        .flatMap((phase) => consumableBreaches(plan, call, phase))
        .map(({ message }) => `${port}: ${message()}.`),
    ),
    ...timeConflicts(plan),
  ];
  return (
    <Dialog title="Schedule, fuel and water" size="wide">
      <div className="toolbar ends">
        {CONSUMABLES.map((kind) => (
          <NumberField
            key={kind}
            label={`Daily use of ${CONSUMABLE_NAMES[kind]} at sea, t`}
            value={plan.dailyUse?.[kind]}
            min={0}
            optional
            onChange={(value) => change((draft) => ((draft.dailyUse ??= {})[kind] = value))}
          />
        ))}
      </div>
      <div className="schedule table-frame">
        <Table label="Schedule" rows={[HEAD, ...plan.calls.map((_, call) => rowOf(plan, call))]} />
      </div>
      {problems.map((problem) => (
        <p key={problem} className="banner error">
          {problem}
        </p>
      ))}
      <p className="note">
        A row starts with the leg that leads to its port. Without a figure of its own, a leg uses the daily one for its
        time at sea: distance over speed, or else ETD to ETA. Give all times by one clock. The fuel and water that she
        starts with are on the Stability page, at the first arrival.
      </p>
    </Dialog>
  );
}
