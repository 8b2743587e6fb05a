import type { Value } from '../table/grid';

/** `codes` may be bare numbers of 49 CFR, as `cfr` are; in `special`, bare numbers are no stowage codes. */
export type Column =
  'un' | 'name' | 'class' | 'subsidiary' | 'packingGroup' | 'category' | 'groups' | 'codes' | 'cfr' | 'special';

/** Tried in this order, on a heading without its blanks and signs. */
const HEADINGS: [Column, RegExp][] = [
  [
    'un',
    /^(un|uno|onu|undg|unna|unid)(no|nr|num|number|nummer|code|id)?s?$|^(id|identification)(no|numbers?)$|^(no|n|numero)onu$/,
  ],
  ['subsidiary', /^(sub(?!stance)|secondary|neben)|^(hazard)?label(code)?s?$/],
  [
    'class',
    /^(imdg|imo|dg|un|haz|hazard|primary|main|gefahrgut)*(class|cl|klasse|classe|clase|division)|^(imdg|imo|(primary|main)(hazard|risk))$/,
  ],
  ['packingGroup', /^(un)?(pg|vg|pack(ing|aging)?(group|grp|gr)|verpackungsgruppe)/],
  ['groups', /^(imdg)?(seg(regation)?(group|grp)|sgg|trenngruppe)/],
  ['category', /^(imdg|vessel)?(stow(age)?)?(cat$|category|location)|^staukategorie|^10a$/],
  ['cfr', /^(vessel)?(stowage)?(other|provisions|otherprovisions)$|^10b$|^cfr/],
  ['special', /^specialprov|^sonder/],
  ['codes', /stow|segreg|handling|provision|^(sw|sg|swsg|imdg)?codes?$|^(sw|sg|swsg|16[ab])$|^(stau|trenn)/],
  ['name', /name|^psn|description|^substance|benennung|bezeichnung/],
];

/** A load list may have UN numbers and classes too. */
const OF_BOXES =
  /^(container|cntr|ctnr|ctr|equipment|box)(no|nr|number|id)?$|^(pod|pol)$|discharge|^(iso|sizetype|vgm|grossweight)|^weight(kg|t)?$/;

const squeezed = (value: Value): string =>
  String(value)
    .toLowerCase()
    .replace(/^\s*\(\d+[ab]?\)(?=.*[a-z]{2})|(?<=[a-z]{2}.*)\(\d+[ab]?\)\s*$/g, '')
    .normalize('NFD')
    .replace(/[^a-z0-9]/g, '');

/** What each column holds, if the row is the headings of a list of substances. */
export function columnsOf(row: readonly Value[]): (Column | undefined)[] | undefined {
  const headings = row.map(squeezed);
  if (headings.some((heading) => OF_BOXES.test(heading))) return undefined;
  const columns = headings.map((heading) => HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0]);
  const saysSomething = columns.some((column) => column && !['un', 'name', 'packingGroup', 'special'].includes(column));
  return columns.includes('un') && saysSomething ? columns : undefined;
}
