import { round } from '../../../model/math';
import { folded, wordsOf } from '../cells';

const FIGURE = String.raw`([+-]? ?\d{1,3}(?:[.,]\d+)?)`;
const UNIT = String.raw` ?(?:°|['’*](?=[cf])|o(?=[cf]|$)|deg(?:rees?)?\.?|grad|度)? ?(c|f|cel|fah|celsius|fahrenheit|с)?`;
const ONE = new RegExp(`^${FIGURE}${UNIT}$`);
const RANGE = new RegExp(`^${FIGURE}${UNIT} ?(?:to|bis|a|/|~|\\.{2,3}|-) ?${FIGURE}${UNIT}$`);
const OFF =
  /^(nor|off|dry|amb|ambient|non? ?(op|operat\w+|active|running)( reefer)?|not (running|operating|active|live)|inactive|unplugged|dead)$/;

const plain = (text: string): string =>
  folded(text)
    .replace(/^(set ?(point|temp)?|temp\w*|reefer|rf)[ .:=@]*(at )?/, '')
    .replace(/\b(minus |m(?=\d))/g, '-')
    .replace(/\b(plus |p(?=\d))/g, '+')
    .replace(/^\((.*)\)$|^([\d.,]+)-$/, '-$1$2')
    .replace(/[, ;/]+\(?(vent|hum|rh\b).*$/, '')
    .trim();

function celsius(figure: string, unit: string | undefined, fahrenheit: boolean): number {
  const degrees = Number(figure.replace(' ', '').replace(',', '.'));
  return round((unit ? unit[0] === 'f' : fahrenheit) ? (degrees - 32) / 1.8 : degrees, 2);
}

/** °C. `fahrenheit` holds where the text has no unit of its own. */
export function degreesOf(text: string, fahrenheit = false): number | undefined {
  const [, figure, unit] = ONE.exec(plain(text)) ?? [];
  return figure ? celsius(figure, unit, fahrenheit) : undefined;
}

export function rangeOf(text: string, fahrenheit = false): [number, number] | undefined {
  const [, first, firstUnit, second, unit = firstUnit] = RANGE.exec(plain(text)) ?? [];
  if (!first) return undefined;
  const ends = [celsius(first, firstUnit ?? unit, fahrenheit), celsius(second, unit, fahrenheit)];
  // "-18-20" may end at either 20.
  return /^-\d+ ?- ?\d/.test(plain(text)) ? undefined : [Math.min(...ends), Math.max(...ends)];
}

export const saysNotRunning = (text: string): boolean => OFF.test(wordsOf(text));
export const saysFahrenheit = (text: string): boolean =>
  /(^| )(deg ?|temp)?f(ah\w*)?$/.test(wordsOf(text)) && !/\bc f$/.test(wordsOf(text));
