import { hasBadCheckDigit } from '../model/box';
import { kindOf } from '../model/boxType';
import { unique } from '../model/math';
import type { SubstanceList } from '../model/substances';
import type { Cargo, Plan, Ship } from '../model/types';
import { counted } from '../model/words';
import type { BookletPages } from './booklet/reader';
import type { Header } from './edifact/header';
import type { Vessel } from './edifact/vessel';
import { FileError } from './fileError';

const MAX_FILE_BYTES = 50e6;
export const MAX_BOXES = 200_000;
export const MAX_CALLS = 200;
/** Tonnes, for any box but a flat. */
export const HEAVIEST_RATING = 41;

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** One unit of cargo, as a file lists it. */
export interface Entry {
  cargo: Cargo;
  pol?: string;
  pod?: string;
  position?: string;
  /** What a message asks for, where that is not a load. `amend` and `remove` correct a stowage plan. */
  action?: 'discharge' | 'restow' | 'redirect' | 'cancel' | 'amend' | 'remove';
  /** Where in the file, for messages. */
  place: string;
}

export interface CargoList {
  entries: Entry[];
  /** True for a stowage plan: all that is on board as the ship leaves `port`. */
  wholeShip?: boolean;
  port?: string;
  nextPort?: string;
  voyage?: string;
  vessel?: Vessel;
  /** Slots to leave empty, and the number of the box that is in their way. */
  lostSlots?: { slot: string; by?: string }[];
  header?: Header;
  /** The further messages of the file, each with its own header. */
  following?: CargoList[];
  /** The numbers of the boxes that a load list marks as cancelled. */
  withdrawn?: string[];
  /** By UN/LOCODE, the ports that a load list gave by name. */
  portNames?: Record<string, string>;
  warnings: string[];
}

/** What joins whichever plan is open or is opened with it, once that has its ship and its cargo. */
export interface Addition {
  /** `call` is the one that the planner is at; the first, in a plan just opened. The given plan stays as it is. */
  applyTo: (plan: Plan, call: number) => { plan: Plan; notes: string[] };
}

/** What one file turned out to hold. */
export type Content =
  | { kind: 'plan'; plan: Plan }
  | { kind: 'ship'; ship: Ship; warnings?: string[] }
  | { kind: 'cargo'; list: CargoList }
  | ({ kind: 'addition'; substances?: SubstanceList } & Addition)
  | { kind: 'booklet'; pages: BookletPages }
  | { kind: 'call'; onShip: (ship: Ship) => Plan };

export type Source = Content & { file: string };

/** A file as the readers see it. `text` is empty for a workbook. */
export interface Readable extends InputFile {
  text: string;
}

export interface Reader {
  recognises: (file: Readable) => boolean;
  read: (file: Readable) => Content | Promise<Content>;
}

export const stemOf = (name: string): string => name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');

export function checkSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new FileError(`it is larger than the ${MAX_FILE_BYTES / 1e6} MB that Bayplan can open`, undefined, name);
}

export function checkCount(count: number): void {
  if (count > MAX_BOXES)
    throw new FileError(`it holds more than the ${counted(MAX_BOXES, 'box')} that Bayplan can open`);
}

export function checkCalls(count: number): void {
  if (count > MAX_CALLS)
    throw new FileError(`it names more than ${MAX_CALLS} ports, which is the most that a plan can have`);
}

/** Upper case and without blanks. Placeholders such as TBN1 are no number. */
export function containerNumber(text: string): string | undefined {
  const squeezed = text.replace(/[\s-]/g, '').toUpperCase();
  if (/^(TB[AN]\d*|N\/?A|NULL|NONE|UNKNOWN|[0?]*)$/.test(squeezed)) return undefined;
  return /^[A-Z]{4}\d{6,7}$/.test(squeezed) ? squeezed : text.trim();
}

export const portCode = (text: string): string | undefined =>
  text
    .normalize('NFKC')
    .trim()
    .replace(/\.$/, '')
    .toUpperCase()
    .replace(/^([A-Z]{2}) ([A-Z0-9]{3})$/, '$1$2') || undefined;

/** One warning for many boxes, which names the first few. */
export function summarise(entries: readonly Entry[], problem: string): string[] {
  if (!entries.length) return [];
  const distinct = unique(entries);
  const named = distinct.slice(0, 3).map(({ cargo, place }) => (cargo.number ? `${cargo.number} (${place})` : place));
  return [`${counted(entries.length, 'box')} with ${problem}: ${named.join(', ')}${distinct.length > 3 ? ', …' : ''}`];
}

export function commonWarnings(entries: readonly Entry[]): string[] {
  const seen = new Set<string>();
  const repeated = entries.filter(
    ({ cargo: { number }, action }) => !action && number && seen.size === seen.add(number).size,
  );
  return [
    ...summarise(
      entries.filter(({ cargo }) => cargo.number && hasBadCheckDigit(cargo.number)),
      'a wrong check digit',
    ),
    ...summarise(
      entries.filter(
        ({ cargo }) => (cargo.weight ?? 0) > HEAVIEST_RATING && kindOf(cargo) !== 'flat' && !cargo.breakBulk,
      ),
      `a weight over ${HEAVIEST_RATING} t, which no box is rated for`,
    ),
    ...summarise(
      entries.filter(({ pol, pod, position, action }) => !action && !position && pol && pol === pod),
      'the same load and discharge port, taken as a round trip',
    ),
    ...summarise(repeated, 'a number that is used twice'),
    ...summarise(
      entries.filter(({ cargo, action }) => !action && cargo.weight === null),
      'no weight, for which a typical one is assumed',
    ),
  ];
}

/** A file that has been written, and what its format could not carry. */
export interface Output {
  bytes: Uint8Array;
  losses: string[];
  /** What its receiver should know of the plan, and cannot see in the file. */
  warnings?: string[];
}
