import { EPSILON } from '../../rules/rule';
import type { Filling } from './arrangement';
import { AFT, BOTH, FORE, newlyOverstowing, type BoxClass, type OpenStack, type LocationWeights } from './location';

/** One way to fill a stack: so many boxes of each class, in their cheapest order. */
export interface Pattern {
  counts: number[];
  cost: number;
  /** By class, not by item. */
  filling: Filling;
}

/** A stack filled up to some level. */
interface Partial {
  counts: number[];
  /** Stands for `counts` and `heights`. */
  key: number;
  /** Overstow and wasted plugs. */
  waste: number;
  firstPort: number;
  heights: [number, number];
  mass: number;
  /** Bits FORE and AFT: that end is built up to this level. Bit BOTH: the top is a long box. */
  top: number;
  below: Partial | undefined;
  added: number[];
}

const NOTHING = -1;
const LEVEL = 0b011;

export interface PatternLimits {
  /** Patterns that waste more cannot be part of a better plan. */
  mostWaste: number;
  /** Counts down; the enumeration gives up at zero. */
  steps: number;
}

function fillingOf(partial: Partial): Filling {
  const filling: Filling = [[], [], []];
  for (let at: Partial | undefined = partial; at; at = at.below)
    at.added.forEach((boxClass, end) => boxClass !== NOTHING && filling[end].unshift(boxClass));
  return filling;
}

/** Every pattern of a stack, by dynamic programming over its levels. Undefined if there are too many. */
export function patternsOf(
  stack: OpenStack,
  classes: readonly BoxClass[],
  weights: LocationWeights,
  limits: PatternLimits,
): Pattern[] | undefined {
  const { levels, first } = stack;
  const places: number[] = [];
  let keys = 1;
  for (const { members } of classes) {
    places.push(keys);
    keys *= Math.min(members.length, 2 * levels.length) + 1;
  }
  if (keys > 2 ** 36) return undefined;
  const cheapest = new Map<number, Partial>();
  let partials: Partial[] = [
    {
      counts: classes.map(() => 0),
      key: 0,
      waste: 0,
      firstPort: Infinity,
      heights: [0, 0],
      mass: 0,
      top: stack.onLong ? LEVEL | (1 << BOTH) : LEVEL,
      below: undefined,
      added: [],
    },
  ];

  for (let at = Math.min(...first); at < levels.length; at++) {
    const { takes, plugs, cellPlugs } = levels[at];
    const choices = [FORE, AFT, BOTH].map((end) =>
      [...classes.keys()].filter(
        (index) => takes[end] && classes[index].long === (end === BOTH) && (plugs[end] || !classes[index].reefer),
      ),
    );
    const next = new Map<number, Partial>();
    const extend = (below: Partial, added: number[], top: number): void => {
      limits.steps--;
      const partial: Partial = {
        ...below,
        counts: below.counts.slice(),
        heights: [below.heights[FORE], below.heights[AFT]],
        top,
        below,
        added,
      };
      let reefers = 0;
      for (let end = FORE; end <= BOTH; end++) {
        if (added[end] === NOTHING) continue;
        const { lightest, height, port, reefer } = classes[added[end]];
        const count = ++partial.counts[added[end]];
        if (count >= lightest.length || (reefer && ++reefers > cellPlugs)) return;
        partial.key += places[added[end]];
        partial.mass += lightest[count] - lightest[count - 1];
        partial.waste +=
          (reefer ? 0 : weights.plugs * plugs[end]) +
          (port > Math.min(below.firstPort, stack.firstPortBelow[at]) ? weights.overstow : 0);
        partial.waste += weights.overstow * newlyOverstowing(stack, at, partial.firstPort, port);
        partial.firstPort = Math.min(partial.firstPort, port);
        for (let side = FORE; side <= AFT; side++)
          if ((end === side || end === BOTH) && (partial.heights[side] += height) > stack.heightLeft[side] + EPSILON)
            return;
      }
      if (partial.waste > limits.mostWaste || partial.mass > stack.massLeft + EPSILON) return;
      const state = (partial.key * 8 + top) * 8192 + (Math.round(partial.heights[FORE] * 100) % 8192);
      if (partial.waste < (next.get(state)?.waste ?? Infinity)) next.set(state, partial);
      if (partial.waste < (cheapest.get(partial.key)?.waste ?? Infinity)) cheapest.set(partial.key, partial);
    };
    for (const below of partials) {
      if (limits.steps < 0) return undefined;
      const [fore, aft] = [FORE, AFT].map((end) =>
        at >= first[end] && below.top & (1 << end) && !(below.top & (1 << BOTH))
          ? [NOTHING, ...choices[end]]
          : [NOTHING],
      );
      for (const a of fore) {
        for (const b of aft) {
          const top = Number(a !== NOTHING || at < first[FORE]) | (Number(b !== NOTHING || at < first[AFT]) << 1);
          if (top) extend(below, [a, b, NOTHING], top);
        }
      }
      if ((below.top & LEVEL) === LEVEL && at >= Math.max(...first))
        for (const long of choices[BOTH]) extend(below, [NOTHING, NOTHING, long], LEVEL | (1 << BOTH));
    }
    partials = [...next.values()];
  }

  cheapest.delete(0);
  return [...cheapest.values()].map((partial) => {
    const ports = new Set(
      classes.filter(({ port }, index) => partial.counts[index] && !stack.ports.includes(port)).map(({ port }) => port),
    );
    return {
      counts: partial.counts,
      cost: partial.waste + weights.ports * ports.size + (stack.used ? 0 : weights.stacks),
      filling: fillingOf(partial),
    };
  });
}
