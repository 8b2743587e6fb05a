import { useRef, useState, type ReactNode } from 'react';
import { range, round } from '../../model/math';
import { pad } from '../../model/slots';
import { tanksAt } from '../../model/timeline';
import type { Limits, Plan } from '../../model/types';
import { fixed, metres, whole } from '../../model/words';
import { twinsOf } from '../../stability/weights';
import { COMMANDS, REPAIR_COMMANDS } from '../../store/commands';
import { useLive } from '../../store/live';
import { edit } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { useShownPlan, useView } from '../../store/view';
import { Empty, Facts, SeverityIcon, Table } from '../parts/bits';
import { CommandButton } from '../parts/commands';
import { Check, NumberField, NumberInput } from '../parts/fields';
import { Plot } from '../parts/Plot';

function Tanks({ plan }: { plan: Plan }): ReactNode {
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const [twinned, setTwinned] = useState(true);
  /** One pull of a slider is one step of undo. */
  const stroke = useRef({});
  const { tanks } = plan.ship;
  const fillings = tanksAt(plan, call, phase);
  const set = (tank: number, tonnes: number, pull?: unknown): void => {
    const twin = twinned ? twinsOf(plan.ship)[tank] : tank;
    const next = fillings.map((filling, index) =>
      index === tank || index === twin ? Math.min(tonnes, tanks[index].capacity) : filling,
    );
    // The tanks on arrival are those with which the ship left the call before.
    const owner = (draft: Plan): { tanks?: (number | null)[] } =>
      phase === 'departure' ? draft.calls[call] : (draft.calls[call - 1] ?? draft.arrival);
    if (mayEdit()) edit(`Fill ${tanks[tank].name}`, (draft) => (owner(draft).tanks = next), pull);
  };
  const rows = tanks.map(({ name, capacity, holds }, tank) => [
    name,
    <input
      key="slider"
      type="range"
      className={holds}
      aria-label={`${name}, per cent`}
      min={0}
      max={100}
      value={(100 * fillings[tank]) / capacity}
      onPointerDown={() => (stroke.current = {})}
      onChange={({ target }) => set(tank, round((capacity * target.valueAsNumber) / 100, 1), stroke.current)}
    />,
    <NumberInput
      key="tonnes"
      label={`${name}, tonnes`}
      value={round(fillings[tank], 1)}
      min={0}
      max={capacity}
      onChange={(tonnes) => set(tank, tonnes!)}
    />,
    whole(capacity),
  ]);
  return (
    <section className="tanks">
      <div className="toolbar">
        <h3>Tanks on {phase}</h3>
        <Check label="Twins together" checked={twinned} onChange={setTwinned} />
        <CommandButton command={COMMANDS.ballast} className="primary" />
      </div>
      <div className="scroller">
        {tanks.length ? (
          <Table label="Tanks" rows={[['Tank', 'Filling', 't', 'of'], ...rows]} />
        ) : (
          <Empty>This ship has no tanks. Add them in the ship editor.</Empty>
        )}
      </div>
    </section>
  );
}

