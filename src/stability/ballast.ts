import { solve, type Constraint } from 'yalps';
import { clamp, range, round, sum } from '../model/math';
import type { Ship } from '../model/types';
import { boundId, boundsOf, breachOf, type Bound, type CallLimits } from './bounds';
import { afloat, rowFor } from './condition';
import { ballastIn, twinsOf, withTanks, type Weights } from './weights';

// Between two rows of the hydrostatic table every limit is nearly linear in the fillings. So the least ballast is
// found row by row, each time by a few linear programs around the last answer.

export interface BallastResult {
  tanks: number[];
  /** The limits that no filling meets; empty on success. */
  unmet: Bound[];
}

export interface BallastTask {
  ship: Ship;
  limits: CallLimits;
  dry: Weights;
  /** The present fillings: fuel and stores are kept from them, and they stand if nothing better is found. */
  tanks: readonly number[];
  /** Bounds that water cannot mend, and that are therefore not worth much of it. */
  hopeless?: ReadonlySet<string>;
}

/** A way to add water: to both of two twins, or to one tank. */
interface Valve {
  tanks: number[];
  cost: number;
}

/** Unequal twins cost so much more that only heel is worth it. */
const UNEVEN_COST = 20;
/** Tonnes of water that are worth spending on one tonne-metre of a breach. */
const BREACH_COST = 50;
const HOPELESS_BREACH_COST = 0.005;
/** Tonne-metres by which answers stay inside a limit, so that rounding the fillings cannot break it. */
const MARGIN = 40;
const PASSES = 6;

const breachCost = ({ hopeless }: BallastTask, bound: Bound): number =>
  hopeless?.has(boundId(bound)) ? HOPELESS_BREACH_COST : BREACH_COST;

function valvesOf(ship: Ship): Valve[] {
  const twins = twinsOf(ship);
  return ship.tanks.flatMap((tank, index) => {
    if (tank.holds !== 'ballast') return [];
    if (twins[index] === index) return [{ tanks: [index], cost: 1 }];
    const single = { tanks: [index], cost: UNEVEN_COST };
    return twins[index] > index ? [single, { tanks: [index, twins[index]], cost: 2 }] : [single];
  });
}

/** Room to each side of every bound, in tonne-metres: negative is a breach. */
function slacks({ ship, limits }: BallastTask, weights: Weights, row: number): number[] {
  const bounds = boundsOf(ship, limits, afloat(ship.hydrostatics!, weights, row));
  return bounds.flatMap(({ value, min, max, scale }) => [(value - min) * scale, (max - value) * scale]);
}

/** Solves the linear model around `at`, keeping the displacement between `row` and the row before. */
function linearStep(task: BallastTask, at: number[], row: number, freeSurface: number): number[] | undefined {
  const { ship, dry } = task;
  const { table } = ship.hydrostatics!;
  const valves = valvesOf(ship);
  const water = range(at.length).filter((tank) => ship.tanks[tank].holds === 'ballast');
  const slacksAt = (tanks: number[]): number[] => slacks(task, { ...withTanks(ship, dry, tanks), freeSurface }, row);
  const here = slacksAt(at);
  const bounds = boundsOf(ship, task.limits, afloat(ship.hydrostatics!, dry, row));
  const slopes = new Map(
    water.map((tank) => [tank, slacksAt(at.with(tank, at[tank] + 1)).map((next, i) => next - here[i])]),
  );

  const unballasted = dry.mass + sum(at, (filling) => filling) - ballastIn(ship, at);
  const constraints = new Map<string, Constraint>();
  constraints.set('water', {
    min: table[row - 1].displacement + 1 - unballasted,
    max: table[row].displacement - 1 - unballasted,
  });
  for (const tank of water) constraints.set(`tank ${tank}`, { max: ship.tanks[tank].capacity });
  const variables = new Map<number | string, Record<string, number>>();
  valves.forEach(({ tanks, cost }, index) => {
    variables.set(index, {
      cost,
      water: tanks.length,
      ...Object.fromEntries(tanks.map((tank) => [`tank ${tank}`, 1])),
    });
  });
  here.forEach((slack, side) => {
    if (!Number.isFinite(slack)) return;
    const slope = (tank: number): number => slopes.get(tank)![side];
    const whenEmpty = slack - sum(water, (tank) => slope(tank) * at[tank]);
    if (whenEmpty + sum(water, (tank) => Math.min(0, slope(tank)) * ship.tanks[tank].capacity) > MARGIN) return;
    const name = `limit ${side}`;
    constraints.set(name, { min: MARGIN - whenEmpty });
    valves.forEach(({ tanks }, index) => (variables.get(index)![name] = sum(tanks, slope)));
    variables.set(name, { cost: breachCost(task, bounds[side >> 1]), [name]: 1 });
  });

  const solution = solve({ direction: 'minimize', objective: 'cost', constraints, variables });
  if (solution.status !== 'optimal') return undefined;
  const tanks = emptied(ship, at);
  for (const [valve, amount] of solution.variables) {
    if (typeof valve === 'number') for (const tank of valves[valve].tanks) tanks[tank] += amount;
  }
  return tanks.map((filling, tank) =>
    water.includes(tank) ? clamp(round(filling, 1), 0, ship.tanks[tank].capacity) : filling,
  );
}

