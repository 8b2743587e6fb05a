import { checkDigit } from '../model/box';
import { cargoOfType } from '../model/boxType';
import { groupBy, round } from '../model/math';
import type { Random } from '../model/random';
import { pad } from '../model/slots';
import type { Box, Cargo, DangerousGoods } from '../model/types';

/** Each type with its share of the cargo, and its range of weights when full. */
type Types = { type: string; share: number; lightest: number; heaviest: number }[];

interface Mix {
  types: Types;
  /** Shares of the dry boxes. */
  empty: number;
  dangerous: number;
}

const GENERAL: Types = [
  { type: '22G1', share: 30, lightest: 6, heaviest: 27 },
  { type: '42G1', share: 17, lightest: 7, heaviest: 27 },
  { type: '45G1', share: 42, lightest: 7, heaviest: 27 },
  { type: '45R1', share: 6, lightest: 20, heaviest: 30 },
  { type: '22R1', share: 0.6, lightest: 14, heaviest: 26 },
  { type: 'L5G1', share: 1.2, lightest: 7, heaviest: 18 },
  { type: '22T1', share: 1.2, lightest: 18, heaviest: 28 },
  { type: '4EG1', share: 0.6, lightest: 8, heaviest: 22 },
  { type: '42U1', share: 0.3, lightest: 8, heaviest: 20 },
  { type: '42P1', share: 0.15, lightest: 10, heaviest: 22 },
];
const MOSTLY_HIGH_CUBES: Types = [
  { type: '22G1', share: 22, lightest: 5, heaviest: 24 },
  { type: '42G1', share: 9, lightest: 7, heaviest: 24 },
  { type: '45G1', share: 62, lightest: 6, heaviest: 24 },
  { type: '45R1', share: 5, lightest: 18, heaviest: 30 },
  { type: 'L5G1', share: 0.8, lightest: 7, heaviest: 14 },
  { type: '22T1', share: 0.9, lightest: 18, heaviest: 26 },
  { type: '42U1', share: 0.2, lightest: 8, heaviest: 18 },
  { type: '42P1', share: 0.1, lightest: 10, heaviest: 20 },
];
export const MIXES = {
  general: { types: GENERAL, empty: 0.1, dangerous: 0.012 },
  exports: { types: MOSTLY_HIGH_CUBES, empty: 0, dangerous: 0.02 },
  returns: { types: MOSTLY_HIGH_CUBES, empty: 0.55, dangerous: 0.035 },
} satisfies Record<string, Mix>;
const GOODS: DangerousGoods[] = [
  { class: '3', un: '1263', name: 'PAINT', packingGroup: 'III' },
  { class: '8', un: '2794', name: 'BATTERIES, WET, FILLED WITH ACID' },
  { class: '9', un: '3480', name: 'LITHIUM ION BATTERIES' },
  { class: '9', un: '3082', name: 'ENVIRONMENTALLY HAZARDOUS SUBSTANCE, LIQUID, N.O.S.', packingGroup: 'III' },
  { class: '2.1', un: '1950', name: 'AEROSOLS' },
  { class: '5.1', un: '1486', name: 'POTASSIUM NITRATE', packingGroup: 'III' },
];
/** Made-up owners' prefixes, each with its operator. */
const OWNERS = ['BPA', 'BPK', 'BPN', 'BPS'];
const YARD_HEIGHT = 3;
const YARD_ROW_BOXES = 36;

function specials(type: string, random: Random, mix: Mix): Partial<Cargo> {
  if (type[2] === 'R') return { reefer: true, temperature: random.pick([-25, -18, -18, 2, 5, 13]) };
  if (type[2] === 'U') return { oog: { top: round(random.between(0.2, 0.9), 2) } };
  if (type[2] === 'P') return { oog: { top: round(random.between(0.2, 0.8), 2), left: 0.3, right: 0.3 } };
  const draw = random.next();
  if (draw < (type[2] === 'T' ? 0.3 : mix.dangerous)) return { dg: [random.pick(GOODS)] };
  if (type[0] === 'L' || type[1] === 'E' || draw < 0.985) return {};
  return random.pick<Partial<Cargo>>([{ stow: 'hold' }, { stow: 'deck' }, { awayFromHeat: true }]);
}

export function randomBox(
  random: Random,
  serial: number,
  load: number,
  discharge: number,
  mix: Mix = MIXES.general,
): Box {
  const { type, lightest, heaviest } = mix.types[random.weighted(mix.types.map(({ share }) => share))];
  const operator = random.pick(OWNERS);
  const stem = `${operator}U${pad((100_000 + serial * 7919) % 1_000_000, 6)}`;
  const number = stem + checkDigit(stem);
  const shape = cargoOfType(type)!;
  const empty = type[2] === 'G' && random.next() < mix.empty;
  const weight = empty
    ? shape.length === 20
      ? 2.2
      : 3.9
    : round(lightest + (heaviest - lightest) * random.next() ** 1.6, 1);
  return {
    key: number,
    number,
    ...shape,
    weight,
    verified: true,
    ...(empty ? { empty } : specials(type, random, mix)),
    operator,
    load,
    discharge,
  };
}

/** A terminal stacks exports by port and length, in the order in which they happen to arrive. */
export function fillYard(boxes: readonly Box[]): void {
  let rows = 0;
  for (const group of groupBy(boxes, ({ discharge, length }) => `${discharge} ${length}`).values()) {
    group.forEach((box, index) => {
      const place = index % YARD_ROW_BOXES;
      if (place === 0) rows++;
      box.yard = {
        row: `Y${pad(rows, 2)}`,
        slot: Math.floor(place / YARD_HEIGHT) + 1,
        tier: (place % YARD_HEIGHT) + 1,
      };
    });
  }
}
