import type { ReactNode } from 'react';
import { round } from '../../../model/math';
import { USUAL_LIFTING } from '../../../rules/stack/lashing';
import { designGm } from '../../../rules/stack/roll';
import { withEstimatedLashing } from '../../../stability/design/lashing';
import { Check, NumberField, optionsOf } from '../../parts/fields';
import type { EditorProps } from './editorProps';

const FIELDS = {
  gm: 'Designed for GM, m',
  rollAngle: 'Roll angle at that GM, °',
  rollPeriod: 'Roll period at that GM, s',
  rollCentre: 'Roll centre, m',
  lashedHeight: 'Lashed height, m',
  maxRacking: 'Racking limit, kN',
  maxCorner: 'Corner limit, kN',
  maxLifting: 'Lifting limit, kN',
};

/** Starts from typical values, which stay marked as an estimate until the planner vouches for them. */
export function LashingEditor({ ship, change }: EditorProps): ReactNode {
  const shown = ship.lashing && {
    gm: round(designGm(ship, ship.lashing), 2),
    maxLifting: USUAL_LIFTING,
    ...ship.lashing,
  };
  const toggle = (on: boolean): void => {
    const { lashing, estimated } = on
      ? withEstimatedLashing(ship)
      : { lashing: undefined, estimated: ship.estimated.filter((part) => part !== 'lashing') };
    change((draft) => Object.assign(draft, { lashing, estimated }));
  };
  return (
    <>
      <Check label="Estimate lashing forces" checked={shown !== undefined} onChange={toggle} />
      <div className="fields">
        {shown &&
          optionsOf(FIELDS).map(([field, label]) => (
            <NumberField
              key={field}
              label={label}
              value={shown[field]}
              min={field === 'rollCentre' || field === 'lashedHeight' ? 0 : 0.1}
              onChange={(value) => change((draft) => (draft.lashing![field] = value!))}
            />
          ))}
      </div>
    </>
  );
}