export const emptied = (ship: Ship, tanks: readonly number[]): number[] =>
  tanks.map((filling, index) => (ship.tanks[index].holds === 'ballast' ? 0 : filling));

interface Candidate extends BallastResult {
  /** Lower is better: first the limits met, then the water. */
  score: number;
}

function judge(task: BallastTask, tanks: number[]): Candidate {
  const { ship, limits, dry } = task;
  const unmet = boundsOf(ship, limits, afloat(ship.hydrostatics!, withTanks(ship, dry, tanks))).filter(breachOf);
  const twins = twinsOf(ship);
  const uneven = sum(tanks.keys(), (tank) => Math.abs(tanks[tank] - tanks[twins[tank]])) / 2;
  const breaches = sum(unmet, (bound) => breachCost(task, bound) * (breachOf(bound) * bound.scale + 1e4));
  return { tanks, unmet, score: breaches + ballastIn(ship, tanks) + UNEVEN_COST * uneven };
}

/** The least water that meets every limit, or failing that the filling that comes nearest. */
export function leastBallast(task: BallastTask): BallastResult {
  const { ship, dry } = task;
  const hull = ship.hydrostatics;
  if (!hull) return { tanks: [...task.tanks], unmet: [] };
  const empty = emptied(ship, task.tanks);
  let best = judge(task, empty);
  const consider = (tanks: number[]): Candidate => {
    const candidate = judge(task, tanks);
    if (candidate.score < best.score) best = candidate;
    return candidate;
  };
  if (!best.unmet.length) return { tanks: empty, unmet: [] };
  consider([...task.tanks]);

  const light = withTanks(ship, dry, empty);
  const capacity = ballastIn(
    ship,
    ship.tanks.map((tank) => tank.capacity),
  );
  for (let row = rowFor(hull, light.mass); row <= rowFor(hull, light.mass + capacity) && capacity > 0; row++) {
    if (hull.table[row - 1].displacement - light.mass > best.score) break;
    let at: number[] | undefined = empty;
    // Only ever raised, so that a tank going slack and full by turns cannot keep the passes from settling.
    let { freeSurface } = light;
    for (let pass = 0; pass < PASSES; pass++) {
      const last: number[] = at;
      at = linearStep(task, last, row, freeSurface);
      if (!at) break;
      consider(at);
      const before = freeSurface;
      freeSurface = Math.max(freeSurface, withTanks(ship, dry, at).freeSurface);
      if (freeSurface === before && at.every((filling, tank) => Math.abs(filling - last[tank]) < 0.5)) break;
    }
  }
  const local = best.unmet.filter(({ name }) => name === 'shear' || name === 'bending' || name === 'sight-line');
  if (local.length && !task.hopeless) return leastBallast({ ...task, hopeless: new Set(local.map(boundId)) });
  return { tanks: best.tanks, unmet: best.unmet };
}
