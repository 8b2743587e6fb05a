import type { Tank } from '../../model/types';

// What a tank holds, from the words and initials that booklets use. Where it lies says nothing: a double bottom may hold fuel.

const CONTENTS: [Tank['holds'], RegExp][] = [
  ['unknown', /^unknown$/],
  ['stores', /^stores$|\b(lub\w*|lot?|sludge|bilge|sewage|hydraulic|therm\w+|dirty|waste|grey|gray|black|cyl\w*)\b/],
  ['fuel', /\b(fuel|bunkers?|diesel|gas ?oil|heavy oil|lng|methanol|[vu]?(ls|hs)?[hmil]?(fo|do|go)(t|tk)?)\b/],
  ['ballast', /ballast|\b(s?wb|bw)(t|tk)?\b|^(sea ?water|salt ?water|sw)$/],
  ['water', /\b(fresh ?(water)?|potable|drinking|distilled|feed water|(fw|pw)(t|tk)?)\b|^water$/],
  ['stores', /\b(stores|oils?|drain)\b/],
];

const DENSITIES: [RegExp, number][] = [
  [/\blng\b/, 0.45],
  [/methanol/, 0.79],
  [/\b(diesel|gas ?oil|[vu]?(ls)?m?(do|go)(t|tk)?)\b/, 0.86],
  [/\b(lub\w*|lot?|hydraulic|therm\w+|cyl\w*)\b/, 0.9],
];
const HEAVY_FUEL = 0.97;

/** "No.1 F.O.T. (P)" becomes "no fot p". */
const lettersOnly = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\b([a-z])[./] ?(?=[a-z]\b)/g, '$1')
    .replace(/[^a-z]+/g, ' ')
    .trim();

const namedIn = (text: string): Tank['holds'] | undefined =>
  CONTENTS.find(([, words]) => words.test(lettersOnly(text)))?.[0];

export const contentOf = (stated: string, name: string): Tank['holds'] =>
  (stated ? namedIn(stated) : namedIn(name)) ?? 'unknown';

/** Undefined where the kind of content has one usual density. */
export function likelyDensity(holds: Tank['holds'], description: string): number | undefined {
  if (holds !== 'fuel' && holds !== 'stores') return undefined;
  return (
    DENSITIES.find(([words]) => words.test(lettersOnly(description)))?.[1] ??
    (holds === 'fuel' ? HEAVY_FUEL : undefined)
  );
}
