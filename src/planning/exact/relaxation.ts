import { groupBy, minOf, range, sum, unique } from '../../model/math';
import type { Filling } from './arrangement';
import type { Counts } from './countingBound';
import { AFT, BOTH, classesOf, FORE, type Column, type Item, type Location } from './location';
import { Mip, total, type Terms } from './mip';

// The report's model decides a slot for every box, and drowns in boxes and stacks that can be exchanged. This one
// only counts how many boxes of each class go into each stack, and which levels they fill. Every real plan is one
// of its solutions at no greater cost, so its optimum is a lower bound.

interface BoxClass extends Item {
  members: number[];
  /** The total of the lightest 0, 1, 2… members. */
  lightest: number[];
}

interface StackVariables {
  /** By class. */
  count: number[];
  /** By FORE, AFT and BOTH, and level; undefined where nothing can stand. */
  filled: (number | undefined)[][];
  /** Undefined where the stack is in use anyway. */
  used: number | undefined;
  hasPort: Map<number, number>;
  mass: number[];
}

const defined = (variables: (number | undefined)[]): number[] => variables.filter((variable) => variable !== undefined);

/** Which levels are filled: from the bottom up, 20s first, and long boxes only over a level cell. */
function addLevels(mip: Mip, { levels, first, onLong }: Column, plugCost: number, has: { long: boolean; twenty: boolean }): StackVariables['filled'] {
  const filled: StackVariables['filled'] = [[], [], []];
  const longFrom = Math.max(...first);
  levels.forEach(({ takes, plugs }, level) => {
    const carriers = (end: number): Terms => total(defined([filled[end][level - 1], filled[BOTH][level - 1]]), -1);
    for (const end of [FORE, AFT]) {
      if (!has.twenty || onLong || !takes[end] || level < first[end] || (level > first[end] && filled[end][level - 1] === undefined)) continue;
      filled[end][level] = mip.variable(1, plugCost * plugs[end]);
      if (level > first[end]) mip.atMost([[filled[end][level], 1], [filled[end][level - 1]!, -1]], 0);
    }
    if (!has.long || !takes[BOTH] || level < longFrom) return;
    const long = (filled[BOTH][level] = mip.variable(1, plugCost * plugs[BOTH]));
    for (const end of [FORE, AFT]) {
      const here = total(defined([long, filled[end][level]]));
      if (level > first[end]) mip.atMost([...here, ...carriers(end)], 0);
      else mip.atMost(here, 1);
    }
  });
  return filled;
}

/** A reefer needs a plugged level, and wins back the cost of the plugs that it covers. */
function addReefers(mip: Mip, { levels }: Column, { filled, count }: StackVariables, classes: readonly BoxClass[], plugCost: number): void {
  const reefers = (long: boolean): number[] => count.filter((_, index) => classes[index].reefer && classes[index].long === long);
  const plugged = [FORE, AFT, BOTH].map((end) =>
    levels.map(({ plugs }, level) => {
      const slot = filled[end][level];
      if (slot === undefined || !plugs[end] || !reefers(end === BOTH).length) return undefined;
      const reefer = mip.variable(1, -plugCost * plugs[end], false);
      mip.atMost([[reefer, 1], [slot, -1]], 0);
      return reefer;
    }),
  );
  mip.equal([...total(reefers(true)), ...total(defined(plugged[BOTH]), -1)], 0);
  mip.equal([...total(reefers(false)), ...total(defined([...plugged[FORE], ...plugged[AFT]]), -1)], 0);
}

/** Each class's tonnes in the stack lie between those of as many of its lightest and of its heaviest members. */
function addWeights(mip: Mip, column: Column, count: readonly number[], classes: readonly BoxClass[]): number[] {
  const mass = classes.map(({ lightest }, index) => {
    const tonnes = mip.variable(lightest.at(-1)!, 0, false);
    const size = lightest.length - 1;
    for (const k of unique([0, 0.25, 0.5, 0.75].map((share) => Math.floor(share * Math.min(size, 2 * column.levels.length))))) {
      const [light, heavy] = [lightest[k + 1] - lightest[k], lightest[size - k] - lightest[size - k - 1]];
      mip.atMost([[count[index], light], [tonnes, -1]], light * k - lightest[k] + 1e-6);
      mip.atMost([[tonnes, 1], [count[index], -heavy]], lightest[size] - lightest[size - k] - heavy * k + 1e-6);
    }
    return tonnes;
  });
  return mass;
}

