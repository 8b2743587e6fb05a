import type { ReactNode } from 'react';
import { round } from '../../model/math';
import { fixed } from '../../model/words';
import { craneIntensityOf, INTENSITY_RANGE } from '../../rules/craneIntensity';
import { edit, usePlan } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { NumberInput } from '../parts/fields';
import '../styles/cranes.css';

/** What the stow achieves with these lifts by bay, and the target that Auto-plan aims for. */
export function CraneIntensity({ call, lifts }: { call: number; lifts: readonly number[] }): ReactNode {
  const ship = usePlan(({ plan }) => plan.ship);
  const target = usePlan(({ plan }) => plan.calls[call]?.craneIntensity);
  // The lifts may still be those of the ship before an edit.
  const achieved = lifts.length === ship.bays.length ? craneIntensityOf(ship, lifts) : undefined;
  const isShort = achieved !== undefined && round(achieved, 1) < (target ?? 0);
  const setTarget = (value: number | undefined): void => {
    if (!mayEdit()) return;
    edit('Set crane intensity', ({ calls }) => {
      if (value === undefined) delete calls[call].craneIntensity;
      else calls[call].craneIntensity = value;
    });
  };
  return (
    <div className="toolbar crane-intensity">
      <span title="All lifts, over those of the busiest two neighbouring bays: the cranes that the stow can keep busy">
        Crane intensity{' '}
        <b className={isShort ? 'short' : undefined}>{achieved === undefined ? '–' : fixed(achieved, 1)}</b>
      </span>
      <label>
        Target
        <NumberInput
          label="Target crane intensity"
          value={target}
          {...INTENSITY_RANGE}
          optional
          placeholder="none"
          onChange={setTarget}
        />
      </label>
    </div>
  );
}
