import { quoted } from '../fileError';

const MOST_NAMED = 12;
const CYRILLIC = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ';
const SPELLED = 'a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya i yi ye g'.split(' ');
const OTHERS: Record<string, string> = {
  ł: 'l',
  đ: 'd',
  ı: 'i',
  œ: 'oe',
  '–': '-',
  '—': '-',
  '−': '-',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '€': 'EUR',
};

function spelled(letter: string): string {
  const lower = letter.toLowerCase();
  const plain = SPELLED[CYRILLIC.indexOf(lower)] ?? OTHERS[lower] ?? letter.normalize('NFKD').replace(/\p{M}/gu, '');
  if (/[^ -~\u00a0-ÿ]/.test(plain)) return '?';
  return letter === lower ? plain : plain.charAt(0).toUpperCase() + plain.slice(1);
}

/** The built-in font has the Western letters only. Others are spelled with them where that can be done. */
export const inLatinLetters = (text: string): string => text.replace(/[^ -~\u00a0-ÿ]/gu, spelled);

export function replacementNote(replaced: ReadonlyMap<string, string>): string[] {
  const words = [...replaced].filter(([word, printed]) => printed.includes('?') || /(?=\p{L})[^ -ÿ]/u.test(word));
  if (!words.length) return [];
  const named = words.slice(0, MOST_NAMED).map(([word, printed]) => `${quoted(word)} as ${quoted(printed)}`);
  const more = words.length > MOST_NAMED ? `, and ${words.length - MOST_NAMED} more words` : '';
  return [`The PDF has Western letters only, and prints ${named.join(', ')}${more}.`];
}
