import type { Parties } from '../model/schema/messages';
import type { PrintPart } from './pdf/parts';

/** Everything that can be written. For each file ending, the first entry is the default. */
export const EXPORTS = {
  json: { label: 'Plan (JSON)', ending: 'json' },
  baplie22: { label: 'BAPLIE 2.2', ending: 'edi' },
  baplie31: { label: 'BAPLIE 3.1', ending: 'edi' },
  movins: { label: 'MOVINS', ending: 'edi' },
  tansta: { label: 'Tank report (TANSTA)', ending: 'edi' },
  pdf: { label: 'Printed plan (PDF)', ending: 'pdf' },
  xlsx: { label: 'All lists (XLSX)', ending: 'xlsx' },
  boxes: { label: 'Every box (CSV)', ending: 'csv' },
  loads: { label: 'Load list (CSV)', ending: 'csv' },
  discharge: { label: 'Discharge list (CSV)', ending: 'csv' },
  restows: { label: 'Restow list (CSV)', ending: 'csv' },
  sequence: { label: 'Crane sequence (CSV)', ending: 'csv' },
  ship: { label: 'Ship profile (JSON)', ending: 'json' },
} as const;

export type ExportFormat = keyof typeof EXPORTS;

export const MOVINS_ORDERS = { directory: "The directory's (D.95B)", baplie: "BAPLIE's" };

/** For the PDF, and for the EDIFACT formats. */
export interface ExportOptions {
  /** The parts of a PDF, in place of those for the ship. */
  print?: readonly PrintPart[];
  /** In place of the plan's own. */
  parties?: Parties;
  /** The order of the segments in a MOVINS. Some terminals expect that of a BAPLIE. */
  movinsOrder?: keyof typeof MOVINS_ORDERS;
  /** Order in a MOVINS also the restows that rest on a guessed hatch cover. */
  guessedRestows?: boolean;
  /** Keep every script, in syntax 4, which older receivers refuse. */
  utf8?: boolean;
}
