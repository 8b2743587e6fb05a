import type { ReactNode } from 'react';
import { nameOf } from '../../model/box';
import { counted } from '../../model/words';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { goToCall, goToSlot, setView, theView, useView } from '../../store/view';
import { Empty } from '../parts/Empty';
import { SeverityIcon } from '../parts/SeverityIcon';
import { VirtualList } from '../parts/VirtualList';

// The lists whose rows lead to a place on the ship.

const ROW_HEIGHT = 52;

export function Row({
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
      {({ key, from, to, cause, guessed }) => (
        <Row
          title={nameOf(boxes[key])}
          place={from}
          icon={guessed && <SeverityIcon severity="warning" />}
          text={`${guessed ? 'Guessed: only if its cover is as the stow suggests' : CAUSES[cause]}. It goes back ${to === from ? 'to the same slot' : `to ${to}`}.`}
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
