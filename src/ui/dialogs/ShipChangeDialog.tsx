import type { ReactNode } from 'react';
import { counted, whole } from '../../model/words';
import { useShipChange } from '../../store/shipChange';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Dialog } from '../parts/Dialog';

export function ShipChangeDialog(): ReactNode {
  const { change, choose } = useShipChange();
  if (!change || !choose) return null;
  const { from, to, sameVessel, placed, lost } = change;
  return (
    <Dialog
      title="Replace the ship?"
      actions={
        <>
          <button onClick={() => choose('start empty')}>Start an empty voyage</button>
          <button className={lost ? undefined : 'primary'} onClick={() => choose('keep cargo')}>
            Put the cargo on her
          </button>
        </>
      }
    >
      <p>
        {sameVessel
          ? `This is another profile of ${to}.`
          : `This profile is of ${to}, and the open plan is for ${from}.`}
      </p>
      {lost > 0 ? (
        <p>
          <SeverityIcon severity="warning" /> {whole(lost)} of {counted(placed, 'box')} would lose their slots, since
          the profile has no such slot. They would be listed under Faults.
        </p>
      ) : (
        <p>No box would lose its slot.</p>
      )}
    </Dialog>
  );
}
