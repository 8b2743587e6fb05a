import { groupBy } from '../../model/math';
import type { Tank } from '../../model/types';
import type { ReportedTank } from './report';

// A tank in the wrong place is worse than one that is not found, so a pair is made only where it is the one possible.

/** The code by which a tank is reported: her booklet's number, or its place in the list. */
export const codeOf = ({ id }: Tank, index: number): string => id ?? String(index + 1);

const SHORT_FORMS: [RegExp, string][] = [
  [/TANK|TK|^NO|^NR/g, ''],
  [/STARBOARD|STBD|STB$/g, 'S'],
  [/PORT(SIDE)?$/, 'P'],
  [/CENTRE|CENTER|CTR/g, 'C'],
  [/D(OUBLE)?BOTTOM/g, 'DB'],
  [/WATERBALLAST|BALLASTWATER/g, 'WB'],
  [/HEAVYFUELOIL/g, 'HFO'],
  [/FUELOIL/g, 'FO'],
  [/DIESELOIL/g, 'DO'],
  [/LUB(E|RICATING)?OIL/g, 'LO'],
  [/FRESHWATER/g, 'FW'],
  [/FOREPEAK/g, 'FP'],
  [/AFT(ER)?PEAK/g, 'AP'],
  [/(WB|DB|FP|AP|FO|FW|DO|LO)T(?=[PSC]*$)/, '$1'],
];

const numbersIn = (name: string): string => (name.match(/\d+/g) ?? []).map(Number).join();
const lettersIn = (name: string): string => name.normalize('NFKD').toUpperCase().replace(/\P{L}/gu, '');

/** Without spaces, dots or case. */
const plainName = (name: string): string => `${lettersIn(name)} ${numbersIn(name)}`;

/** With the usual words cut short: "No.1 D.B.Tk (Port)" is "Double bottom 1 P". */
function shortName(name: string): string {
  const letters = lettersIn(name.replace(/\b(no|nr)\b\.?(?=\s*\d)/gi, ''));
  return `${SHORT_FORMS.reduce((text, [long, short]) => text.replace(long, short), letters)} ${numbersIn(name)}`;
}

const plainCode = (code: string): string =>
  code
    .trim()
    .toUpperCase()
    .replace(/^0+(?=.)/, '');

/** Ships do not agree on what is fuel and what is stores, but ballast is never either. */
const mayHold = (tank: Tank, { holds }: ReportedTank): boolean =>
  holds === 'unknown' || tank.holds === 'unknown' || (holds === 'ballast') === (tank.holds === 'ballast');

interface Described {
  code: string;
  name: string;
  holds: Tank['holds'];
}

/** From the surest down. */
const KEYS: ((tank: Described) => string)[] = [
  ({ code, name }) => `${plainCode(code)} ${plainName(name)}`,
  ({ name, holds }) => `${plainName(name)} ${holds}`,
  ({ name }) => plainName(name),
  ({ name, holds }) => `${shortName(name)} ${holds === 'ballast' || holds === 'unknown' ? holds : 'other'}`,
  ({ name }) => shortName(name),
];

const sideIn = (name: string): string | undefined =>
  /(?:^|[^A-Z])([PSC])(?:ORT|TBD|TARBOARD)?\W*$/.exec(name.toUpperCase())?.[1];

/** For each reported tank that is found, the index of the ship's own. */
export function matchTanks(tanks: readonly Tank[], reported: readonly ReportedTank[]): Map<ReportedTank, number> {
  const matches = new Map<ReportedTank, number>();
  const pairBy = (own: (index: number) => string, theirs: (tank: ReportedTank) => string, agree = mayHold): void => {
    const taken = new Set(matches.values());
    const left = groupBy(
      [...tanks.keys()].filter((index) => !taken.has(index)),
      own,
    );
    for (const [key, [tank, rival]] of groupBy(
      reported.filter((each) => !matches.has(each)),
      theirs,
    )) {
      const [index, other] = left.get(key) ?? [];
      if (index !== undefined && other === undefined && !rival && agree(tanks[index], tank)) matches.set(tank, index);
    }
  };
  for (const key of KEYS)
    pairBy(
      (index) => key({ ...tanks[index], code: codeOf(tanks[index], index) }),
      // Some ships give the name as the code.
      (tank) => key({ ...tank, name: tank.name || tank.code }),
    );
  // A report may number its tanks in its own way, so a number alone counts only if the names bear it out.
  const sameCode = (tank: ReportedTank, index: number): boolean =>
    plainCode(tanks[index].id ?? '') === plainCode(tank.code);
  const named = [...matches];
  if (named.every(([tank, index]) => sameCode(tank, index)))
    pairBy(
      (index) => plainCode(tanks[index].id ?? `no code ${index}`),
      ({ code }) => plainCode(code),
      (own, tank) =>
        mayHold(own, tank) &&
        (!tank.name ||
          (named.length > 0 && numbersIn(own.name) === numbersIn(tank.name) && sideIn(own.name) === sideIn(tank.name))),
    );
  return matches;
}
