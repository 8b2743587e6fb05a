import { decodeType, kindOf } from '../../model/boxType';
import type { Cargo } from '../../model/types';
import { UNKNOWN_PORT } from '../assemble/rotation';
import { present, type Draft, type Layout, type Line } from './draft';
import { threeDigits } from './numbers';
import { goodsGroup } from './writeGoods';
import { partyCode, portSegment } from './writeHeader';

export interface Route {
  pol: string;
  pod: string;
}

/** The order of a unit's segments: that of one of the three messages in its directory. */
export type Order = 'baplie2' | 'movins' | 'baplie3';

const LAYOUTS: Record<Order, Layout> = {
  baplie2: { GID: 1, GDS: 1, FTX: 9, MEA: 9, DIM: 9, TMP: 1, RNG: 1, LOC: 9, RFF: 1, EQD: 1, EQA: 9, NAD: 1 },
  movins: { RFF: 99, FTX: 9, MEA: 9, DIM: 9, LOC: 9, NAD: 99, TMP: 1, RNG: 1, EQD: 1, EQA: 99, GID: 1, GDS: 1 },
  baplie3: {
    EQD: 1,
    NAD: 9,
    MEA: 9,
    HAN: 99,
    DIM: 9,
    RFF: 9,
    GDS: 99,
    FTX: 9,
    LOC: 9,
    TSR: 1,
    TMP: 1,
    RNG: 1,
    DTM: 1,
    EQA: 9,
  },
};

/** The segments that can only stand in the group of another. */
const OPENED_BY: Record<Order, Record<string, string>> = {
  baplie2: {},
  movins: { RNG: 'TMP' },
  baplie3: { TSR: 'LOC', RNG: 'TMP', DTM: 'TMP' },
};

const NO_REFERENCE = 'RFF+BM:1';
const MOST_ITEMS = 999;
/** In a MOVINS the items stand in groups, each opened by a reference. */
const ITEMS_TO_A_REFERENCE = 99;

const kilograms = (tonnes: number | null | undefined): number | undefined =>
  typeof tonnes === 'number' ? Math.round(tonnes * 1000) : undefined;
const centimetres = (metres: number | undefined): number | undefined => metres && Math.round(metres * 100);

function equipment(draft: Draft, cargo: Cargo): Line {
  const old = draft.version === 2;
  const coded = (value: string | undefined): string[] | string | undefined =>
    old || !value ? value : [value, '6346', '5'];
  const number =
    !old && cargo.number && !/^[A-Z]{4}\d{7}$/.test(cargo.number) ? [cargo.number, 'CNID'] : coded(cargo.number);
  const type = coded(decodeType(cargo.type)?.iso ?? cargo.type);
  return draft.segment('EQD', cargo.breakBulk ? 'BB' : 'CN', number, type, '', cargo.status, cargo.empty ? 4 : 5);
}

function weights(draft: Draft, { weight, verified, declaredWeight }: Cargo): Line[] {
  const measure = (kind: 'VGM' | 'gross', tonnes: number | null | undefined): Line =>
    draft.version === 2
      ? draft.segment('MEA', kind === 'VGM' ? kind : 'WT', '', ['KGM', kilograms(tonnes)])
      : draft.segment('MEA', 'AAE', kind === 'VGM' ? kind : 'AET', ['KGM', kilograms(tonnes)]);
  return verified
    ? [declaredWeight !== undefined && measure('gross', declaredWeight), measure('VGM', weight)]
    : [measure('gross', weight)];
}

function dimensions(draft: Draft, { oog = {}, breakBulk }: Cargo): Line[] {
  const over = (qualifier: number, component: number, metres: number | undefined): Line =>
    metres !== undefined &&
    draft.segment('DIM', qualifier, ['CMT', ...Array.from({ length: component }, () => ''), centimetres(metres)]);
  return [
    breakBulk &&
      draft.segment('DIM', 1, ['CMT', ...[breakBulk.length, breakBulk.width, breakBulk.height].map(centimetres)]),
    over(5, 0, oog.front),
    over(6, 0, oog.back),
    over(7, 1, oog.right),
    over(8, 1, oog.left),
    over(draft.version === 2 ? 9 : 13, 2, oog.top),
  ];
}

