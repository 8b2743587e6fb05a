import type { Cargo } from '../../../model/types';
import { anyOf, wordsOf } from '../cells';

export type Stowage = Pick<Cargo, 'stow' | 'awayFromHeat'>;

const phrases = (whole: string): RegExp => new RegExp(anyOf(whole).source, 'g');

const HEAT = phrases(
  '(keep )?(away|far|clear) (from|of) (the )?(heat( sources?)?|sources? of heat|boilers?|engine( room)?|heated tanks?)|keep cool|cool stow\\S*|no heat|ab|afh|afb|kc|a b|lejos del calor|loin de la chaleur|远离热源',
);
const HOLD = phrases(
  '(under|below|u|b|blw|und) ?(the )?(deck|dk)|u ?d|und|in ?(the )?hold|hold (stow\\S*|only)|below|unter ?deck|onderdeks?|sous (le )?pont|en cale|cale|bajo cubierta|(en )?bodega|sotto ?coperta|(in )?stiva|(no )?porao|ambar( ici)?|(в )?трюме?|под палубои|pod pokladem|w ladowni|(duoi|trong) ham( tau| hang)?|(di )?(dalam )?palka|[装裝放]?([舱艙][内內底]|甲板下)|(船倉|アンダーデッキ|ホールド)(積み?|指定)?|선창(적|적재)?',
);
const DECK = phrases(
  '(on|above|o|an|auf|weather) ?(the )?(deck|dk)|o ?d|ond|deck|aan dek|sur (le )?pont|(en )?pontee|((sobre|en) )?cubierta|(in|sopra) coperta|(no )?conves|guverte|(на )?палуб[ае]|na pokladzie|tren boong|[装裝放]?(甲板上?|[舱艙]面)(積み?)?|オンデッキ(積み?|指定)?|갑판(적|적재)?',
);
const NEGATION = phrases('not|no|never|non|don t|dont|avoid|nicht|kein|pas|не|forbidden|prohibited');
const FILLER = phrases(
  'stow|stowed|stowage|load|loaded|loading|only|please|pls|must|shall|be|to|do|keep|required|req|request|requested|mandatory|strictly|shipper s|cargo|allowed|permitted|nur|stauen|verladen|bitte|solo|estibar?|seulement|uniquement|только|tylko|alleen|xep|and',
);
/** Handling that asks nothing of the slot. */
const HARMLESS =
  /^(normal|standard|std|any|anywhere|general|no|n|none|fragile|keep dry|handle with care|no special( \S+)?|(on|under) (deck )?or (on|under) deck)$/;

export const clausesOf = (text: string): string[] =>
  text.split(/[,;|\n，；&+]|\.\s|\s[-/]\s/).filter((clause) => clause.trim());

function parseClause(clause: string): Stowage | undefined {
  let rest = wordsOf(clause);
  if (HARMLESS.test(rest)) return {};
  if (rest === 'hold' || rest === 'under') return { stow: 'hold' };
  const take = (pattern: RegExp): number => {
    const count = rest.match(pattern)?.length ?? 0;
    rest = rest.replace(pattern, ' ');
    return count;
  };
  const [heat, hold, deck, negations] = [take(HEAT), take(HOLD), take(DECK), take(NEGATION)];
  take(FILLER);
  if (rest.trim() || (hold && deck) || negations > (heat ? 0 : 1) || !(heat || hold || deck)) return undefined;
  return {
    ...(heat && { awayFromHeat: true }),
    ...((hold || deck) && { stow: Boolean(hold) === Boolean(negations) ? 'deck' : 'hold' }),
  } as Stowage;
}

/** Undefined unless every word is understood: "on deck if possible" is not "on deck". */
export function parseStowage(text: string): Stowage | undefined {
  const parts = clausesOf(text).map(parseClause);
  const places = new Set(parts.flatMap((part) => part?.stow ?? []));
  return parts.includes(undefined) || places.size > 1 ? undefined : Object.assign({}, ...parts);
}
