import { maxOf, minBy, minOf } from '../../model/math';
import { classLevel, explosivesMix, isExplosive } from './classTable';
import { KEPT_APART, targetName } from './provisions';
import { questionsBetween, type Question, type Reading } from './readings';

/** One reason to keep two substances apart. */
interface Demand {
  level: number;
  /** Where it is not plain from the two classes. */
  why?: string;
  /** What to ask, where the answer may lift it. */
  unless?: string;
}

/** The segregation between two substances: what holds whatever they turn out to be, and what may. */
export interface Levels {
  sure: Demand;
  worst: Demand;
  /** What would tell the two apart: questions about the first substance, and about the second. */
  questions: [Question[], Question[]];
}

const NONE: Demand = { level: 0 };
export const NO_LEVELS: Levels = { sure: NONE, worst: NONE, questions: [[], []] };

function amongExplosives(a: Reading, b: Reading): Demand {
  if (!a.letter || !b.letter) {
    const why = 'explosives go by compatibility group';
    return { level: 2, why, unless: 'for the compatibility groups' };
  }
  const mix = explosivesMix(a.letter, b.letter);
  if (mix === 'yes') return NONE;
  const why = `compatibility groups ${[a.letter, b.letter].sort().join(' and ')}`;
  return { level: 2, why, unless: mix === 'some' ? 'whether both are articles, and neither is fireworks' : undefined };
}

/** Against explosives, an explosive subsidiary hazard does not count. */
const hazardsAgainst = ({ hazards }: Reading, other: Reading): string[] =>
  isExplosive(other.division) ? hazards.filter((hazard, at) => at === 0 || !isExplosive(hazard)) : hazards;

function byClass(a: Reading, b: Reading): Demand[] {
  // IMDG 7.2.6.1: within one class, subsidiary hazards count only if the substances react.
  const unless = a.hazards[0] === b.hazards[0] ? 'whether they react dangerously with each other' : undefined;
  const demands: Demand[] = [];
  for (const first of hazardsAgainst(a, b))
    for (const second of hazardsAgainst(b, a)) {
      const level = classLevel(first, second);
      const primary = first === a.hazards[0] && second === b.hazards[0];
      if (level) demands.push({ level, why: primary ? undefined : `hazards ${first} and ${second}`, unless });
    }
  return demands;
}

function byCode(own: Reading, other: Reading): Demand[] {
  const demands: Demand[] = [];
  for (const code of own.codes)
    for (const [level, from] of KEPT_APART[code] ?? [])
      if (typeof from === 'number' ? other.groups.includes(from) : other.hazards[0]?.startsWith(from))
        demands.push({ level, why: `${code}, ${targetName(from)}` });
  return demands;
}

const gravest = (demands: Demand[]): Demand => minBy([NONE, ...demands], ({ level }) => -level)!;

export function levelsBetween(first: readonly Reading[], second: readonly Reading[]): Levels {
  const cases = first.flatMap((a) =>
    second.map((b) => {
      const explosives = isExplosive(a.division) && isExplosive(b.division);
      const demands = [explosives ? amongExplosives(a, b) : NONE, ...byClass(a, b), ...byCode(a, b), ...byCode(b, a)];
      const sure = gravest(demands.filter(({ unless }) => !unless));
      return { a, b, sure, worst: gravest([sure, ...demands]) };
    }),
  );
  const most = maxOf(cases, ({ worst }) => worst.level);
  if (!most) return NO_LEVELS;
  const least = minOf(cases, ({ sure }) => sure.level);
  const { a, b, worst } = cases.find((each) => each.worst.level === most)!;
  const milder = cases
    .filter((each) => each.worst.level < most)
    .map((each): Levels['questions'] => [questionsBetween(a, each.a), questionsBetween(b, each.b)]);
  return {
    sure: cases.find(({ sure }) => sure.level === least)!.sure,
    worst,
    questions: minBy(milder, (questions) => questions.flat().length) ?? [[], []],
  };
}
