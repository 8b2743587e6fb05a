import { useState, type ReactNode } from 'react';
import { nameOf } from '../../model/box';
import { groupBy } from '../../model/math';
import { counted } from '../../model/words';
import { isError, type Fault } from '../../rules/faults';
import { ruleTitle } from '../../rules/list';
import { COMMANDS, REPAIR_COMMANDS } from '../../store/commands';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { goToCall, goToSlot, setView, theView, useView } from '../../store/view';
import { Empty, SeverityIcon } from '../parts/bits';
import { CommandButton } from '../parts/commands';
import { Choice } from '../parts/fields';
import { VirtualList } from '../parts/VirtualList';

// The lists whose rows lead to a place on the ship.

const ROW_HEIGHT = 52;
const FAULT_HEIGHT = 65;

function Row({
  icon,
  title,
  place,
  text,
  onClick,
}: {
  icon?: ReactNode;
  title: string;
  place?: string | null;
  text: string;
  onClick: () => void;
}): ReactNode {
  return (
    <button className="row finding" title={text} onClick={onClick}>
      <span>
        {icon}
        <b>{title}</b>
        <span className="mono figure">{place}</span>
      </span>
      <small>{text}</small>
    </button>
  );
}

export function FaultList(): ReactNode {
  const faults = useLive(({ analysis }) => analysis?.faults);
  const hasHull = usePlan(({ plan }) => plan.ship.hydrostatics !== undefined);
  const [wanted, setWanted] = useState<string>();
  if (!faults) return <Empty>Checking…</Empty>;
  if (!faults.length)
    return (
      <Empty>{hasHull ? 'No rule or limit is broken.' : 'No stack rule is broken. Stability is not checked.'}</Empty>
    );
  const byRule = groupBy(faults, ({ rule }) => rule);
  const rule = wanted && byRule.has(wanted) ? wanted : undefined;
  const errors = faults.filter(isError).length;
  const repairs = REPAIR_COMMANDS.filter(({ name }) => byRule.has(name));
  const go = ({ position, box }: Fault): void => (position ? goToSlot(position, box) : setView({ page: 'stability' }));
  return (
    <>
      <div className="toolbar wrap">
        {byRule.size > 1 && (
          <Choice
            label="Rule"
            value={rule}
            options={[
              [undefined, `${counted(errors, 'error')}, ${counted(faults.length - errors, 'warning')}`],
              ...[...byRule].map(([id, own]) => [id, `${ruleTitle(id)} (${own.length})`] as const),
            ]}
            onChange={setWanted}
          />
        )}
        {repairs.map((command) => (
          <CommandButton key={command.name} command={command} />
        ))}
        {faults.some(({ position }) => position === null) && <CommandButton command={COMMANDS.ballast} />}
      </div>
      <VirtualList items={rule ? byRule.get(rule)! : faults} rowHeight={FAULT_HEIGHT} label="Faults">
        {(fault) => (
          <Row
            icon={<SeverityIcon severity={fault.severity} />}
            title={ruleTitle(fault.rule)}
            place={fault.position}
            text={fault.message}
            onClick={() => go(fault)}
          />
        )}
      </VirtualList>
    </>
  );
}

const CAUSES = {
  hatch: 'Its hatch cover is opened',
  stack: 'It stands on a box that is lifted',
  shift: 'It is moved by the plan',
};

export function RestowList(): ReactNode {
  const restows = useLive(({ analysis }) => analysis?.restows) ?? [];
  const boxes = usePlan(({ plan }) => plan.boxes);
  if (!restows.length)
    return (
      <Empty>
        No box that stays on board is lifted at this call. Overstows, which cost restows at later calls, are under
        Faults.
      </Empty>
    );
  const go = (key: string, from: string): void => {
    goToCall(theView().call, 'arrival');
    goToSlot(from, key);
  };
  return (
    <VirtualList items={restows.filter(({ key }) => key in boxes)} rowHeight={ROW_HEIGHT} label="Restows">
      {({ key, from, to, cause }) => (
        <Row
          title={nameOf(boxes[key])}
          place={from}
          text={`${CAUSES[cause]}. It goes back ${to === from ? 'to the same slot' : `to ${to}`}.`}
          onClick={() => go(key, from)}
        />
      )}
    </VirtualList>
  );
}

export function DifferenceList(): ReactNode {
  const comparison = useView((view) => view.comparison);
  if (!comparison) return <Empty>No comparison is open.</Empty>;
  const { name, differences } = comparison;
  return (
    <>
      <p className="note">
        {counted(differences.length, 'difference')} from {name}. A solid frame is the slot here, a dashed one the slot
        there.{' '}
        <button className="link" onClick={() => setView({ comparison: undefined, right: 'faults' })}>
          Close
        </button>
      </p>
      <VirtualList items={differences} rowHeight={ROW_HEIGHT} label="Differences">
        {({ name: box, here, there, detail }) => (
          <Row title={box} place={here ?? there} text={detail} onClick={() => goToSlot(here ?? there!)} />
        )}
      </VirtualList>
    </>
  );
}