function LimitFields({ plan }: { plan: Plan }): ReactNode {
  const call = useView((view) => view.call);
  const { minGm, maxGm, trim, maxHeel } = plan.limits;
  const set = (change: Partial<Limits>): unknown =>
    mayEdit() && edit('Set limits', ({ limits }) => Object.assign(limits, change));
  const setTrim = (min: number | undefined, max: number | undefined): unknown =>
    set({ trim: min === undefined || max === undefined ? undefined : [min, max] });
  return (
    <section className="limits">
      <NumberField
        label="GM at least, m"
        value={minGm}
        min={0.15}
        max={maxGm}
        onChange={(value) => set({ minGm: value })}
      />
      <NumberField
        label="GM at most, m"
        value={maxGm}
        min={minGm}
        optional
        placeholder="none"
        onChange={(value) => set({ maxGm: value })}
      />
      <NumberField
        label="Heel at most, °"
        value={maxHeel}
        min={0.05}
        max={30}
        onChange={(value) => set({ maxHeel: value })}
      />
      <NumberField
        label="Trim from, m"
        value={trim?.[0]}
        max={trim?.[1]}
        optional
        placeholder="none"
        onChange={(value) => setTrim(value, trim?.[1] ?? Math.max(value ?? 0, 2))}
      />
      <NumberField
        label="Trim to, m"
        value={trim?.[1]}
        min={trim?.[0]}
        optional
        placeholder="none"
        onChange={(value) => setTrim(trim?.[0] ?? Math.min(value ?? 0, -2), value)}
      />
      <NumberField
        label={`Draft at ${plan.calls[call].port}, m`}
        value={plan.calls[call].maxDraft}
        min={1}
        optional
        placeholder="none"
        onChange={(value) => mayEdit() && edit('Set the draft limit', ({ calls }) => (calls[call].maxDraft = value))}
      />
      <p className="note">
        Trim is positive by the stern. The ship's own limits hold too, and the gauges show the stricter; her curve of
        required GM is in the{' '}
        <CommandButton command={COMMANDS.ship} className="link">
          ship editor
        </CommandButton>
        .
      </p>
    </section>
  );
}

export default function StabilityPage(): ReactNode {
  const plan = useShownPlan();
  const { curves = [], criteria = [] } = useLive((live) => live.analysis) ?? {};
  const condition = useLive(({ reading }) => reading?.condition);
  const { ship } = plan;
  if (!ship.hydrostatics) {
    return (
      <Empty>
        <p>This ship has no hydrostatics, so nothing is known of her stability or strength.</p>
        <CommandButton command={COMMANDS.estimate} />
        <CommandButton command={COMMANDS.ship} />
      </Empty>
    );
  }
  const bayTicks = ship.bays.toReversed().map(({ x, number }) => [x, pad(number, 2)] as const);
  const criteriaRows = criteria.map(({ name, value, required, unit }) => [
    name,
    <span key="value">
      {value < required && <SeverityIcon severity="error" />}
      {fixed(value, unit === '°' ? 0 : 3)} {unit}
    </span>,
    required,
  ]);
  return (
    <div className="stability">
      <div className="column">
        <Tanks plan={plan} />
        <LimitFields plan={plan} />
      </div>
      <div className="scroller card" role="region" aria-label="Strength and righting levers" tabIndex={0}>
        <div className="toolbar wrap">
          {REPAIR_COMMANDS.map((command) => (
            <CommandButton key={command.name} command={command} />
          ))}
        </div>
        {curves.map(({ title, points, limits }) => (
          <Plot
            key={title}
            {...{ title, points, limits }}
            ticks={limits.length ? bayTicks : range(7).map((step) => [10 * step, `${10 * step}°`])}
          />
        ))}
        {criteria.length > 0 ? (
          <Table label="IS Code criteria" rows={[['IS Code', 'Value', 'At least'], ...criteriaRows]} />
        ) : (
          <p className="note">The profile has no cross curves, so GZ is unknown.</p>
        )}
        {!ship.hydrostatics.sections.length && (
          <p className="note">The profile has no strength sections, so shear and bending are unknown.</p>
        )}
        {condition?.inTable && (
          <Facts
            rows={[
              ['KM', metres(condition.km)],
              ['KG', metres(condition.kg)],
              [
                'Free surface',
                ship.tanks.some(({ freeSurface }) => freeSurface)
                  ? metres(condition.freeSurface)
                  : 'not in the profile',
              ],
              ['Sight line', !ship.bridge && 'not checked: no bridge in the profile'],
              ['Lashing', ship.lashing ? 'checked by an estimate' : 'not checked: no data in the profile'],
            ]}
          />
        )}
        <p className="note">
          Bayplan is a planning aid, not a class-approved loading computer. Segregation goes by class; a substance's own
          entry in the Dangerous Goods List may be stricter.
        </p>
      </div>
    </div>
  );
}
