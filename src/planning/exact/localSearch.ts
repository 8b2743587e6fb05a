import { sum } from '../../model/math';
import type { Random } from '../../model/random';
import type { Clock } from '../run/clock';
import { judge, type Filling, type Verdict } from './arrangement';
import { AFT, BOTH, FORE, REPORT_WEIGHTS, costOf, type Location } from './location';

export interface Solution {
  fillings: Filling[];
  cost: number;
}

/** The rules that a location by itself does not know of. */
export interface Referee {
  /** Whether each move is worth asking about, and not only each better plan. It is, once a plan has been refused. */
  watchesMoves: boolean;
  allowsStack: (stack: number, filling: Filling) => boolean;
  allowsPlan: (fillings: readonly Filling[]) => boolean;
}

export interface Run {
  start: readonly Filling[];
  moves: number;
  /** Starting temperature, in the report's units. */
  heat: number;
  /** Only plans cheaper than this are of interest, and one at `bound` ends the run. */
  below: number;
  bound: number;
  clock: Clock;
}

const COLD = 4;
const GATHERING = 0.35;
const copyOf = (filling: Filling): Filling => [filling[FORE].slice(), filling[AFT].slice(), filling[BOTH].slice()];

/** Changes two stacks' fillings, which may be the same one, at random. */
function mutate(a: Filling, b: Filling, { items }: Location, random: Random): void {
  const take = (from: number[]): number[] => from.splice(random.below(from.length), 1);
  const put = (into: number[], moved: number[]): void => {
    for (const item of moved) {
      // Mostly where it buries nothing; reefers like it low, where the plugs are.
      const tidy = into.findIndex(
        (other) =>
          items[other].port < items[item].port || (items[other].port === items[item].port && items[item].reefer),
      );
      into.splice(random.next() < 0.2 ? random.below(into.length + 1) : tidy < 0 ? into.length : tidy, 0, item);
    }
  };
  const takeCell = (from: Filling, long: boolean): number[][] =>
    long ? [[], [], take(from[BOTH])] : [take(from[FORE]), take(from[AFT]), []];
  const putCell = (into: Filling, cell: number[][]): void => cell.forEach((moved, end) => put(into[end], moved));
  const anyEnd = (filling: Filling): number => random.weighted(filling.map(({ length }) => length));
  const draw = random.next();
  const end = anyEnd(a);
  const otherEnd = end === BOTH ? BOTH : random.below(2);
  if (draw < 0.2) put(b[otherEnd], take(a[end]));
  else if (draw < 0.35) putCell(b, takeCell(a, end === BOTH));
  else if (draw < 0.7) {
    const [i, j] = [random.below(a[end].length), random.below(b[otherEnd].length)];
    if (a[end].length && b[otherEnd].length) [a[end][i], b[otherEnd][j]] = [b[otherEnd][j], a[end][i]];
  } else if (draw < 0.93) {
    const [mine, theirs] = [takeCell(a, end === BOTH), takeCell(b, anyEnd(b) === BOTH)];
    putCell(b, mine);
    putCell(a, theirs);
  } else if (draw < 0.97) for (const each of [FORE, AFT, BOTH]) [a[each], b[each]] = [b[each], a[each]];
  else if (a !== b) for (const each of [FORE, AFT, BOTH]) put(b[each], a[each].splice(0));
}

/** Anneals with the location's rules as penalties. Returns the best legal plan that it met below `run.below`. */
export function localSearch(location: Location, run: Run, random: Random, referee?: Referee): Solution | undefined {
  const { stacks, items, weights, fixedCost } = location;
  // Temperatures and penalties are tuned for the report's weights, and scaled to any others.
  const scale =
    Math.max(1e-3, costOf({ overstow: 0, ports: 1, stacks: 1, plugs: 1 }, weights)) /
    costOf({ overstow: 0, ports: 1, stacks: 1, plugs: 1 }, REPORT_WEIGHTS);
  const fillings = run.start.map(copyOf);
  const verdicts = fillings.map((filling, stack) => judge(stacks[stack], filling, items, weights));
  let best: Solution | undefined;
  let penalty = 150 * scale;
  const energy = ({ cost, faults, gathering }: Verdict): number =>
    cost + penalty * faults - GATHERING * scale * gathering;
  const changeOf = (i: number, j: number, first: Verdict, second: Verdict): number =>
    energy(first) - energy(verdicts[i]) + (i === j ? 0 : energy(second) - energy(verdicts[j]));
  const isLegal = (): boolean => verdicts.every(({ faults }) => faults === 0);
  const note = (): void => {
    const cost = fixedCost + sum(verdicts, (verdict) => verdict.cost);
    if (cost < (best?.cost ?? run.below) && isLegal() && (referee?.allowsPlan(fillings) ?? true))
      best = { cost, fillings: [...fillings] };
  };
  note();
  const watches = referee?.watchesMoves === true;
  /** Adds a fault for a stack that the location allows and the ship does not. */
  const refereed = (stack: number, filling: Filling, verdict: Verdict): Verdict =>
    watches && !verdict.faults && !referee.allowsStack(stack, filling) ? { ...verdict, faults: 1 } : verdict;
  fillings.forEach((filling, stack) => (verdicts[stack] = refereed(stack, filling, verdicts[stack])));
  // From a start that keeps every rule, each move must keep them too. From any other, penalties lead the way.
  const strict = watches && isLegal();

  let temperature = 0;
  for (let move = 0; move < run.moves && !(best && best.cost <= run.bound); move++) {
    if (move % 128 === 0) {
      if (move > 0 && run.clock.isOver()) break;
      temperature = scale * run.heat * (COLD / run.heat) ** (move / run.moves);
      penalty = Math.min(
        4 * (weights.overstow + 350 * scale),
        Math.max(60 * scale, penalty * (isLegal() ? 0.9 : 1.05)),
      );
    }
    const [i, j] = [random.below(stacks.length), random.below(stacks.length)];
    if (!verdicts[i].gathering) continue;
    const a = copyOf(fillings[i]);
    const b = i === j ? a : copyOf(fillings[j]);
    mutate(a, b, location, random);
    let first = judge(stacks[i], a, items, weights);
    let second = i === j ? first : judge(stacks[j], b, items, weights);
    const change = changeOf(i, j, first, second);
    const tolerated = change > 0 || watches ? -temperature * Math.log(random.next()) : 0;
    if (change > tolerated || (strict && (first.faults || second.faults))) continue;
    if (watches) {
      first = refereed(i, a, first);
      if (strict && first.faults) continue;
      second = i === j ? first : refereed(j, b, second);
      if (strict ? second.faults : changeOf(i, j, first, second) > tolerated) continue;
    }
    [fillings[i], fillings[j], verdicts[i], verdicts[j]] = [a, b, first, second];
    note();
  }
  return best;
}
