import { useDeferredValue, type ReactNode } from 'react';
import { memoize } from '../../model/math';
import { loadsAt } from '../../model/plan';
import { hasSailed, isLocked } from '../../model/sailed';
import type { Box, Positions } from '../../model/types';
import { counted, whole } from '../../model/words';
import { isError } from '../../rules/faults';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { goToCall, useView } from '../../store/view';
import { portSwatches } from '../canvas/colouring';
import { Chip } from '../parts/Chip';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Segments } from '../parts/fields';
import { usePortNames } from '../parts/portNames';
import { Notices } from './Notices';
import '../styles/ports.css';

/** Counted again only for the call that an edit has changed. */
const waitingIn = memoize((loads: Box[]) =>
  memoize((moves: Positions) => loads.filter(({ key }) => !(key in moves)).length),
);

export function Rotation(): ReactNode {
  // Counting the loads can wait until an edit has been drawn.
  const latest = usePlan((state) => state.plan);
  const plan = useDeferredValue(latest);
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const voyage = useLive((live) => live.voyage);
  const portName = usePortNames('soon');
  const names = plan.calls.map(({ port }) => portName(port));
  const waiting = plan.calls.map((each, index) => waitingIn(loadsAt(plan, index))(each.moves));
  const arrivalMark = (index: number): ReactNode =>
    voyage[index - 1]?.elsewhere.some((fault) => fault.moment === 'arrival' && isError(fault)) && (
      <span className="arrival-mark" title={`An error on arrival at ${plan.calls[index].port}`}>
        <SeverityIcon severity="error" />
      </span>
    );
  return (
    <nav className="rotation" aria-label="Rotation" aria-busy={plan !== latest}>
      <ol>
        {portSwatches(plan.calls).map((swatch, index) => (
          <li key={index}>
            <button
              aria-current={index === call ? 'step' : undefined}
              title={`${names[index] ? `${names[index]}: ` : ''}${counted(loadsAt(plan, index).length, 'load')}, ${whole(waiting[index])} still ashore`}
              onClick={() => goToCall(index)}
            >
              {arrivalMark(index)}
              <Chip swatch={swatch} />
              {swatch.label}
              {hasSailed(plan, index) && <small>{isLocked(plan, index) ? 'sailed' : 'unlocked'}</small>}
              {waiting[index] > 0 ? (
                <small>{whole(waiting[index])}</small>
              ) : voyage[index]?.errors ? (
                <SeverityIcon severity="error" />
              ) : (
                !hasSailed(plan, index) && loadsAt(plan, index).length > 0 && <small aria-label="all placed">✓</small>
              )}
            </button>
          </li>
        ))}
      </ol>
      <Notices at="top" />
      <span className="port-name">{names[call]}</span>
      <Segments
        label="Arrival or departure"
        value={phase}
        options={[
          ['arrival', <>{arrivalMark(call)}Arrival</>],
          ['departure', 'Departure'],
        ]}
        onChange={(next) => goToCall(call, next)}
      />
    </nav>
  );
}