function handling({ version }: Draft, cargo: Cargo): Line[] {
  const code = (old: string, current: string, qualifier = 'HAN'): string =>
    version === 2 ? `FTX+${qualifier}+++${old}` : `HAN+${current}:HANDLING:306`;
  return [
    cargo.stow && (cargo.stow === 'deck' ? code('OD', 'OND') : code('UD', 'UND')),
    cargo.awayFromHeat && code('AB', 'AFH'),
    !cargo.reefer && !cargo.empty && kindOf(cargo) === 'reefer' && code('DR', 'NOR', 'CLR'),
  ];
}

function temperatures(draft: Draft, { reefer, temperature, temperatureRange }: Cargo): Line[] {
  const setPoint = reefer && temperature !== undefined ? threeDigits(temperature) : undefined;
  if (setPoint?.exact === false) draft.lose('rounded', 'temperatures');
  return [
    reefer && draft.segment('TMP', 2, setPoint?.element),
    temperatureRange && draft.segment('RNG', 4, ['CEL', ...temperatureRange]),
  ];
}

function dangerousGoods(draft: Draft, order: Order, { dg = [] }: Cargo): Line[] {
  draft.drop('DGS', dg.length - MOST_ITEMS);
  return dg
    .slice(0, MOST_ITEMS)
    .flatMap((item, at) => [
      order === 'movins' && at % ITEMS_TO_A_REFERENCE === 0 && NO_REFERENCE,
      ...goodsGroup(draft, item),
    ]);
}

/** Puts segments in order, and adds those that the message cannot be without. */
export function group(draft: Draft, order: Order, lines: readonly Line[]): string[] {
  const byTag = draft.arranged(lines, LAYOUTS[order]);
  const lacks = (tag: string): boolean => !byTag.get(tag)!.length;
  if (order !== 'baplie3' && lacks('RFF')) byTag.set('RFF', [NO_REFERENCE]);
  if (order === 'movins' && lacks('NAD')) byTag.set('NAD', ['NAD+CA']);
  if (order === 'movins' && lacks('GID') && !lacks('GDS')) byTag.set('GID', ['GID+1']);
  for (const [tag, opener] of Object.entries(OPENED_BY[order]))
    if (lacks(opener)) draft.drop(tag, byTag.get(tag)!.splice(0).length);
  return [...byTag.values()].flat();
}

/** `references` are further RFF segments, which depend on the slot. */
export function unitGroup(
  draft: Draft,
  order: Order,
  cargo: Cargo,
  { pol, pod }: Route,
  references: Line[] = [],
): string[] {
  const { operator, operatorAgency } = cargo;
  draft.lack(cargo.unread);
  const own = [
    equipment(draft, cargo),
    operator && draft.segment('NAD', draft.version === 2 ? 'CA' : 'CF', partyCode(draft, operator, operatorAgency)),
    ...weights(draft, cargo),
    ...dimensions(draft, cargo),
    ...handling(draft, cargo),
    ...(cargo.remarks ?? []).flatMap((remark) => draft.text('AAA', remark)),
    ...temperatures(draft, cargo),
    pol !== '' && portSegment(draft, 9, pol, cargo.loadTerminal),
    pod !== UNKNOWN_PORT && portSegment(draft, 11, pod, cargo.terminal),
    ...references,
    ...(cargo.attached ?? []).map((flat) => draft.segment('EQA', 'CN', flat)),
    ...(cargo.kept ?? []).flatMap((line) => draft.kept(line)),
  ];
  return [...group(draft, order, own), ...present(dangerousGoods(draft, order, cargo))];
}
