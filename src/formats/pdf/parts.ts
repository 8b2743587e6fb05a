/** What can be printed, in the order of the pages. */
export const PRINT_PARTS = {
  general: 'General plan',
  condition: 'Loading condition',
  checks: 'Faults, and what was not checked',
  recap: 'Recap by port and operator',
  discharge: 'Discharge plan',
  load: 'Load plan',
  bays: 'Bay plans on departure',
  restows: 'Restow list',
  dg: 'Dangerous goods list',
  reefers: 'Reefer list',
  oog: 'Out-of-gauge list',
  sequence: 'Crane sequences',
};

export type PrintPart = keyof typeof PRINT_PARTS;

export const ALL_PARTS = Object.keys(PRINT_PARTS) as PrintPart[];
export const SHIP_PARTS: PrintPart[] = ['general', 'condition', 'checks', 'bays', 'dg', 'reefers', 'oog', 'sequence'];
export const TERMINAL_PARTS: PrintPart[] = [
  'recap',
  'discharge',
  'load',
  'restows',
  'dg',
  'reefers',
  'oog',
  'sequence',
];
