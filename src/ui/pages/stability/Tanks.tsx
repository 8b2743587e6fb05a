import { useRef, useState, type ReactNode } from 'react';
import { setFillings } from '../../../model/edits';
import { round, sum } from '../../../model/math';
import { capacityOf, densityOf, isSlack } from '../../../model/tanks';
import { tanksAt } from '../../../model/timeline';
import type { Plan, Tank } from '../../../model/types';
import { fixed, whole } from '../../../model/words';
import { ballastIn, twinsOf } from '../../../stability/weights';
import { edit } from '../../../store/plan';
import { mayEdit } from '../../../store/task';
import { useView } from '../../../store/view';
import { Empty } from '../../parts/Empty';
import { Table } from '../../parts/tables';
import { Check, NumberInput } from '../../parts/fields';

const signed = (tonnes: number): string =>
  Math.abs(tonnes) < 0.5 ? '' : `${tonnes > 0 ? '+' : '−'}${whole(Math.abs(tonnes))}`;

function Density({ tank, reported }: { tank: Tank; reported?: number | null }): ReactNode {
  const text = fixed(reported ?? densityOf(tank), 3);
  return reported || (tank.density && !tank.densityAssumed) ? (
    text
  ) : (
    <abbr title="A typical density: her tables give none">≈{text}</abbr>
  );
}

export function Tanks({ plan }: { plan: Plan }): ReactNode {
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const [twinned, setTwinned] = useState(true);
  /** One pull of a slider is one step of undo. */
  const stroke = useRef({});
  const { tanks } = plan.ship;
  if (!tanks.length) return <Empty>This ship has no tanks. Add them in the ship editor.</Empty>;
  const [fillings, onArrival] = [tanksAt(plan, call, phase), tanksAt(plan, call, 'arrival')];
  const capacities = tanks.map((tank, index) => capacityOf(tank, plan.densities?.[index]));
  const slack = tanks.map((tank, index) => isSlack(tank, fillings[index], plan.densities?.[index]));
  const ballast = [...tanks.keys()].filter((tank) => tanks[tank].holds === 'ballast');
  const set = (tank: number, tonnes: number, pull?: unknown): void => {
    const twin = twinned ? twinsOf(plan.ship)[tank] : tank;
    const next = fillings.map((filling, index) =>
      index === tank || index === twin ? Math.min(tonnes, capacities[index]) : filling,
    );
    if (mayEdit()) edit(`Fill ${tanks[tank].name}`, (draft) => setFillings(draft, call, phase, next), pull);
  };
  const row = ({ name, holds }: Tank, tank: number): ReactNode[] => [
    <span key="name" title={`${name}: ${whole(capacities[tank])} t when full`}>
      {name}
    </span>,
    holds,
    <Density key="density" tank={tanks[tank]} reported={plan.densities?.[tank]} />,
    <input
      key="slider"
      type="range"
      className={holds}
      aria-label={`${name}, per cent`}
      min={0}
      max={100}
      value={(100 * fillings[tank]) / capacities[tank]}
      onPointerDown={() => (stroke.current = {})}
      onChange={({ target }) => set(tank, round((capacities[tank] * target.valueAsNumber) / 100, 1), stroke.current)}
    />,
    <span key="share" className={slack[tank] ? 'slack' : undefined}>
      {slack[tank] && 'slack '}
      {fixed((100 * fillings[tank]) / capacities[tank], 0)}
    </span>,
    <NumberInput
      key="tonnes"
      label={`${name}, tonnes`}
      value={round(fillings[tank], 1)}
      min={0}
      max={Math.max(round(capacities[tank], 1), round(fillings[tank], 1))}
      onChange={(tonnes) => set(tank, tonnes!)}
    />,
    signed(fillings[tank] - onArrival[tank]),
  ];
  const pumped = sum(ballast, (tank) => Math.abs(fillings[tank] - onArrival[tank]));
  return (
    <section className="tanks">
      <div className="toolbar">
        <p>
          Ballast {whole(ballastIn(plan.ship, fillings))} t · {ballast.filter((tank) => slack[tank]).length} slack ·{' '}
          {phase === 'departure' ? `${whole(pumped)} t to pump` : 'on arrival'}
        </p>
        <Check label="Twins together" checked={twinned} onChange={setTwinned} />
      </div>
      <div className="scroller">
        <Table label="Tanks" rows={[['Tank', 'Holds', 't/m³', 'Filling', '%', 't', 'Pump'], ...tanks.map(row)]} />
      </div>
    </section>
  );
}
