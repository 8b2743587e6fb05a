import { round } from '../../../model/math';
import type { Cargo } from '../../../model/types';
import { folded, smallNumber } from '../cells';

export type Excess = NonNullable<Cargo['oog']>;
export type Side = keyof Excess;

const METRES_PER: Record<string, number> = {
  mm: 0.001,
  cm: 0.01,
  cms: 0.01,
  m: 1,
  mtr: 1,
  in: 0.0254,
  inch: 0.0254,
  inches: 0.0254,
  '"': 0.0254,
  ft: 0.3048,
};
const UNITS = 'mm|cms?|mtr|m|inch(?:es)?|in|ft|"';
const FIGURE = String.raw`\+?(\d+(?:[.,]\d+)?) ?(${UNITS})?(?![a-z\d])`;
/** Metres. Beyond these the unit must be wrong. */
const [LEAST, MOST] = [0.01, 6];

const SIDES: [names: string, sides: Side[]][] = [
  ['ow ?[lp]|olw|ovl|(?:over ?(?:width)? ?|ow )?(?:left|port)', ['left']],
  ['ow ?[rs]|orw|ovr|or|(?:over ?(?:width)? ?|ow )?(?:right|stbd|starboard)', ['right']],
  ['olf|of|(?:over ?(?:length)? ?|ol )?(?:front|fwd|fore)', ['front']],
  ['ol[ab]|o[ab]|(?:over ?(?:length)? ?|ol )?(?:back|aft|rear)', ['back']],
  ['ov?h|over[ -]?h(?:eight|igh)|top|h|height|uberhohe|超高', ['top']],
  ['ov?w|over[ -]?wid(?:th|e)|w|width|uberbreite|超宽', ['left', 'right']],
  ['ol|over[ -]?length|uberlange|超长', ['front', 'back']],
];
const NAMES = SIDES.map(([names]) => names).join('|');
const NAME_FIRST = new RegExp(String.raw`(?<![a-z])(${NAMES})[ :=/.-]{0,3}${FIGURE}(?: ?[/+] ?${FIGURE})?`, 'g');
const FIGURE_FIRST = new RegExp(String.raw`(\d+(?:[.,]\d+)? ?(?:${UNITS})?) (${NAMES})(?![a-z])`, 'g');
const FILLER = /\b(oog|out of gauge|yes|y|and|each|both|per|sides?|ends?|e\/s|by|cargo)\b|[^\p{L}\d]/gu;

/** The unit of length that a heading ends with. */
export const lengthUnitIn = (heading: string): string | undefined =>
  new RegExp(`[^a-z](${UNITS})[)\\]]?$`).exec(folded(heading))?.[1];

/** Without a unit, a fraction is metres and a whole number centimetres. 1, 2 or 3 could be either. */
function metres(figure: string, unit: string | undefined): number | undefined {
  const value = smallNumber(figure)!;
  if (value === 0) return 0;
  if (!unit && Number.isInteger(value) && ((value <= 3 && !/[.,]/.test(figure)) || value > 300)) return undefined;
  const result = round(value * METRES_PER[unit ?? (value < 5 && /[.,]/.test(figure) ? 'm' : 'cm')], 3);
  return result >= LEAST && result <= MOST ? result : undefined;
}

function spread(
  sides: readonly Side[],
  [first, firstUnit, second, secondUnit]: string[],
  unit?: string,
): Excess | undefined {
  if (second && sides.length < 2) return undefined;
  const values = [
    metres(first, firstUnit ?? secondUnit ?? unit),
    metres(second ?? first, secondUnit ?? firstUnit ?? unit),
  ];
  if (values.includes(undefined)) return undefined;
  return Object.fromEntries(sides.flatMap((side, index) => (values[index] ? [[side, values[index]]] : [])));
}

/** A cell of a column for certain sides: one figure, or for two sides one each, as in "20/30". */
export function excessOn(sides: readonly Side[], text: string, unit?: string): Excess | undefined {
  const figures = new RegExp(`^${FIGURE}(?: ?[/+] ?${FIGURE})?(?: (?:each|per|both) \\w+)?$`).exec(folded(text));
  return figures ? spread(sides, figures.slice(1), unit) : parseExcess(text, unit);
}

/**
 * Reads "OH 45cm, O/W 0.3 m". Undefined unless every word and figure is understood. OL is the left side beside OR and
 * the length beside OW; alone it could be either.
 */
export function parseExcess(text: string, unit?: string, olIsLeft = false): Excess | undefined {
  let plain = folded(text).replace(/\bo[/.]([hwl])\.?/g, 'o$1');
  if (/^\W*(oog\W*)?\d/.test(plain)) plain = plain.replace(FIGURE_FIRST, '$2 $1');
  if (olIsLeft || /\bor ?\W?\d/.test(plain)) plain = plain.replace(/\bol(?![a-z])/, 'owl');
  else if (/\bol ?\W?\d/.test(plain) && !/\bow/.test(plain)) return undefined;
  const parts: (Excess | undefined)[] = [];
  const rest = plain.replace(NAME_FIRST, (_, name: string, ...figures: string[]) => {
    const [, sides] = SIDES.find(([names]) => new RegExp(`^(?:${names})$`).test(name))!;
    const excess = spread(sides, figures.slice(0, 4), unit);
    // "H 320" is the height of the cargo, not its excess.
    const isOverall = /^(h|w|height|width)$/.test(name) && Object.values(excess ?? {}).some((value) => value > 2);
    parts.push(isOverall ? undefined : excess);
    return ' ';
  });
  if (!parts.length || parts.includes(undefined) || rest.replace(FILLER, '')) return undefined;
  return Object.assign({}, ...parts);
}

export const saysInGauge = (text: string): boolean => /^(ig|in[ -]?gauge|0+([./]0+)*|(not|no|non)[ -]oog)$/i.test(text);
