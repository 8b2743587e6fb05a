import { groupBy } from '../../model/math';

// The codes of column 16 of the IMDG Code's list, as far as they bear on where a container stands.

export const GROUP_NAMES = [
  '',
  'acids',
  'ammonium compounds',
  'bromates',
  'chlorates',
  'chlorites',
  'cyanides',
  'heavy metals',
  'hypochlorites',
  'lead compounds',
  'liquid halogenated hydrocarbons',
  'mercury compounds',
  'nitrites',
  'perchlorates',
  'permanganates',
  'powdered metals',
  'peroxides',
  'azides',
  'alkalis',
];

/** "Separated from", with two rows between on deck. */
export const WIDE_LEVEL = 2.5;

export const LEVEL_NAMES: Record<number, string> = {
  1: 'away from',
  2: 'separated from',
  [WIDE_LEVEL]: 'separated widely from',
  3: 'separated by a complete compartment from',
  4: 'separated longitudinally by a complete compartment from',
};

/** A level, and what it is kept from: a segregation group, or a class with all its divisions. */
type Apart = [level: number, from: number | string];

const allBut14 = (level: number): Apart[] => ['1.1', '1.2', '1.3', '1.5', '1.6'].map((division) => [level, division]);

// prettier-ignore
export const KEPT_APART: Record<string, Apart[] | undefined> = {
  SG7: [[1, '3']], SG8: [[1, '4.1']], SG9: [[1, '4.3']], SG10: [[1, '5.1']], SG11: [[1, '6.2']], SG12: [[1, '7']],
  SG13: [[1, '8']], SG14: [[2, '1']], SG15: [[2, '3']], SG16: [[2, '4.1']], SG17: [[2, '5.1']], SG18: [[2, '6.2']],
  SG19: [[2, '7']], SG20: [[1, 1]], SG21: [[1, 18]], SG22: [[1, 2]], SG24: [[1, 17]], SG25: [[2, '2.1'], [2, '3']],
  SG26: [[WIDE_LEVEL, '2.1'], [WIDE_LEVEL, '3']], SG28: [[2, 2]], SG30: [[1, 7]], SG31: [[1, 9]], SG32: [[1, 10]],
  SG33: [[1, 15]], SG35: [[2, 1]], SG36: [[2, 18]], SG38: [[2, 2]], SG39: [[2, 2]], SG40: [[2, 2]], SG42: [[2, 3]],
  SG45: [[2, 4]], SG47: [[2, 5]], SG49: [[2, 6]], SG51: [[2, 8]], SG54: [[2, 11]], SG55: [[2, 11]], SG56: [[2, 12]],
  SG58: [[2, 13]], SG59: [[2, 14]], SG60: [[2, 16]], SG61: [[2, 15]], SG63: [[4, '1']], SG65: allBut14(3),
  SG67: [[2, '1.4'], ...allBut14(4)], SG69: allBut14(2), SG75: [[2, 1]], SG78: [[4, '1.1'], [4, '1.2'], [4, '1.5']],
};

// prettier-ignore
export const SEGREGATED_AS: Record<string, string | undefined> = {
  SG2: '1.2', SG3: '1.3', SG4: '2.1', SG5: '3', SG6: '5.1', SG74: '1.4', SG76: '7', SG77: '8',
};

export const FROM_HEAT = 'SW1';
export const FROM_QUARTERS = 'SW2';
export const SMALL_AEROSOLS = 'SG69';
/** Codes that let goods of a deck-only category go below in some packings. */
export const BELOW_BY_PACKING = ['SW14', 'SW15', 'SW17', 'SW18', 'SW29'];
/** On a cargo ship. */
export const DECK_ONLY = ['C', 'D', '05'];

export const targetName = (from: number | string): string =>
  typeof from === 'number' ? GROUP_NAMES[from] : `class ${from}`;

/** What a code asks for, in words; nothing for a code that no rule checks. */
export function meaningOf(code: string): string | undefined {
  if (code === FROM_HEAT) return 'protected from heat';
  if (code === FROM_QUARTERS) return 'clear of living quarters';
  if (code === SMALL_AEROSOLS) return 'as class 9 up to 1 L';
  if (BELOW_BY_PACKING.includes(code)) return 'under deck in some packings';
  if (SEGREGATED_AS[code]) return `segregated as class ${SEGREGATED_AS[code]}`;
  const apart = KEPT_APART[code];
  if (!apart) return undefined;
  return [...groupBy(apart, ([level]) => level)]
    .map(([level, targets]) => `${LEVEL_NAMES[level]} ${targets.map(([, from]) => targetName(from)).join(', ')}`)
    .join('; ');
}
