import { create } from 'zustand';
import type { ShipChange } from '../formats/assemble/shipChange';
import type { Plan } from '../model/types';
import { closeDialog, openDialog, useView } from './view';

export type ShipChoice = 'keep cargo' | 'start empty';

/** The question that waits for the planner's word. */
export const useShipChange = create<{ change?: ShipChange; choose?: (choice: ShipChoice) => void }>(() => ({}));

/** `plan` has the open cargo on the new ship. Gives the plan to open, or none if the planner keeps the old ship. */
export function askAboutShip(change: ShipChange & { empty: Plan }, plan: Plan): Promise<Plan | undefined> {
  return new Promise((resolve) => {
    const choose = (choice: ShipChoice): void => {
      resolve(choice === 'keep cargo' ? plan : change.empty);
      closeDialog();
    };
    useShipChange.setState({ change, choose });
    openDialog('shipChange');
    const stop = useView.subscribe(({ dialog }) => {
      if (dialog === 'shipChange') return;
      stop();
      resolve(undefined);
    });
  });
}
