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

function byClass(a: Reading, b: Reading): Demand[] {
  // Against explosives, an explosive subsidiary hazard does not count.
  const hazards = (own: Reading, other: Reading): string[] =>
    own.hazards.filter((hazard, at) => at === 0 || !isExplosive(hazard) || !isExplosive(other.division));
  // IMDG 7.2.6.1: within one class, subsidiary hazards count only if the substances react.
  const unless = a.hazards[0] === b.hazards[0] ? 'whether they react dangerously with each other' : undefined;
  return hazards(a, b).flatMap((first, i) =>
    hazards(b, a).map((second, j) => ({
      level: classLevel(first, second),
      why: i + j > 0 ? `hazards ${[first, second].sort().join(' and ')}` : undefined,
      unless,
    })),
  );
}

const byCode = (own: Reading, other: Reading): Demand[] =>
  own.codes.flatMap((code) =>
    (KEPT_APART[code] ?? [])
      .filter(([, from]) =>
        typeof from === 'number' ? other.groups.includes(from) : other.hazards[0]?.startsWith(from),
      )
      .map(([level, from]) => ({ level, why: `${code}, ${targetName(from)}` })),
  );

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
