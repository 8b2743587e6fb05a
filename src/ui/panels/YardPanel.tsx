import { useEffect, useState, type ReactNode } from 'react';
import { massOf, nameOf } from '../../model/box';
import { groupBy, maxOf, range } from '../../model/math';
import type { Stowed } from '../../model/stackContents';
import { changedCalls, withChanges } from '../../model/plan';
import type { Stowage } from '../../model/stowage';
import { counted, fixed } from '../../model/words';
import type { BayFront, YardPlan } from '../../planning/yard/bayFront';
import { EQUIPMENT, type Equipment } from '../../planning/yard/rehandles';
import { loadRank } from '../../rules/sequence';
import { applyCalls, planner } from '../../store/autoPlan';
import { reportError } from '../../store/notices';
import { planAsJson, usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { select, setView, useShownStowage, useView } from '../../store/view';
import { useColouring } from '../canvas/colouring';
import { Empty } from '../parts/bits';
import { Choice, NumberField } from '../parts/fields';
import { Plot } from '../parts/Plot';

const CELL = { width: 19, height: 13 };

/** Each yard row from the side, quay to the left. A box shows its turn in the order of loading. */
function YardRows({ loads }: { loads: Stowed[] }): ReactNode {
  const [colouring, selection] = [useColouring(), useView((view) => view.selection)];
  const rows = [
    ...groupBy(
      loads.filter(({ box }) => box.yard),
      ({ box }) => box.yard!.row,
    ),
  ].sort(([a], [b]) => a.localeCompare(b));
  return rows.map(([name, boxes]) => {
    const [slots, tiers] = [
      maxOf(boxes, ({ box }) => box.yard!.slot, 12),
      maxOf(boxes, ({ box }) => box.yard!.tier, 3),
    ];
    return (
      <svg
        key={name}
        className="yard-row"
        viewBox={`0 0 ${34 + slots * CELL.width} ${tiers * CELL.height + 6}`}
        role="img"
        aria-label={`Yard row ${name}: ${counted(boxes.length, 'box')} for this bay`}
      >
        <text x={0} y={tiers * CELL.height - 2}>
          {name}
        </text>
        {range(slots).map((slot) => (
          <line
            key={slot}
            className="rule"
            x1={34 + slot * CELL.width}
            x2={32 + (slot + 1) * CELL.width}
            y1={tiers * CELL.height + 1}
            y2={tiers * CELL.height + 1}
          />
        ))}
        {/* What they stand on is for other bays. */}
        {boxes.map(({ box: { key, yard } }) => (
          <rect
            key={key}
            className="other"
            x={34 + (yard!.slot - 1) * CELL.width}
            y={(tiers - yard!.tier + 1) * CELL.height}
            width={CELL.width - 1.5}
            height={Math.max(0, (yard!.tier - 1) * CELL.height - 1)}
          />
        ))}
        {boxes.map((stowed) => {
          const { box } = stowed;
          const [x, y] = [34 + (box.yard!.slot - 1) * CELL.width, (tiers - box.yard!.tier) * CELL.height];
          return (
            <g key={box.key} onClick={() => select([box.key])}>
              <title>{`${nameOf(box)}, ${fixed(massOf(box), 1)} t, to ${stowed.slot.code}`}</title>
              <rect
                className={selection.has(box.key) ? 'chosen' : ''}
                x={x}
                y={y}
                width={CELL.width - 1.5}
                height={CELL.height - 1}
                fill={colouring.of(box).colour}
              />
              <text className="ink" x={x + CELL.width / 2 - 1} y={y + 9.5} textAnchor="middle">
                {loads.indexOf(stowed) + 1}
              </text>
            </g>
          );
        })}
      </svg>
    );
  });
}

function FrontPlot({
  found,
  chosen,
  onChoose,
}: {
  found: BayFront;
  chosen: YardPlan | undefined;
  onChoose: (point: YardPlan) => void;
}): ReactNode {
  const { front, sweep, present } = found;
  const hasGm = present.gm !== null;
  const xy = (point: YardPlan): [number, number] => [point.rehandles, point.gm ?? present.centre - point.centre];
  const counts = [...new Set([...front, present].map(({ rehandles }) => rehandles))].sort((a, b) => a - b);
  return (
    <Plot
      title={`${hasGm ? 'GM' : 'Lowering of the cargo'} in m, against yard rehandles`}
      points={front.map(xy)}
      extent={[present, ...sweep].map(xy)}
      fromZero={false}
      ticks={[counts[0], counts.at(-1)!].map((count) => [count, String(count)])}
    >
      {(at) => (
        <>
          {sweep.map((point, index) => (
            <circle key={index} className="sweep-point" cx={at(xy(point)).x} cy={at(xy(point)).y} r={2.5} />
          ))}
          <text className="present" x={at(xy(present)).x} y={at(xy(present)).y + 5} textAnchor="middle">
            ×
          </text>
          {front.map((point) => (
            <circle
              key={point.rehandles}
              className="front-point"
              cx={at(xy(point)).x}
              cy={at(xy(point)).y}
              r={point === chosen ? 6.5 : 4.5}
              role="button"
              tabIndex={0}
              aria-pressed={point === chosen}
              aria-label={`${counted(point.rehandles, 'rehandle')}, ${fixed(xy(point)[1], 3)} m`}
              onClick={() => onChoose(point)}
              onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onChoose(point)}
            />
          ))}
        </>
      )}
    </Plot>
  );
}

