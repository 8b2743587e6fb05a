import { sum } from './math';
import type { Box, Cargo } from './types';

/** The centre of gravity of a box, as a share of its height. */
export const VCG_SHARE = 0.45;

/** A box of unknown weight counts as a typical full or empty one, and the figures are then marked as estimates. */
const assumedWeight = (cargo: Cargo): number => (cargo.length === 20 ? [14, 2.3] : [20, 4])[cargo.empty ? 1 : 0];
const weightOf = (cargo: Cargo): number => cargo.weight ?? assumedWeight(cargo);

/** Tonnes in the slot, bundled units included. */
export const massOf = (box: Box): number => weightOf(box) + (box.bundle ? sum(box.bundle, weightOf) : 0);

/** From the underside to the highest point of the cargo. */
export const reachOf = (box: Box): number => box.height + (box.oog?.top ?? 0);

export const isLong = (box: Cargo): boolean => box.length > 20;
export const teuOf = (box: Cargo): number => (isLong(box) ? 2 : 1);
export const nameOf = (box: Box): string => box.number ?? box.key;
export const unitsOf = (box: Box): Cargo[] => [box, ...(box.bundle ?? [])];

/** The ISO 6346 check digit for four letters and six digits. */
export function checkDigit(number: string): number {
  let total = 0;
  for (let place = 0; place < 10; place++) {
    const value = parseInt(number[place], 36);
    // Letters count from 10 and skip the multiples of 11.
    total += (value + (value > 10 ? Math.floor((value - 1) / 10) : 0)) * 2 ** place;
  }
  return (total % 11) % 10;
}

export const hasBadCheckDigit = (number: string): boolean =>
  /^[A-Z]{4}\d{7}$/.test(number) && checkDigit(number) !== Number(number[10]);

/** Hands out keys: a box's own number where that is free, else a numbered stand-in. */
export function keyMaker(taken: Iterable<string> = []): (number: string | undefined) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (number) => {
    const stem = number ?? 'BOX';
    let key = number;
    while (key === undefined || used.has(key) || key in Object.prototype) {
      counts.set(stem, (counts.get(stem) ?? (number ? 1 : 0)) + 1);
      key = `${stem}#${counts.get(stem)}`;
    }
    used.add(key);
    return key;
  };
}