/** Overstow of the fixed boxes, and of 20s by the long boxes that must stand on them. */
function addOverstow(mip: Mip, column: Column, { count }: StackVariables, classes: readonly BoxClass[], cost: number): void {
  const firstPort = column.firstPortBelow[Math.min(...column.first)] ?? Infinity;
  const of = (test: (boxClass: BoxClass) => boolean): number[] => count.filter((_, index) => test(classes[index]));
  const most = 2 * column.levels.length;
  const overFixed = total(of(({ port }) => port > firstPort));
  const overstowed = mip.variable(most, cost, false);
  mip.atMost([...overFixed, [overstowed, -1]], 0);
  for (const port of unique(classes.filter(({ long }) => !long).map((twenty) => twenty.port))) {
    const above = of((other) => other.long && other.port > port && other.port <= firstPort);
    if (!above.length) continue;
    const present = mip.variable(1);
    mip.atMost([...total(of((other) => !other.long && other.port === port)), [present, -most]], 0);
    mip.atMost([...overFixed, ...total(above), [present, most / 2], [overstowed, -1]], most / 2);
  }
}

function addStack(mip: Mip, location: Location, column: Column, classes: readonly BoxClass[], weightBinds: boolean): StackVariables {
  const { weights } = location;
  const filled = addLevels(mip, column, weights.plugs, { long: classes.some(({ long }) => long), twenty: classes.some(({ long }) => !long) });
  const [fore, aft, long] = filled.map(defined);
  const room = (boxClass: BoxClass): number => Math.min(boxClass.members.length, boxClass.long ? long.length : fore.length + aft.length);
  const count = classes.map((boxClass) => mip.variable(room(boxClass)));
  const of = (test: (boxClass: BoxClass) => boolean, coefficient: (boxClass: BoxClass) => number = () => 1): Terms => classes.flatMap((boxClass, index): Terms => (test(boxClass) ? [[count[index], coefficient(boxClass)]] : []));
  const teu = ({ long: isLong }: BoxClass): number => (isLong ? 2 : 1);
  mip.equal([...of((boxClass) => boxClass.long), ...total(long, -1)], 0);
  mip.equal([...of((boxClass) => !boxClass.long), ...total([...fore, ...aft], -1)], 0);

  const used = column.used ? undefined : mip.variable(1, weights.stacks);
  const within = (terms: Terms, limit: number, open = used): void => mip.atMost(open === undefined ? terms : [...terms, [open, -limit]], open === undefined ? limit + 1e-6 : 1e-6);
  const lowestTwenty = minOf(classes, (boxClass) => (boxClass.long ? 99 : boxClass.height));
  [fore, aft].forEach((end, side) => {
    within([...of((boxClass) => boxClass.long, ({ height }) => height), ...total(end, lowestTwenty)], Math.min(column.heightLeft[side], 9 * column.levels.length));
    within(total(defined([filled[side].find((slot) => slot !== undefined), filled[BOTH][column.first[side]]])), 1);
  });
  const hasPort = new Map<number, number>();
  const capacity = sum([FORE, AFT], (end) => Math.max(0, column.levels.length - column.first[end]));
  for (const port of unique(classes.map((boxClass) => boxClass.port)).filter((other) => !column.ports.includes(other))) {
    const present = mip.variable(1, weights.ports);
    hasPort.set(port, present);
    within(of((boxClass) => boxClass.port === port, teu), capacity, present);
    classes.forEach((boxClass, index) => boxClass.port === port && within([[count[index], 1]], room(boxClass), present));
    within([[present, 1]], 1);
  }
  if (used !== undefined) mip.atMost([[used, 1], ...total([...hasPort.values()], -1)], 0);

  const variables = { count, filled, used, hasPort, mass: weightBinds ? addWeights(mip, column, count, classes) : [] };
  if (weightBinds) within(total(variables.mass), Math.min(column.massLeft, 1e4));
  addReefers(mip, column, variables, classes, weights.plugs);
  addOverstow(mip, column, variables, classes, weights.overstow);
  return variables;
}

