import { massOf, teuOf } from '../../model/box';
import { groupBy, maxOf, minOf, range, sum } from '../../model/math';
import { massIn } from '../../model/stackContents';
import { DEFAULT_CRANES } from '../../model/plan';
import { takesLong } from '../../model/slots';
import type { Box } from '../../model/types';
import { afloat } from '../../stability/condition';
import { dryWeights } from '../../stability/weights';
import type { Job } from '../run/job';
import { portOf } from '../slots/compile/stacks';
import { columns, PORTS, type Columns, type Problem } from '../slots/problem';

/** The rest of the voyage in round figures. Ports count from this call. */
export interface Demand {
  ports: number;
  /** A flow is all cargo from one port to another. Sorted by `to`. */
  flows: Columns<'cells' | 'plugs' | 'reeferPairs' | 'mass' | 'boxesPerCell', 'from' | 'to'>;
  /** By stack and port: what is free over the fixed cargo then, and the last port that can go there without overstow. */
  space: Columns<'cells' | 'plugs' | 'secondPlugs', 'lastPort'>;
  stacks: Columns<'x', 'deck' | 'bay'>;
  /** `opens` has a bit for each port at which the cover comes off in any case. */
  hatches: { stacks: number[]; opens: number; fixedOnDeck: number[] }[];
  /** By leg: the moment that the flows must add to trim the ship. Empty without hydrostatics. */
  trimMoment: number[];
  /** By port and bay: lifts of the fixed cargo. By port: the peak that the cranes can share out. */
  lifts: Float64Array;
  liftFloor: number[];
  clashes: Uint8Array;
  costs: { restow: number; purity: number; lift: number; moment: number };
}

/** Weight order and odd heights waste part of every stack, and more of one that is topped up later. */
const PACKING = 0.97;
const TOPPING = 0.6;

export const laterCargo = ({ plan, call }: Job): Box[] =>
  Object.values(plan.boxes).filter(({ load }) => load !== null && load > call && load < call + PORTS - 1);

function spaceOver(
  job: Job,
  problem: Problem,
  stack: number,
  port: number,
  mean: Record<'height' | 'mass', number>,
): Record<'cells' | 'plugs' | 'secondPlugs' | 'lastPort', number> {
  const { cells, base, max40, maxTotal } = job.plan.ship.stacks[stack];
  const { stacks } = problem;
  const staying = job.fixed.byStack[stack].filter(({ box }) => portOf(job, box) > port);
  const firstFree = maxOf(staying, ({ slot }) => slot.level + 1, 0);
  const free =
    port === 0
      ? cells.slice(stacks.firstLevel[stack], stacks.firstLevel[stack] + stacks.room[stack])
      : cells.slice(firstFree);
  const heightLeft = stacks.ceiling[stack] - maxOf(staying, ({ box, z }) => z + box.height, base);
  const massLeft = (maxTotal ?? 1.3 * (max40 ?? Infinity)) - massIn(staying);
  const usable = Math.max(
    0,
    Math.min(
      sum(free, (cell) => (takesLong(cell) ? 1 : cell.takes.length / 2)),
      heightLeft / mean.height,
      massLeft / mean.mass,
    ),
  );
  const share = staying.length && stacks.tolerance[stack] < Infinity ? TOPPING : 1;
  const plugged = (least: number): number =>
    share * free.slice(0, Math.ceil(usable)).filter(({ plugs = 0 }) => plugs >= least).length;
  return {
    cells: usable < 0.9 ? 0 : usable * share * PACKING,
    plugs: plugged(1),
    secondPlugs: plugged(2),
    lastPort: minOf(staying, ({ box }) => portOf(job, box), PORTS),
  };
}

