import { massOf } from './box';
import { memoize, range } from './math';
import type { End } from './slots';
import type { StackContents } from './stackContents';
import type { Cargo, Ship, Stack } from './types';

/** The four kinds of load in a stack, as indices: 20s at each end, 40s and 45s. */
export const [FORE_20, AFT_20, LONG_40, LONG_45] = range(4);
const ANY_KIND = 0b1111;

export const loadKind = (length: Cargo['length'], end: End): number =>
  end === 'fore' ? FORE_20 : end === 'aft' ? AFT_20 : length === 45 ? LONG_45 : LONG_40;

export interface WeightLimit {
  name: string;
  limit: number;
  /** How much of each kind of load counts. */
  shares: readonly number[];
  /** It applies to a stack that holds any of these kinds, each the bit `1 << kind`. */
  when: number;
}

/** A limit applies where its own kind of box stands, and stands in for those that the profile lacks. */
const ownLimits = memoize((stack: Stack): WeightLimit[] => {
  const { max20, max20Fore = max20, max20Aft = max20, max40, max45, maxTotal } = stack;
  const bit = (kind: number, applies: unknown = true): number => (applies ? 1 << kind : 0);
  const long = bit(LONG_40) | bit(LONG_45, !max45);
  const forLong = max40 ? 0 : long;
  const for20s = bit(FORE_20, !max20Fore) | bit(AFT_20, !max20Aft);
  return [
    { name: '20 ft fore', limit: max20Fore, shares: [1, 0, 0.5, 0.5], when: bit(FORE_20) | forLong },
    { name: '20 ft aft', limit: max20Aft, shares: [0, 1, 0.5, 0.5], when: bit(AFT_20) | forLong },
    { name: '40 ft', limit: max40, shares: [0.5, 0.5, 1, 1], when: long | for20s },
    { name: '45 ft', limit: max45, shares: [0, 0, 0, 1], when: bit(LONG_45) },
    { name: 'total', limit: maxTotal, shares: [1, 1, 1, 1], when: ANY_KIND },
  ].filter((row): row is typeof row & { limit: number } => row.limit !== undefined);
});

const researchLimits = memoize((stack: Stack): WeightLimit[] =>
  ownLimits(stack).map((limit) => ({ ...limit, when: ANY_KIND })),
);

/** On the research ships every limit applies, whatever the stack holds. */
export const weightLimits = (stack: Stack, ship?: Ship): WeightLimit[] =>
  ship?.numbering ? researchLimits(stack) : ownLimits(stack);

/** Tonnes of each kind of load, and the bits of the kinds that are there. */
export function loadsIn(contents: StackContents): { mass: number[]; kinds: number } {
  const mass = [0, 0, 0, 0];
  let kinds = 0;
  for (const { box, slot } of contents) {
    const kind = loadKind(box.length, slot.end);
    mass[kind] += massOf(box);
    kinds |= 1 << kind;
  }
  return { mass, kinds };
}

export const loadAgainst = ({ shares }: WeightLimit, mass: readonly number[]): number =>
  shares[0] * mass[0] + shares[1] * mass[1] + shares[2] * mass[2] + shares[3] * mass[3];

/** The load as a share of the limit that it comes nearest to; undefined where no limit applies. */
export function weightShare(contents: StackContents, stack: Stack, ship: Ship): number | undefined {
  const { mass, kinds } = loadsIn(contents);
  const shares = weightLimits(stack, ship)
    .filter(({ when }) => when & kinds)
    .map((row) => loadAgainst(row, mass) / row.limit);
  return shares.length ? Math.max(...shares) : undefined;
}
