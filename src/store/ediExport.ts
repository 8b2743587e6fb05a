import { create } from 'zustand';
import { withParties } from '../formats/edifact/parties';
import { EXPORTS, type ExportFormat, type ExportOptions } from '../formats/exportList';
import type { Parties } from '../model/schema/messages';
import { exportAs } from './exporting';
import { edit, thePlan } from './plan';
import { isIdle, useTask } from './task';
import { closeDialog, openDialog, theView } from './view';

export type EdiChoices = Pick<Parties, 'sender' | 'recipient' | 'carrier'> & Omit<ExportOptions, 'parties'>;

const KEY = 'bayplan edi';

/** The format that the dialog is about. */
export const useEdiExport = create<{ format: ExportFormat }>(() => ({ format: 'baplie22' }));

/** Without storage nothing is remembered; the autosave has said so already. */
function remembered(): EdiChoices {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

function remember({ sender, recipient, movinsOrder, utf8 }: EdiChoices): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ sender, recipient, movinsOrder, utf8 }));
  } catch {
    // The plan still has the parties.
  }
}

/** The plan's own parties, or else the last ones of this browser. Guessed restows are asked for each time. */
export const usualChoices = (): EdiChoices => ({ ...remembered(), ...thePlan().parties });

/** An EDIFACT message needs its parties first. */
export function startExport(format: ExportFormat): void | Promise<void> {
  if (EXPORTS[format].ending !== 'edi') return exportAs(format);
  useEdiExport.setState({ format });
  openDialog('ediExport');
}

/** An edit would end a preview or a run, so during those the parties go into the file alone. */
function keepInPlan(parties: Parties): void {
  const before = thePlan();
  if (!isIdle() || theView().proposal || theView().playback) return;
  if (JSON.stringify(parties) === JSON.stringify(before.parties)) return;
  edit('Name the sender and recipient', (plan) => (plan.parties = parties));
  // The stow is still the one that Auto-plan left.
  if (useTask.getState().resultFor === before) useTask.setState({ resultFor: thePlan() });
}

export function finishExport(choices: EdiChoices): Promise<void> {
  const { sender, recipient, carrier, movinsOrder, guessedRestows, utf8 } = choices;
  closeDialog();
  remember(choices);
  const parties = withParties(thePlan().parties, { sender, recipient, carrier: carrier ?? '' });
  keepInPlan(parties);
  return exportAs(useEdiExport.getState().format, { parties, movinsOrder, guessedRestows, utf8 });
}
