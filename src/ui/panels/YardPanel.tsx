import { useState, type ReactNode } from 'react';
import { changedCalls, loadsAt, withChanges } from '../../model/plan';
import { pad } from '../../model/slots';
import { counted, fixed } from '../../model/words';
import type { YardPlan } from '../../planning/yard/bayFront';
import { loadsOfBay } from '../../planning/yard/loads';
import { EQUIPMENT, type Equipment } from '../../planning/yard/rehandles';
import { applyCalls } from '../../store/autoPlan';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { setView, useShownStowage, useView } from '../../store/view';
import { Empty } from '../parts/Empty';
import { Choice, NumberField, Segments } from '../parts/fields';
import { FrontPlot } from './yard/FrontPlot';
import { useYardFront } from './yard/useYardFront';
import { YardFigures } from './yard/YardFigures';
import { YardRows } from './yard/YardRows';

const NO_PLACES =
  'have no yard positions. Give them in a load list\'s "yard" column, as in A12-03-2, or with Change boxes.';

const summaryOf = ({ rehandles, gm, moves }: YardPlan): string =>
  [
    counted(rehandles, 'rehandle'),
    ...(gm === null ? [] : [`GM ${fixed(gm, 3)} m`]),
    `${counted(Object.keys(moves).length, 'box')} moved`,
  ].join(', ');

export default function YardPanel(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const call = useView((view) => view.call);
  const bay = useView((view) => view.bay);
  const proposal = useView((view) => view.proposal);
  const shown = useShownStowage();
  const busy = useTask(({ running }) => running !== undefined);
  const [wholeCall, setWholeCall] = useState(false);
  const [equipment, setEquipment] = useState<Equipment>('straddle3');
  const [floor, setFloor] = useState<number>();
  const [point, setPoint] = useState<YardPlan>();

  const ofBay = loadsOfBay(shown, call, bay);
  const loads = wholeCall ? loadsAt(plan, call).filter(({ key }) => shown.find(key)) : ofBay.map(({ box }) => box);
  const inYard = loads.some(({ yard }) => yard);
  const found = useYardFront({ plan, call, scope: wholeCall ? 'call' : bay, equipment, floor }, inYard && !busy);
  const chosen = proposal && point;

  const choose = (next: YardPlan): void => {
    const changes = Object.entries(next.moves).map(([key, to]) => ({ box: plan.boxes[key], to }));
    setPoint(next);
    setView({ page: 'bay', phase: 'departure', proposal: changedCalls(plan, withChanges(plan, call, changes)) });
  };
  const scopes = (
    <Segments
      label="Loads to arrange"
      value={wholeCall}
      options={[
        [false, 'This bay'],
        [true, 'Whole call'],
      ]}
      onChange={setWholeCall}
    />
  );
  if (!inYard)
    return (
      <div className="scroller card">
        {scopes}
        <Empty>
          {loads.length
            ? `The loads of this ${wholeCall ? 'call' : 'bay'} ${NO_PLACES}`
            : `Nothing is loaded ${wholeCall ? '' : 'into this bay '}at this call. Once something is, its yard rehandles can be traded against GM here.`}
        </Empty>
      </div>
    );
  return (
    <div className="scroller card">
      {scopes}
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
            × is the plan now, with {counted(found.present.rehandles, 'rehandle')}; grey dots are other orders tried.{' '}
            {wholeCall ? "Boxes leave the yard in the cranes' sequence." : 'Boxes for other bays are not counted.'}
            {found.withoutYardPlace > 0 &&
              ` Not counted, for want of a yard position: ${counted(found.withoutYardPlace, 'box')}.`}
            {plan.ship.estimated.includes('hydrostatics') && ' GM is by estimated hydrostatics.'}
          </p>
          <div className="toolbar">
            <span>
              {chosen && summaryOf(chosen)}
              {!chosen &&
                (found.front.length ? 'Click a point to preview it.' : 'No order was found that reaches the GM floor.')}
            </span>
            {chosen && (
              <button className="primary" onClick={() => applyCalls('Load order for the yard', proposal)}>
                Apply
              </button>
            )}
          </div>
          <YardFigures found={found} />
        </>
      ) : (
        <p className="note">Working out the trade-off…</p>
      )}
      {ofBay.some(({ box }) => box.yard) && <h3>Yard rows of bay {pad(bay, 2)}, quay to the left</h3>}
      <YardRows loads={ofBay} />
    </div>
  );
}
