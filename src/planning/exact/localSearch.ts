import { clamp, sum } from '../../model/math';
import type { Random } from '../../model/random';
import type { Clock } from '../run/clock';
import { between, toleratedRise } from '../tools/schedule';
import { judge, type Filling, type Verdict } from './arrangement';
import { costOf, REPORT_WEIGHTS } from './cost';
import { AFT, BOTH, FORE } from './ends';
import type { Location } from './location';
import { moveAtRandom } from './moves';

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

// In the report's units.
const COLD = 4;
/** The reward for keeping a port's boxes together. */
const GATHERING = 0.35;
/** The price of a fault. It falls while the plan is legal and rises while it is not, up to that of a few overstows. */
const PENALTY = { first: 150, least: 60, fall: 0.9, rise: 1.05, mostBoxes: 4, restOfBox: 350 };
/** After so many moves the clock is read, and the temperature and the penalty are set. */
const ROUND = 128;

const copyOf = (filling: Filling): Filling => [filling[FORE].slice(), filling[AFT].slice(), filling[BOTH].slice()];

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
  let penalty = PENALTY.first * scale;
  const mostPenalty = PENALTY.mostBoxes * (weights.overstow + PENALTY.restOfBox * scale);
  const energy = ({ cost, faults, gathering }: Verdict): number =>
    cost + penalty * faults - GATHERING * scale * gathering;
  const changeOf = (i: number, j: number, first: Verdict, second: Verdict): number =>
    energy(first) - energy(verdicts[i]) + (i === j ? 0 : energy(second) - energy(verdicts[j]));
  const isLegal = (): boolean => verdicts.every(({ faults }) => faults === 0);
  const keepIfBest = (): void => {
    const cost = fixedCost + sum(verdicts, (verdict) => verdict.cost);
    if (cost < (best?.cost ?? run.below) && isLegal() && (referee?.allowsPlan(fillings) ?? true))
      best = { cost, fillings: [...fillings] };
  };
  keepIfBest();
  const watches = referee?.watchesMoves === true;
  /** Adds a fault for a stack that the location allows and the ship does not. */
  const refereed = (stack: number, filling: Filling, verdict: Verdict): Verdict =>
    watches && !verdict.faults && !referee.allowsStack(stack, filling) ? { ...verdict, faults: 1 } : verdict;
  fillings.forEach((filling, stack) => (verdicts[stack] = refereed(stack, filling, verdicts[stack])));
  // From a start that keeps every rule, each move must keep them too. From any other, penalties lead the way.
  const strict = watches && isLegal();

  let temperature = 0;
  for (let move = 0; move < run.moves && !(best && best.cost <= run.bound); move++) {
    if (move % ROUND === 0) {
      if (move > 0 && run.clock.isOver()) break;
      temperature = scale * between(run.heat, COLD, move / run.moves);
      penalty = clamp(penalty * (isLegal() ? PENALTY.fall : PENALTY.rise), PENALTY.least * scale, mostPenalty);
    }
    const [i, j] = [random.below(stacks.length), random.below(stacks.length)];
    if (fillings[i].every(({ length }) => !length)) continue;
    const a = copyOf(fillings[i]);
    const b = i === j ? a : copyOf(fillings[j]);
    moveAtRandom(a, b, items, random);
    let first = judge(stacks[i], a, items, weights);
    let second = i === j ? first : judge(stacks[j], b, items, weights);
    const change = changeOf(i, j, first, second);
    const tolerated = change > 0 || watches ? toleratedRise(temperature, random.next()) : 0;
    if (change > tolerated || (strict && (first.faults || second.faults))) continue;
    if (watches) {
      first = refereed(i, a, first);
      if (strict && first.faults) continue;
      second = i === j ? first : refereed(j, b, second);
      if (strict ? second.faults : changeOf(i, j, first, second) > tolerated) continue;
    }
    [fillings[i], fillings[j], verdicts[i], verdicts[j]] = [a, b, first, second];
    keepIfBest();
  }
  return best;
}