function trimMoments(job: Job, flows: Demand['flows'], ports: number): number[] {
  const hull = job.plan.ship.hydrostatics;
  if (!hull) return [];
  return range(ports - 1).map((leg) => {
    const fixed = dryWeights(job.fixed.without((box) => portOf(job, box) <= leg));
    const mass =
      fixed.mass +
      sum(flows.mass.keys(), (flow) => (flows.from[flow] <= leg && flows.to[flow] > leg ? flows.mass[flow] : 0));
    return mass * afloat(hull, { ...fixed, mass }).lcb - fixed.mx;
  });
}

export function demandOf(job: Job, problem: Problem): Demand {
  const { ship, calls } = job.plan;
  const { stacks, hatches, costs } = problem;
  const cargo = [...job.cargo, ...laterCargo(job)];
  const fromOf = (box: Box): number => Math.max(0, (box.load ?? 0) - job.call);
  const cellsOf = (boxes: Box[]): number => sum(boxes, teuOf) / 2;
  const groups = [...groupBy(cargo, (box) => portOf(job, box) * PORTS + fromOf(box))].sort(([a], [b]) => a - b);
  const flows = columns(
    groups.map(([, boxes]) => ({
      from: fromOf(boxes[0]),
      to: portOf(job, boxes[0]),
      cells: cellsOf(boxes),
      plugs: boxes.filter((box) => box.reefer).length,
      reeferPairs: Math.floor(boxes.filter((box) => box.reefer && box.length === 20).length / 2),
      mass: sum(boxes, massOf),
      boxesPerCell: boxes.length / cellsOf(boxes),
    })),
    ['cells', 'plugs', 'reeferPairs', 'mass', 'boxesPerCell'],
    ['from', 'to'],
  );
  const ports = 1 + flows.to.at(-1)!;
  const mean = {
    height: sum(cargo, (box) => box.height * teuOf(box)) / sum(cargo, teuOf),
    mass: sum(cargo, massOf) / cellsOf(cargo),
  };
  const all = range(ship.stacks.length);
  const space = all.flatMap((stack) => range(ports).map((port) => spaceOver(job, problem, stack, port, mean)));

  const lifts = new Float64Array(ports * ship.bays.length);
  lifts.set(problem.cranes.lifts);
  for (const { box, slot } of job.fixed.all())
    if (portOf(job, box) < ports) lifts[portOf(job, box) * ship.bays.length + stacks.bay[slot.stack]]++;
  const liftFloor = range(ports).map((port) => {
    const fixed = sum(lifts.subarray(port * ship.bays.length, (port + 1) * ship.bays.length), (count) => count);
    const moved = cargo.filter((box) => fromOf(box) === port || portOf(job, box) === port).length;
    return (0.8 * (fixed + moved)) / (calls[job.call + port].cranes ?? DEFAULT_CRANES);
  });

  const byHatch = groupBy(all, (stack) => stacks.hatch[stack]);
  return {
    ports,
    flows,
    space: columns(space, ['cells', 'plugs', 'secondPlugs'], ['lastPort']),
    stacks: { x: stacks.x, deck: stacks.deck, bay: stacks.bay },
    hatches: range(hatches.count).map((hatch) => ({
      // Plugs are the scarcer thing, so their stacks choose first.
      stacks: byHatch
        .get(hatch)!
        .sort((a, b) => space[b * ports + ports - 1].plugs - space[a * ports + ports - 1].plugs),
      opens:
        hatches.holdPorts[hatch] |
        (hatches.openCost[hatch] === 0 && byHatch.get(hatch)!.some((stack) => !stacks.deck[stack]) ? 1 : 0),
      fixedOnDeck: range(ports).map((port) =>
        sum(hatches.fixedOnDeck.subarray(hatch * PORTS + port + 1, (hatch + 1) * PORTS), (count) => count),
      ),
    })),
    trimMoment: trimMoments(job, flows, ports),
    lifts,
    liftFloor,
    clashes: problem.cranes.clashes,
    costs: {
      restow: costs.restow,
      purity: 2 * costs.portInBlock,
      lift: costs.lift,
      moment: costs.ballast / 50,
    },
  };
}
