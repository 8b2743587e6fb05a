import type { Cargo } from '../../model/types';

/** What tells a box in a list from the others at its call: its number, or else its type, weight and destination. */
export const identity = (load: number | null, cargo: Cargo, pod: string): string =>
  `${load} ${cargo.number ?? [cargo.type, cargo.weight, pod].join()}`;
