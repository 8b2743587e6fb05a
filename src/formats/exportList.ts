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
