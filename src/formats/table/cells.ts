import type { Value } from './grid';

export function textOf(value: Value | undefined): string {
  const text = String(value ?? '');
  return (
    /[^ -~]/.test(text)
      ? text
          .replace(/[\u200b\u00ad]/g, '')
          .replace(/\u00a0|\u202f|\u2009/g, ' ')
          .normalize()
      : text
  ).trim();
}

/** Undefined for text that is no number. A mark that is not the decimal one must set off thousands. */
export function parseNumber(value: Value | undefined, decimal: '.' | ','): number | undefined {
  if (typeof value === 'number') return value;
  const text = textOf(value)
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2')
    .replace(/(?<=\d)[ '’](?=\d{3})/g, '');
  const shape =
    decimal === '.'
      ? /^[+-]?(\d+|\d{1,3}(,\d{3})+)?(\.\d*)?(e[+-]?\d+)?$/i
      : /^[+-]?(\d+|\d{1,3}(\.\d{3})+)?(,\d*)?(e[+-]?\d+)?$/i;
  const number = Number(decimal === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'));
  return /\d/.test(text) && shape.test(text) && Number.isFinite(number) ? number : undefined;
}

/** Characters. A longer cell is no class, dimension or instruction. */
export const LONGEST_VALUE = 500;
const NOTHING = /^([-/.–—_]*|n[/.]?a\.?|null|none|nil|无|無|なし|없음)$/i;

/** What a cell says. A spreadsheet is kept from running it as a formula by an apostrophe, which is no part of that. */
export function contentOf(value: Value | undefined): string {
  if (value === undefined || value === '') return '';
  const text = textOf(value);
  if (text[0] === "'" || text[0] === '=') return text.replace(/^'(?='*[=+\-@])/, '').replace(/^="(.*)"$/, '$1');
  return NOTHING.test(text) ? '' : text;
}

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ı: 'i', ł: 'l', đ: 'd', ø: 'o', æ: 'ae', '−': '-', '–': '-' };

/** Lower case, without accents and full-width forms. Cyrillic й becomes и. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßıłđøæ−–]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize();

/** Folded, with one blank between words and no signs. */
export const wordsOf = (text: string): string =>
  folded(text)
    .replace(/([a-z])(?=[^\0-\u052f])|([^\0-\u052f])(?=[a-z])/g, '$1$2 ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** Matches any of `whole` as words of their own in the result of `wordsOf`, and any of `parts` anywhere. */
export const anyOf = (whole: string, parts?: string): RegExp =>
  new RegExp(`(?:^| )(?:${whole})(?= |$)${parts ? `|${parts}` : ''}`);

const MOST_CACHED = 5000;

/** A list says the same few things thousands of times. */
export function cached<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.size > MOST_CACHED) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text)!;
  };
}

/** For small figures, which have no thousands, so that either mark is the decimal one. */
export const smallNumber = (text: string): number | undefined => parseNumber(text.replace(',', '.'), '.');

/** The first few of many, for a message. */
export const firstOf = (items: readonly (string | number)[], most = 10): string =>
  `${items.slice(0, most).join(', ')}${items.length > most ? ` and ${items.length - most} more` : ''}`;
