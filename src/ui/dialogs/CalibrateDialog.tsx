import { useState, type ReactNode } from 'react';
import { estimateHydrostatics } from '../../store/estimate';
import { usePlan } from '../../store/plan';
import { closeDialog, goToCall } from '../../store/view';
import { Dialog } from '../parts/Dialog';
import { NumberField } from '../parts/fields';

const FIGURES = { fore: 'Draft forward, m', aft: 'Draft aft, m', gm: 'GM, m' };

export function CalibrateDialog(): ReactNode {
  const port = usePlan(({ plan }) => plan.calls[0].port);
  const [given, setGiven] = useState<Partial<Record<keyof typeof FIGURES, number>>>({});
  const { fore, aft, gm } = given;
  const drafts = fore && aft ? { fore, aft } : undefined;
  const halfGiven = !drafts && Boolean(fore ?? aft);
  const calibrate = (): void => {
    closeDialog();
    goToCall(0, 'departure');
    void estimateHydrostatics({ drafts, gm });
  };
  return (
    <Dialog
      title="Calibrate the estimate"
      actions={
        <button className="primary" disabled={halfGiven} onClick={calibrate}>
          Calibrate
        </button>
      }
    >
      <p>
        Enter what the ship reported as she left {port}: both drafts, her GM corrected for free surfaces, or all three.
      </p>
      {(['fore', 'aft', 'gm'] as const).map((figure) => (
        <NumberField
          key={figure}
          label={FIGURES[figure]}
          value={given[figure]}
          min={0.01}
          max={25}
          optional
          placeholder="unknown"
          onChange={(value) => setGiven({ ...given, [figure]: value })}
        />
      ))}
      <p className="note">
        The typical hull is weighted to float so, in place of any earlier calibration. Her figures remain estimates.
      </p>
    </Dialog>
  );
}
