/** What a column of a load list can mean, with its label. */
export const FIELDS = {
  number: 'Container number',
  type: 'Size and type',
  length: 'Length in feet',
  height: 'Height in feet',
  quantity: 'Count of boxes',
  weight: 'Weight',
  vgm: 'Verified weight',
  verified: 'Weight is verified',
  net: 'Weight of the cargo',
  tare: 'Tare',
  unit: 'Unit of weight',
  pol: 'Load port',
  pod: 'Discharge port',
  position: 'Slot on board',
  empty: 'Empty',
  status: 'Full, empty or cancelled',
  cancelled: 'Cancelled',
  reefer: 'Running reefer',
  temperature: 'Temperature',
  minTemperature: 'Lowest temperature',
  maxTemperature: 'Highest temperature',
  temperatureUnit: 'Unit of temperature',
  dg: 'IMDG class',
  un: 'UN number',
  subsidiary: 'Subsidiary hazard',
  packingGroup: 'Packing group',
  flashpoint: 'Flashpoint',
  limited: 'Limited quantity',
  oog: 'Out of gauge',
  overHeight: 'Over-height',
  overLeft: 'Over-width left',
  overRight: 'Over-width right',
  overWidth: 'Over-width, each side',
  overFront: 'Over-length front',
  overBack: 'Over-length back',
  overLength: 'Over-length, each end',
  instruction: 'Stowage instruction',
  onDeck: 'On deck, yes or no',
  underDeck: 'Under deck, yes or no',
  awayFromHeat: 'Away from heat, yes or no',
  operator: 'Operator',
  yard: 'Yard position',
  remarks: 'Remarks',
} as const;

export type Field = keyof typeof FIELDS;
/** A note stays with the box as text. */
export type Meaning = Field | 'note';
export type WeightUnit = 'kg' | 't' | 'lb';

/** Several columns may have these meanings. */
export const REPEATABLE: ReadonlySet<Meaning> = new Set<Meaning>([
  'type',
  'status',
  'dg',
  'un',
  'subsidiary',
  'packingGroup',
  'flashpoint',
  'oog',
  'instruction',
  'remarks',
  'note',
]);

/** What the planner has said of a list. The rest is worked out. */
export interface Choices {
  /** By name, or by number from 1. */
  sheet?: string;
  /** From 1; 0 where there are no headings. */
  headerRow?: number;
  /** By heading, or by the column's number from 1. */
  columns?: Record<string, Meaning>;
  /** What to read in place of a cell, by `valueKey`. Nothing keeps the cell as a note. */
  values?: Record<string, string>;
  unit?: WeightUnit;
  decimal?: '.' | ',';
  /** Where a row counts several boxes. */
  weightOf?: 'box' | 'row';
  /** For the boxes that name none. */
  pod?: string;
}

export const valueKey = (field: Field, text: string): string => `${field}:${text}`;

/** The choice that settles a question. */
export type Answer =
  | { by: 'column'; heading?: string; field?: Field }
  | { by: 'value'; field: Field; text: string; example: string; mayBeNote: boolean }
  | { by: 'unit' | 'weightOf' | 'sheet' | 'pod' };

export interface Question {
  reason: string;
  place: string;
  answer?: Answer;
  /** The list may be opened without the rows that raise it. */
  rowsOnly?: boolean;
  /** How many rows raise it. */
  rows?: number;
}

const CODES: ReadonlySet<Field> = new Set<Field>([
  'type',
  'length',
  'position',
  'verified',
  'empty',
  'cancelled',
  'reefer',
  'dg',
  'un',
  'subsidiary',
  'packingGroup',
  'limited',
  'onDeck',
  'underDeck',
  'awayFromHeat',
]);

/** A program that takes a column of codes for figures writes class 3 as `3.0`. */
export const asMeant = (field: Field, text: string): string =>
  CODES.has(field) ? text.replace(/^(\d+)\.0$/, '$1') : text;