/** Deals each class out by the counts, the heaviest box to the stack that can bear most for each box still to come. */
function fillingsFrom({ columns, items }: Location, classes: readonly BoxClass[], stacks: readonly StackVariables[], values: Float64Array): Filling[] {
  const wanted = stacks.map(({ count }) => count.map((variable) => Math.round(values[variable])));
  const left = columns.map(({ massLeft }) => massLeft);
  const dealt: number[][] = columns.map(() => []);
  const all = classes.flatMap(({ members }, index) => members.map((item) => ({ item, index }))).sort((a, b) => items[b.item].mass - items[a.item].mass);
  for (const { item, index } of all) {
    const share = (column: number): number => (wanted[column][index] ? left[column] / sum(wanted[column], (count) => count) : -Infinity);
    const column = range(columns.length).reduce((best, other) => (share(other) > share(best) ? other : best));
    wanted[column][index]--;
    left[column] -= items[item].mass;
    dealt[column].push(item);
  }
  return dealt.map((members, column): Filling => {
    members.sort((a, b) => items[b].port - items[a].port || Number(items[b].reefer) - Number(items[a].reefer));
    const filling: Filling = [[], [], members.filter((item) => items[item].long)];
    const atFore = sum(defined(stacks[column].filled[FORE]), (variable) => Math.round(values[variable]));
    const twenties = members.filter((item) => !items[item].long);
    for (const item of twenties) {
      const aftFull = filling[AFT].length >= twenties.length - atFore;
      filling[filling[FORE].length < atFore && (aftFull || filling[FORE].length <= filling[AFT].length) ? FORE : AFT].push(item);
    }
    return filling;
  });
}

export function relaxation(location: Location, counts: Counts): { mip: Mip; fillingsOf: (values: Float64Array) => Filling[] } {
  const { columns, items } = location;
  const mip = new Mip();
  const classes = classesOf(location).map((members): BoxClass => {
    let tonnes = 0;
    return { ...items[members[0]], members, lightest: [0, ...members.map((item) => (tonnes += items[item].mass))] };
  });
  const heaviestEnds = items.flatMap(({ long, mass }) => (long ? [mass / 2, mass / 2] : [mass])).sort((a, b) => b - a);
  const weightBinds = columns.some(({ levels, first, massLeft }) => sum(heaviestEnds.slice(0, Math.max(0, 2 * levels.length - first[FORE] - first[AFT])), (mass) => mass) > massLeft);
  const stacks = columns.map((column) => addStack(mip, location, column, classes, weightBinds));

  classes.forEach(({ members, lightest }, index) => {
    mip.equal(total(stacks.map(({ count }) => count[index])), members.length);
    if (weightBinds) mip.between(lightest.at(-1)! - 1e-4, total(stacks.map(({ mass }) => mass[index])), Infinity);
  });
  mip.between(counts.stacks, total(defined(stacks.map(({ used }) => used))), Infinity);
  for (const [port, least] of counts.byPort) mip.between(least, total(defined(stacks.map(({ hasPort }) => hasPort.get(port)))), Infinity);
  // Of stacks that are alike, the first ones are used first.
  for (const alike of groupBy(columns.keys(), (column) => JSON.stringify({ ...columns[column], stack: 0 })).values()) {
    const used = defined(alike.map((column) => stacks[column].used));
    used.slice(1).forEach((next, index) => mip.atMost([[next, 1], [used[index], -1]], 0));
  }
  return { mip, fillingsOf: (values) => fillingsFrom(location, classes, stacks, values) };
}
