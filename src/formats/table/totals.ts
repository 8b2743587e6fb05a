import { massOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { groupBy, sum, unique } from '../../model/math';
import type { Box, Cargo } from '../../model/types';
import type { Entry } from '../source';

export interface Tally {
  /** In the order of `Totals.types`. */
  byType: number[];
  boxes: number;
  tonnes: number;
  empties: number;
  reefers: number;
  dg: number;
  oog: number;
}

/** A list in the sums that its sender gives. */
export interface Totals {
  types: string[];
  legs: (Tally & Pick<Entry, 'pol' | 'pod'>)[];
  all: Tally;
}

export function totalsOf(entries: readonly Entry[]): Totals {
  const types = unique(entries.map(({ cargo }) => tradeName(cargo))).sort();
  const tally = (some: readonly Entry[]): Tally => {
    const count = (test: (cargo: Cargo) => unknown): number => sum(some, ({ cargo }) => (test(cargo) ? 1 : 0));
    const byName = groupBy(some, ({ cargo }) => tradeName(cargo));
    return {
      byType: types.map((type) => byName.get(type)?.length ?? 0),
      boxes: some.length,
      tonnes: sum(some, ({ cargo }) => massOf(cargo as Box)),
      empties: count(({ empty }) => empty),
      reefers: count(({ reefer }) => reefer),
      dg: count(({ dg }) => dg),
      oog: count(({ oog }) => oog),
    };
  };
  const legs = [...groupBy(entries, ({ pol, pod }) => `${pol}\n${pod}`).values()];
  return { types, legs: legs.map((leg) => ({ pol: leg[0].pol, pod: leg[0].pod, ...tally(leg) })), all: tally(entries) };
}
