import type { ReactNode } from 'react';
import { massOf, teuOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { groupBy, sum, unique } from '../../model/math';
import { loadsAt } from '../../model/plan';
import { usedOnLeg } from '../../model/schedule';
import { capacityTeu } from '../../model/slots';
import type { Box } from '../../model/types';
import { percent, tonnes, whole } from '../../model/words';
import { isError } from '../../rules/faults';
import { COMMANDS } from '../../store/commands';
import { useLive } from '../../store/live';
import { useShownPlan, useShownStowage, useView } from '../../store/view';
import type { CallFigures } from '../../worker/mirror';
import { metresOrUnknown } from '../parts/figures';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Table } from '../parts/tables';
import { CommandButton } from '../parts/commands';
import { Plot } from '../parts/Plot';
import { RoomLeft } from './voyage/RoomLeft';

const CHARTS = [
  ['GM, m', 'gm', false],
  ['Trim by the stern, m', 'trim', false],
  ['Ballast, t', 'ballast', true],
  ['Restows', 'restows', true],
] as const;

function Totals(): ReactNode {
  const { calls } = useShownPlan();
  const boxes = useShownStowage()
    .manifest()
    .map(({ box }) => box);
  const types = unique(boxes.map(tradeName)).sort();
  const row = (name: string, some: Box[]): ReactNode[] => {
    const byType = groupBy(some, tradeName);
    return [
      name,
      ...types.map((type) => byType.get(type)?.length ?? ''),
      whole(some.length),
      whole(sum(some, teuOf)),
      tonnes(sum(some, massOf)),
    ];
  };
  const ports = [...groupBy(boxes, ({ discharge }) => discharge)].sort(([a], [b]) => a - b);
  return (
    <Table
      label="Totals by port and type"
      rows={[
        ['For', ...types, 'Boxes', 'TEU', 'Weight'],
        ...ports.map(([call, some]) => row(calls[call].port, some)),
        row('All', boxes),
      ]}
    />
  );
}

const ErrorCount = ({ errors }: { errors: number }): ReactNode => (
  <span className={errors ? 'bad' : ''}>
    {errors > 0 && <SeverityIcon severity="error" />}
    {errors}
  </span>
);

function Arrivals({ legs }: { legs: [number, CallFigures][] }): ReactNode {
  const plan = useShownPlan();
  const rows = legs.flatMap(([index, { arrival, elsewhere }]) => {
    const call = plan.calls[index + 1];
    if (!arrival || !call) return [];
    const known = arrival.condition.inTable ? arrival.condition : undefined;
    const used = usedOnLeg(plan, index + 1, 'fuel');
    return [
      [
        call.port,
        call.eta?.replace('T', ' '),
        used === undefined ? 'not given' : tonnes(used),
        arrival.fuel === undefined || used === undefined ? 'unknown' : tonnes(arrival.fuel),
        metresOrUnknown(known ? Math.max(known.draftAft, known.draftFore) : null),
        metresOrUnknown(known?.gm ?? null),
        metresOrUnknown(known?.trim ?? null),
        <ErrorCount
          key="errors"
          errors={elsewhere.filter((fault) => fault.moment === 'arrival' && isError(fault)).length}
        />,
      ],
    ];
  });
  const head = ['Arrival', 'ETA', 'Fuel used', 'Fuel left', 'Draft', 'GM', 'Trim', 'New errors'];
  return (
    rows.length > 0 && (
      <>
        <h3>Arrivals</h3>
        <Table label="Arrivals" rows={[head, ...rows]} />
      </>
    )
  );
}

function CargoWork({ legs }: { legs: [number, CallFigures][] }): ReactNode {
  const { calls } = useShownPlan();
  const share = (value: number | null): string => (value === null ? 'unknown' : `${percent(value)}%`);
  const rows = legs.flatMap(([index, { work }]) =>
    work
      ? [
          [
            calls[index].port,
            metresOrUnknown(work.gm),
            metresOrUnknown(work.draft),
            share(work.shear),
            share(work.bending),
          ],
        ]
      : [],
  );
  const head = ['Worst of cargo work', 'GM', 'Draft', 'Shear', 'Bending'];
  return rows.length > 0 && <Table label="Cargo work" rows={[head, ...rows]} />;
}

export default function VoyagePage(): ReactNode {
  const plan = useShownPlan();
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const legs = useLive((live) => live.voyage).flatMap((figures, index): [number, CallFigures][] =>
    figures && plan.calls[index] ? [[index, figures]] : [],
  );
  const capacity = capacityTeu(plan.ship);
  const rows = legs.map(([index, { teu, cargo, ashore, restows, errors, ballast, gm, trim }]) => [
    plan.calls[index].port,
    whole(loadsAt(plan, index).length),
    whole(ashore),
    whole(restows),
    `${whole(teu)} (${whole((100 * teu) / (capacity || 1))}%)`,
    tonnes(cargo),
    `${whole(ballast)} t`,
    metresOrUnknown(gm),
    metresOrUnknown(trim),
    <ErrorCount key="errors" errors={errors} />,
  ]);
  const limitLines = (field: 'gm' | 'trim'): [number, number][][] =>
    [0, 1].map((side) =>
      legs.flatMap(([index, { limits }]): [number, number][] =>
        limits && Number.isFinite(limits[field][side]) ? [[index, limits[field][side]]] : [],
      ),
    );
  return (
    <div className="scroller card voyage" role="region" aria-label="Voyage" tabIndex={0}>
      <div className="charts">
        {CHARTS.filter(([, field]) => field === 'restows' || plan.ship.hydrostatics).map(([title, field, bars]) => (
          <Plot
            key={field}
            title={title}
            bars={bars}
            limits={bars ? [] : limitLines(field)}
            points={legs.map(([index, figures]) => [index, figures[field] ?? 0])}
            ticks={legs.map(([index]) => [index, plan.calls[index].port])}
          />
        ))}
      </div>
      <Table
        label="Departures"
        rows={[['Departure', 'Loads', 'Ashore', 'Restows', 'TEU', 'Cargo', 'Ballast', 'GM', 'Trim', 'Errors'], ...rows]}
      />
      <RoomLeft />
      <Arrivals legs={legs} />
      <p>
        <CommandButton command={COMMANDS.schedule} />
      </p>
      <CargoWork legs={legs} />
      <h3>
        On board on {phase}, {plan.calls[call].port}
      </h3>
      <Totals />
    </div>
  );
}
