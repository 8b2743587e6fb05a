import { groupBy, range } from '../../model/math';
import { LEVELS, PORTS, type Problem } from '../slots/problem';
import { GUIDE_COSTS } from '../tuning/blocks';
import type { StackRun } from './voyagePattern';

/** What a box for a port costs at one level of a stack with these runs. Ports count from this call. */
function priceAt(runs: readonly StackRun[], level: number, port: number, plugged: boolean): number {
  const covers = (run: StackRun): boolean => run.level <= level && level < run.level + run.tiers;
  const own = runs.filter(({ from }) => from === 0);
  if (own.some((run) => run.to === port && covers(run))) return 0;
  // A later run is kept out of this cell, or would have to stand on a box that leaves before it.
  const hindered = runs.filter((run) => run.from > 0 && run.from < port && (covers(run) || run.to > port)).length;
  const astray = own.some(({ to }) => to === port) ? GUIDE_COSTS.spare : GUIDE_COSTS.offPattern;
  return astray + hindered * GUIDE_COSTS.inTheWay * (plugged ? GUIDE_COSTS.plug : 1);
}

/** Charges each hatch for the deck cargo that would be lifted if its cover came off at a port that is not planned. */
function priceCovers({ stacks, hatches, price, costs }: Problem, byStack: readonly StackRun[][], ports: number): void {
  const opens = new Int32Array(hatches.count);
  byStack.forEach((runs, stack) => {
    if (!stacks.deck[stack]) for (const { from, to } of runs) opens[stacks.hatch[stack]] |= (1 << from) | (1 << to);
  });
  byStack.forEach((runs, stack) => {
    if (!stacks.deck[stack]) return;
    const hatch = stacks.hatch[stack];
    const later = opens[hatch] & ~1;
    const firstOpening = later & -later;
    for (let port = 1; port < ports; port++) {
      // An opening for cargo that is already below is charged by the slot search itself.
      if (firstOpening && firstOpening < 1 << port && !(firstOpening & hatches.holdPorts[hatch]))
        price[stack * PORTS + port] += costs.restow;
      if ((opens[hatch] >> port) & 1) continue;
      for (const { from, to, tiers } of runs)
        if (from > 0 && from < port && port < to) hatches.portPrice[hatch * PORTS + port] += costs.restow * tiers;
    }
  });
}

/** Turns the pattern into prices for the slot search, which stays free to depart from it where that pays. */
export function guide(problem: Problem, runs: readonly StackRun[]): void {
  const { stacks, levels, boxes } = problem;
  const ports = 1 + boxes.port.reduce((last, port) => Math.max(last, port), 0);
  const grouped = groupBy(runs, ({ stack }) => stack);
  const byStack = range(stacks.room.length).map((stack) => grouped.get(stack) ?? []);
  const price = new Float32Array(stacks.room.length * LEVELS * ports);
  byStack.forEach((own, stack) => {
    for (let level = 0, cell = stack * LEVELS; level < stacks.room[stack]; level++, cell++)
      for (let port = 1; port < ports; port++)
        price[cell * ports + port] = priceAt(own, stacks.firstLevel[stack] + level, port, levels.plugs[cell] > 0);
  });
  priceCovers(problem, byStack, ports);
  const meant = groupBy(
    runs.filter(({ from, stack }) => from === 0 && stacks.room[stack]),
    ({ to }) => to,
  );
  const stacksFor = range(ports).map((port) => Int32Array.from(meant.get(port) ?? [], ({ stack }) => stack));
  problem.guide = { ports, price, stacksFor };
}
