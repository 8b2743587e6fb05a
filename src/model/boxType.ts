import type { Cargo } from './types';

export const STANDARD_HEIGHT = 2.591;
export const HIGH_CUBE_HEIGHT = 2.896;
export const BOX_WIDTH = 2.438;
export const LENGTH_METRES = { 20: 6.058, 40: 12.192, 45: 13.716 } as const;

export type BoxKind = 'dry' | 'reefer' | 'open top' | 'flat' | 'tank';

export interface BoxType {
  length: Cargo['length'];
  height: number;
  kind: BoxKind;
  palletWide: boolean;
  /** The code itself where it is ISO 6346, else the ISO code that the trade name stands for. */
  iso: string;
}

// A 10 takes the slot of a 20, a 30 that of a 40, and a 48 or 53 is held to the rules of a 45.
const LENGTHS: Record<string, Cargo['length']> = { 1: 20, 2: 20, 3: 40, 4: 40, 5: 45, 9: 45, L: 45, M: 45, P: 45 };
const HEIGHTS: [characters: string, metres: number][] = [
  ['01', 2.438],
  ['23CL', STANDARD_HEIGHT],
  ['4DM', 2.743],
  ['56EFNP', HIGH_CUBE_HEIGHT],
  ['89', 1.295],
];
const KINDS: [characters: string, kind: BoxKind][] = [
  ['R34', 'reefer'],
  ['U5', 'open top'],
  ['P6', 'flat'],
  ['TKN7', 'tank'],
];

const TRADE_NAMES: [suffixes: RegExp, iso: string][] = [
  [/^(DV|DC|GP|DRY|ST|STD|SD|BX|BOX|VAN|DR|D)?$/, '2G1'],
  [/^(HC|HQ|HIGHCUBE|HCDV|HCDRY|DH|H)$/, '5G1'],
  [/^(RF|RE|RT|REEF|REEFER|NOR|R)$/, '2R1'],
  [/^(RH|HR|RQ|HCRF|HCR|RFHC|HCREEFER)$/, '5R1'],
  [/^(OT|UT|OPENTOP)$/, '2U1'],
  [/^(OH|HO|OQ|HCOT)$/, '5U1'],
  [/^(FR|FL|PF|PL|PC|FLAT|FLATRACK)$/, '2P1'],
  [/^(TK|TN|TANK)$/, '2T1'],
  [/^(PW|HW|HCPW)$/, 'EG1'],
];

/** "45HC" is a 45 ft box, while ISO "45G1" is a 40 ft high cube: trade names are tried first, and only whole. */
function fromTradeName(code: string): string | undefined {
  const parts =
    /^(?<feet>20|40|45)(?:FT)?(?<name>[A-Z]*)$/.exec(code) ?? /^(?<name>[A-Z]{2,})(?<feet>20|40|45)$/.exec(code);
  const { feet, name } = parts?.groups ?? {};
  const tail = parts ? TRADE_NAMES.find(([suffixes]) => suffixes.test(name))?.[1] : undefined;
  // ISO 6346 has type groups of two letters: 45GP and 45RT are 40 ft high cubes.
  if (!tail || /^45(GP|RT|RE|UT|PF|PL|PC|TN)$/.test(code)) return undefined;
  return feet === '45' ? `L${tail.replace(/^2/, '5')}` : feet[0] + tail;
}

function decode(text: string): BoxType | undefined {
  const code = text.toUpperCase().replace(/[^A-Z0-9]/g, '');
  const iso = fromTradeName(code) ?? code;
  const length = LENGTHS[iso[0]];
  if (iso.length !== 4 || !length || iso === '9999') return undefined;
  const old = /\d/.test(iso[2]);
  const heightCode = old && iso[1] === '4' ? '5' : iso.endsWith('999') ? '2' : iso[1];
  const height = HEIGHTS.find(([characters]) => characters.includes(heightCode))?.[1];
  if (!height) return undefined;
  const kind = KINDS.find(([characters]) => characters.includes(iso[2]))?.[1] ?? 'dry';
  return { length, height, kind, palletWide: /[A-Z]/.test(iso[1]), iso };
}

const decoded = new Map<string, BoxType | undefined>();

/** Reads ISO 6346 size-type codes, old (2210) and new (22G1), and trade names (40HC, 20' DV). */
export function decodeType(text: string): BoxType | undefined {
  if (!decoded.has(text)) decoded.set(text, decode(text));
  return decoded.get(text);
}

/** The fields of a box that follow from its type code. */
export function cargoOfType(type: string): Pick<Cargo, 'type' | 'length' | 'height' | 'palletWide'> | undefined {
  const found = decodeType(type);
  return found && { type, length: found.length, height: found.height, ...(found.palletWide && { palletWide: true }) };
}

export const kindOf = (cargo: Cargo): BoxKind => decodeType(cargo.type)?.kind ?? 'dry';
export const isHighCube = (cargo: Cargo): boolean => cargo.height > 2.8;

export function isoCodeFor(length: Cargo['length'], highCube: boolean, reefer: boolean): string {
  return `${length === 45 ? 'L' : length / 10}${highCube ? 5 : 2}${reefer ? 'R' : 'G'}1`;
}

const KIND_LETTERS: Record<BoxKind, string> = { dry: 'DV', reefer: 'RF', 'open top': 'OT', flat: 'FR', tank: 'TK' };

/** The name that planners say: 20DV, 40HC, 40RH. */
export function tradeName(cargo: Cargo): string {
  const kind = kindOf(cargo);
  const high = isHighCube(cargo) && { dry: 'HC', reefer: 'RH' }[kind as string];
  return `${cargo.length}${high || KIND_LETTERS[kind]}`;
}
