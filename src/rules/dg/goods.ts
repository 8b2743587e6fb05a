import { nameOf, unitsOf } from '../../model/box';
import { kindOf } from '../../model/boxType';
import { memoize, unique } from '../../model/math';
import { unNumber } from '../../model/substances';
import type { Box, DangerousGoods } from '../../model/types';
import { isExplosive } from './classTable';
import { levelsBetween, NO_LEVELS, type Levels } from './levels';
import { QUESTIONS, readingsOf, type Question, type Reading } from './readings';

/** Substances that the rules cannot tell apart share one of these, and with it what has been worked out. */
interface Nature {
  id: number;
  readings: Reading[];
  against: Map<Nature, Levels>;
}

export interface Substance {
  item: DangerousGoods;
  un: string | undefined;
  /** Equal for two lots of one substance. Empty where that cannot be known. */
  identity: string;
  nature: Nature;
}

/** What a box holds, as the rules for dangerous goods see it. */
export interface Goods {
  substances: Substance[];
  open: boolean;
  /** Two of its items that may share a container only as limited quantities, which the file does not say they are. */
  mixed: [Substance, Substance] | undefined;
  /** Whether it may need more than "separated from". Only explosives and infectious substances bring that about. */
  farReaching: boolean;
  flammable: boolean;
  explosive: boolean;
}

/** By their readings, and by each declaration that has led to those. */
const natures = new Map<string, Nature>();

function natureOf(item: DangerousGoods, mayBeLimited: boolean): Nature {
  const declared = JSON.stringify({ ...item, name: undefined, kept: undefined, mayBeLimited });
  if (!natures.has(declared)) {
    const readings = readingsOf(item, mayBeLimited);
    const key = JSON.stringify(readings);
    if (!natures.has(key)) natures.set(key, { id: natures.size, readings, against: new Map() });
    natures.set(declared, natures.get(key)!);
  }
  return natures.get(declared)!;
}

function substanceOf(item: DangerousGoods, mayBeLimited: boolean): Substance {
  const un = unNumber(item.un);
  // One n.o.s. number can stand for an acid and for an alkali.
  const identity = un ? `${un} ${item.class[0] ?? ''} ${item.groups ?? ''}` : '';
  return { item, un, identity, nature: natureOf(item, mayBeLimited) };
}

export function levelsOf(a: Substance, b: Substance): Levels {
  if (a.identity && a.identity === b.identity) return NO_LEVELS;
  let levels = a.nature.against.get(b.nature);
  if (!levels) a.nature.against.set(b.nature, (levels = levelsBetween(a.nature.readings, b.nature.readings)));
  return levels;
}

const keyOf = ({ identity, nature }: Substance): string => `${identity}/${nature.id}`;
const distinct = (substances: Substance[]): Substance[] => [
  ...new Map(substances.map((substance) => [keyOf(substance), substance])).values(),
];

function mixedPair(substances: readonly Substance[]): Goods['mixed'] {
  for (const [at, a] of substances.entries())
    for (const b of substances.slice(at + 1)) if (levelsOf(a, b).sure.level > 0) return [a, b];
  return undefined;
}

/** Aerosols and gas cartridges. */
const RETAIL_PACKS = ['1950', '2037'];

/** Other gases that burn, these classes and packing group I have next to no limited quantities. */
const canBeLimited = (item: DangerousGoods): boolean =>
  RETAIL_PACKS.includes(unNumber(item.un) ?? '') ||
  (item.packingGroup !== 'I' && !/^(1(?!\.4S)|2\.[13]|4\.2|6\.2|7)/.test(item.class));

export const isDangerous = (box: Box): boolean =>
  Boolean(box.dg?.length || box.bundle?.some((unit) => unit.dg?.length));

export const goodsOf = memoize((box: Box): Goods => {
  const items = unitsOf(box).flatMap((unit) => unit.dg ?? []);
  const declared = distinct(items.map((item) => substanceOf(item, false)));
  const mixed = mixedPair(declared);
  // Files seldom mark limited quantities. They show in a mix that is else forbidden, or in retail packs.
  const unmarked =
    !items.some(({ limited }) => limited) && (mixed || declared.some(({ un = '' }) => RETAIL_PACKS.includes(un)));
  const substances = unmarked ? declared.map(({ item }) => substanceOf(item, canBeLimited(item))) : declared;
  const readings = substances.flatMap(({ nature }) => nature.readings);
  return {
    substances,
    open: box.breakBulk !== undefined || ['flat', 'open top'].includes(kindOf(box)),
    mixed,
    farReaching: readings.some(({ hazards }) => hazards.some((hazard) => isExplosive(hazard) || hazard === '6.2')),
    flammable: readings.some(({ flammable }) => flammable),
    explosive: readings.some(({ division }) => isExplosive(division)),
  };
});

/**
 * Boxes of one kind behave alike in every rule for dangerous goods; '' is for those that none cares about.
 * Kinds compare within one thread only.
 */
export function dgKind(box: Box): string {
  const reefer = box.reefer ? 'reefer' : '';
  if (!isDangerous(box)) return reefer;
  const { substances, open } = goodsOf(box);
  return [reefer, open ? 'open' : 'closed', ...substances.map(keyOf).sort()].join();
}

export function substanceLabel({ un, item, nature }: Substance): string {
  const divisions = unique(nature.readings.map(({ division }) => division).filter(Boolean));
  const hazard = item.class.length > 1 || divisions.length !== 1 ? item.class : divisions[0];
  return [un && `UN ${un}`, hazard && `class ${hazard}`].filter(Boolean).join(', ') || 'dangerous goods';
}

export const boxLabel = (box: Box, substance: Substance): string => `${nameOf(box)} (${substanceLabel(substance)})`;

export const questionsAbout = (box: Box, { un }: Substance, questions: readonly Question[]): string[] =>
  questions.map((question) => QUESTIONS[question](un ? `UN ${un} in ${nameOf(box)}` : nameOf(box)));

/** The end of a warning. */
export const asking = (questions: readonly string[]): string =>
  questions.length ? `. Ask ${questions.join(', and ')}` : '';
