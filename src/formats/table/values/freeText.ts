import type { Cargo } from '../../../model/types';
import { anyOf, cached, folded, wordsOf } from '../cells';
import { paired, parseDeclared } from './dangerous';
import { parseExcess } from './excess';
import { mentionsCancelling, statusOf } from './flags';
import { clausesOf, parseStowage } from './stowage';
import { degreesOf, rangeOf, saysNotRunning } from './temperature';

export const TOPICS = {
  dg: 'dangerous goods',
  oog: 'over-dimensions',
  temperature: 'a temperature',
  stow: 'a stowage instruction',
  cancel: 'a cancellation',
};
export type Topic = keyof typeof TOPICS;

/** What a remark says that bears on the stow. */
export interface Said extends Pick<Cargo, 'dg' | 'oog' | 'temperature' | 'temperatureRange' | 'stow' | 'awayFromHeat'> {
  notRunning?: boolean;
  empty?: boolean;
  cancelled?: boolean;
  /** What it touches on in words that are not understood. */
  unread: Topic[];
}

const DENIED = /\b(non?|not|kein)[ -]*(dg|haz\w*|dangerous|imo|imdg|gefahrgut|oog|flammable|toxic)\b|非危\S*/g;
const UN_NUMBER = /\b(un|onu)[ .:#-]{0,2}(no|nr)?[ .:]{0,2}\d{4}\b|\b[1-9](\.\d)? ?\/ ?[0-3]\d{3}\b(?<!\/20[23]\d)/;
const NAMED_CLASS = /\b(imo|imdg|imco|dg|haz\w*)[ .:-]{0,3}((class|cl|klasse|classe|clase)[ .:]{0,2})?[1-9](?!\d)/;
/** Once read as dangerous goods, these words are no part of a stowage instruction in the same clause. */
const DECLARATION = /\b((imo|imdg|imco|dg|class|cl)[ .:-]{0,3})+[1-9](\.\d)?\b|\bun[ .:-]{0,2}\d{4}\b|\bpg ?i{1,3}\b/g;
const DEGREES =
  /(?<![\w.-])(?:(?:minus |plus |[+-] ?)?\d{1,2}(?:[.,]\d)? ?(?:°|deg\w*\.?|grad) ?[cf]?|(?:minus |plus |[+-] ?)\d{1,2}(?:[.,]\d)? ?[cf]|\d{1,2}(?:[.,]\d)? ?c)(?![\w/-])/g;

const HINTS: Record<Exclude<Topic, 'cancel'>, RegExp> = {
  dg: anyOf(
    'dgr?|imo(?! (no )?\\d{7})|imdg|imco|haz|hazmat|un ?(no )?\\d{4}|(class|cl|klasse|classe|clase) ?[1-9]|flammable|explosives?|corrosive|radioactive|toxic',
    'hazardous|dangerous|gefahrgut|dangereu|peligros|perigos|pericolos|опасн|危险|危険|危險|위험',
  ),
  oog: anyOf(
    'oog|o [hw]|o[hw] ?\\d{1,4}(cm|mm|m)?|\\d+ ?x ?\\d+ ?x ?\\d+ ?(cm|mm|m)?',
    'out of gauge|over ?(height|high|width|wide|length|size|dim)|uber(hohe|breite|mass)|hors gabarit|sobredim|негабарит|超[高宽长限]',
  ),
  temperature: anyOf('temp|set ?point|set at|live reefer|keep frozen|minus \\d+', 'temperat|температ|温度|온도'),
  stow: anyOf(
    'deck|u ?d|o ?d|afh|stow|stowed|stowage|in hold|on top|(top|bottom|last|first) (tier|load\\S*|only)|(no|not) (over ?)?stack\\S*|away from|keep cool|(under|below) water ?line|cubierta|bodega|coperta|stiva|en cale|pontee|(sous|sur) (le )?pont|conves|porao|dek|boong|(duoi|trong) ham|palka|w ladowni|ambar ici',
    '(under|on|unter|an)deck|onderdek|overstow|палуб|трюм|甲板|[舱艙][内內面底]|远离|デッキ|ホールド|船倉|갑판|선창|poklad|guverte|sottocoperta',
  ),
};

function readDangerous(plain: string, said: Said): void {
  const isSure = UN_NUMBER.test(plain) || NAMED_CLASS.test(plain);
  if (!isSure && !HINTS.dg.test(wordsOf(plain))) return;
  // In running text, a figure is a class only next to a word that says so, or next to its UN number.
  const isNamed =
    NAMED_CLASS.test(plain) ||
    /\b(class|cl|klasse|classe|clase)[ .:]{0,2}[1-9]|\d ?\/ ?(un ?)?\d{4}|\d{4} ?\/ ?\d/.test(plain);
  const declared = isSure && isNamed ? parseDeclared(plain) : undefined;
  const isPlain = declared && declared.items.length === Math.max(1, declared.numbers.length);
  if (isPlain && !/\b(no|not|ex|last|previous)\b(?![ .:]*\d{4})/.test(plain)) said.dg = paired(declared);
  else said.unread.push('dg');
}

function readTemperature(clause: string, said: Said): void {
  const range = /°|deg|\d ?c\b|temp/.test(clause) ? rangeOf(clause) : undefined;
  const figures = clause.match(DEGREES) ?? [];
  const named = /^(set|temp|reefer|rf)|^[+-]\d{1,2}$/.test(clause) ? degreesOf(clause) : undefined;
  const rest = clause.replace(DEGREES, '');
  const isSetPoint = figures.length === 1 && !/\d|\b(not?|max\w*|min\w*|above|below|under|over|melt\w*)\b/.test(rest);
  const degrees = named ?? (isSetPoint ? degreesOf(figures[0]!) : undefined);
  if (range) said.temperatureRange = range;
  else if (degrees !== undefined && said.temperature === undefined) said.temperature = degrees;
  else if (figures.length || HINTS.temperature.test(wordsOf(clause))) said.unread.push('temperature');
}

function readClause(clause: string, said: Said): void {
  const words = wordsOf(clause);
  // Two Latin letters may be any code; two Chinese ones are a word.
  const status = /.{3}|[^ -~]{2}/.test(words) ? statusOf(clause) : undefined;
  if (status === 'cancelled') said.cancelled = true;
  else if (mentionsCancelling(clause)) said.unread.push('cancel');
  if (status === 'empty') said.empty = true;
  if (saysNotRunning(clause) && /^no|^unpl/.test(words)) said.notRunning = true;
  if (!/flash|\bf[./]?p\b/.test(clause)) readTemperature(clause, said);
  if (HINTS.stow.test(words)) {
    const stowage = parseStowage(said.dg ? clause.replace(DECLARATION, ' ') : clause);
    if (stowage && (!said.stow || !stowage.stow || said.stow === stowage.stow)) Object.assign(said, stowage);
    else said.unread.push('stow');
  }
}

const MOST_CHARACTERS = 2000;

/** Reads a remark, or any cell of a column without a meaning. Undefined where it has no bearing on the stow. */
export const saidIn = cached((text): Said | undefined => {
  const plain = folded(text)
    .replace(/\s+/g, (blank) => (blank.includes('\n') ? '\n' : ' '))
    .replace(DENIED, ' ');
  const said: Said = { unread: [] };
  if (plain.length > MOST_CHARACTERS) {
    const words = wordsOf(plain.replace(/\d{40,}/g, ' '));
    said.unread = (Object.keys(HINTS) as (keyof typeof HINTS)[]).filter((topic) => HINTS[topic].test(words));
    return said.unread.length ? said : undefined;
  }
  // A decimal comma or a plus sign does not end a clause.
  const clauses = clausesOf(plain.replace(/(\d),(\d)/g, '$1.$2').replace(/\+(?= ?\d)/g, 'plus ')).map((clause) =>
    clause.trim(),
  );
  readDangerous(plain, said);
  for (const clause of clauses) readClause(clause, said);
  if (HINTS.oog.test(wordsOf(plain))) {
    const measured = clauses.filter(
      (clause) => HINTS.oog.test(wordsOf(clause)) || /\d ?[cm]?m\b|\bo[lrfb] ?\d/.test(clause),
    );
    const excess = parseExcess(measured.join(' ').replace(/^[^\d]*?(?=\b(o[/.]?[hwl]|over))/, ''));
    if (excess) said.oog = excess;
    else said.unread.push('oog');
  }
  return said.unread.length || Object.keys(said).length > 1 ? said : undefined;
});

/** Booking and seal numbers differ in every row, and are not worth a look. */
export const isReference = (text: string): boolean => /^[\w/.:-]*\d{5}[\w/.:-]*$|^\d+$/.test(text);
