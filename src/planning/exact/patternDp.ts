import { maxOf, sum } from '../../model/math';
import type { BoxClass } from './location';
import type { Pattern } from './patterns';

const MOST_STATES = 2 ** 20;
const MOST_STEPS = 4e7;

/**
 * The cheapest choice of one pattern, or none, for each stack that places every box: dynamic programming over the
 * boxes still to place. Blind to weights. Costs Infinity if no choice is within `cutoff`; undefined if it is too much work.
 */
export function cheapestPatterns(
  classes: readonly BoxClass[],
  byStack: readonly Pattern[][],
  cutoff: number,
): { cost: number; chosen: (Pattern | undefined)[] } | undefined {
  // Counts are kept twice: as an index into the tables, and as bit fields with a guard bit that a shortfall clears.
  let [states, bits, guards] = [1, 0, 0];
  const fields = classes.map(({ members }) => {
    const field = { place: states, shift: bits };
    states *= members.length + 1;
    bits += 33 - Math.clz32(members.length);
    guards |= 1 << (bits - 1);
    return field;
  });
  if (states > MOST_STATES || bits > 30) return undefined;
  const encode = (counts: readonly number[]): Record<'index' | 'packed' | 'teu', number> => ({
    index: sum(counts.keys(), (at) => counts[at] * fields[at].place),
    packed: sum(counts.keys(), (at) => counts[at] << fields[at].shift),
    teu: sum(counts.keys(), (at) => counts[at] * (classes[at].long ? 2 : 1)),
  });
  const empty: Pattern = { counts: classes.map(() => 0), cost: 0, filling: [[], [], []] };
  const options = byStack.map((patterns) =>
    [empty, ...patterns]
      .map((pattern) => ({ pattern, cost: pattern.cost, ...encode(pattern.counts) }))
      .sort((a, b) => b.teu - a.teu),
  );

  let open = [{ cost: 0, ...encode(classes.map(({ members }) => members.length)) }];
  const choices: Int32Array[] = [];
  const placeOf = new Int32Array(states);
  let steps = 0;
  for (const [stack, own] of options.entries()) {
    const roomAfter = sum(options.slice(stack + 1), (later) => maxOf(later, ({ teu }) => teu));
    const choice = new Int32Array(states);
    const next: typeof open = [];
    placeOf.fill(-1);
    for (const state of open) {
      if (steps > MOST_STEPS) return undefined;
      for (let at = 0; at < own.length && state.teu - own[at].teu <= roomAfter; at++, steps++) {
        const option = own[at];
        const cost = state.cost + option.cost;
        if (cost > cutoff || (((state.packed | guards) - option.packed) & guards) !== guards) continue;
        const index = state.index - option.index;
        if (placeOf[index] < 0)
          placeOf[index] =
            next.push({ cost, index, packed: state.packed - option.packed, teu: state.teu - option.teu }) - 1;
        else if (cost < next[placeOf[index]].cost) next[placeOf[index]].cost = cost;
        else continue;
        choice[index] = at;
      }
    }
    choices.push(choice);
    open = next;
  }
  if (!open.length) return { cost: Infinity, chosen: [] };
  const chosen: Pattern[] = [];
  for (let stack = options.length - 1, index = 0; stack >= 0; stack--) {
    const option = options[stack][choices[stack][index]];
    chosen[stack] = option.pattern;
    index += option.index;
  }
  return { cost: open[0].cost, chosen };
}