const loadsOf = (stowage: Stowage, bay: number, call: number): Stowed[] =>
  (stowage.layout.stacksInBay.get(bay) ?? [])
    .flatMap((stack) => stowage.byStack[stack].filter(({ box }) => box.load === call))
    .sort((a, b) => loadRank(stowage, a) - loadRank(stowage, b));

export default function YardPanel(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const [call, bay, proposal] = [
    useView((view) => view.call),
    useView((view) => view.bay),
    useView((view) => view.proposal),
  ];
  const loads = loadsOf(useShownStowage(), bay, call);
  const busy = useTask(({ running }) => running !== undefined);
  const [equipment, setEquipment] = useState<Equipment>('straddle3');
  const [floor, setFloor] = useState<number>();
  const [found, setFound] = useState<BayFront>();
  const [point, setPoint] = useState<YardPlan>();
  const inYard = loads.some(({ box }) => box.yard);
  const chosen = proposal && point;

  useEffect(() => {
    let wanted = inYard && !busy;
    if (wanted)
      planner
        .ask((service) => service.yardFront(planAsJson(plan), call, bay, equipment, floor))
        .then((front) => wanted && setFound(front), reportError);
    return () => {
      if (wanted) setView({ proposal: undefined });
      wanted = false;
      setFound(undefined);
    };
  }, [plan, call, bay, equipment, floor, inYard, busy]);

  const choose = (next: YardPlan): void => {
    setPoint(next);
    setView({
      page: 'bay',
      phase: 'departure',
      proposal: changedCalls(
        plan,
        withChanges(
          plan,
          call,
          Object.entries(next.moves).map(([key, to]) => ({ box: plan.boxes[key], to })),
        ),
      ),
    });
  };
  if (!inYard)
    return (
      <Empty>
        {loads.length
          ? 'The loads of this bay have no yard positions. Give them in a load list\'s "yard" column, as in A12-03-2, or with Change boxes.'
          : 'Nothing is loaded into this bay at this call. Once something is, its yard rehandles can be traded against GM here.'}
      </Empty>
    );
  return (
    <div className="scroller card">
      <Choice
        label="Yard equipment"
        value={equipment}
        options={Object.entries(EQUIPMENT).map(([id, { label }]) => [id as Equipment, label])}
        onChange={setEquipment}
      />
      {plan.ship.hydrostatics && (
        <NumberField label="GM floor, m" value={floor} optional placeholder="none" onChange={setFloor} />
      )}
      {found ? (
        <>
          <FrontPlot found={found} chosen={chosen} onChoose={choose} />
          <p className="note">
            × is the plan now, with {counted(found.present.rehandles, 'rehandle')}; small dots are the weighted sweep.
            Stack complexity {found.complexity}.{found.front.length === 0 && ' No order reaches the GM floor.'}
          </p>
          <div className="toolbar">
            <span>
              {chosen
                ? `${counted(chosen.rehandles, 'rehandle')}, ${counted(Object.keys(chosen.moves).length, 'box')} moved`
                : 'Click a point to preview it.'}
            </span>
            {chosen && (
              <button className="primary" onClick={() => applyCalls('Load order for the yard', proposal)}>
                Apply
              </button>
            )}
          </div>
        </>
      ) : (
        <p className="note">Working out the trade-off…</p>
      )}
      <h3>Yard rows, quay to the left</h3>
      <YardRows loads={loads} />
    </div>
  );
}
