import { clamp, range, round, sum } from '../model/math';
import type { Ship, Tank } from '../model/types';
import { boundId, boundsOf, type Bound, type CallLimits } from './bounds';
import { afloat } from './condition';
import { SoftProgram, type Terms } from './softProgram';
import { emptied, twinsOf, withTanks, type Weights } from './weights';

// Between two rows of the hydrostatic table every limit is nearly linear in the fillings. This is that linear program.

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
export const UNEVEN_COST = 20;
/** Tonnes of water that are worth spending on one tonne-metre of a breach. */
const BREACH_COST = 50;
const HOPELESS_BREACH_COST = 0.005;
/** Tonne-metres by which answers stay inside a limit, so that rounding the fillings cannot break it. */
export const MARGIN = 40;
/** Fillings, as shares of a tank, at which the rise of its centre is exact. */
const TANGENTS = [0.15, 0.45, 0.85];
/** For each tonne missing from a row of the table or a full tank: more than any breach that it could mend. */
const SHORTFALL_COST = 1e5;
/** Metres of GM that a slack tank must cost to count as wide. */
const WIDE = 0.01;

export const breachCost = ({ hopeless }: BallastTask, bound: Bound): number =>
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
export function slacks({ ship, limits }: BallastTask, weights: Weights, row: number): number[] {
  const bounds = boundsOf(ship, limits, afloat(ship.hydrostatics!, weights, row));
  return bounds.flatMap(({ value, min, max, scale }) => [(value - min) * scale, (max - value) * scale]);
}

export type TankState = 'empty' | 'slack' | 'full';

/** What the linear program is told, since it cannot work it out. */
export interface Assumptions {
  /** The displacement stays between this row and the one before. */
  row: number;
  states: ReadonlyMap<number, TankState>;
  freeSurface: number;
  /** Tonne-metres on top of the margin, in the order of `slacks`. */
  margins: number[];
}

export const isWide = ({ holds, freeSurface = 0 }: Tank, dry: Weights): boolean =>
  holds === 'ballast' && freeSurface > WIDE * dry.mass;

class Model {
  private readonly program = new SoftProgram();
  private readonly valves: (Valve & { variable: number })[];
  private readonly water: number[];

  constructor(
    private readonly task: BallastTask,
    private readonly at: number[],
    private readonly assumed: Assumptions,
  ) {
    this.valves = valvesOf(task.ship).map((valve) => ({ ...valve, variable: this.program.variable(valve.cost) }));
    this.water = range(at.length).filter((tank) => task.ship.tanks[tank].holds === 'ballast');
    this.limitWater();
    this.limitBounds();
  }

  /** A sum over the tanks, written in terms of the valves. */
  private terms(factor: (tank: number) => number): Terms {
    return this.valves.map(({ tanks, variable }) => [variable, sum(tanks, factor)]);
  }

  private limitWater(): void {
    const { program } = this;
    const { ship, dry } = this.task;
    const { row, states } = this.assumed;
    const { table } = ship.hydrostatics!;
    const unballasted = dry.mass + sum(emptied(ship, this.at), (filling) => filling);
    const all = this.terms(() => 1);
    program.atLeast(all, table[row - 1].displacement + 1 - unballasted, SHORTFALL_COST);
    program.atMost(all, table[row].displacement - 1 - unballasted);
    for (const tank of this.water) {
      const [filling, { capacity }] = [this.terms((other) => Number(other === tank)), ship.tanks[tank]];
      program.atMost(filling, states.get(tank) === 'empty' ? 0 : capacity);
      if (states.get(tank) === 'full') program.atLeast(filling, capacity, SHORTFALL_COST);
    }
  }

  private limitBounds(): void {
    const { task, at, water } = this;
    const { ship, dry } = task;
    const { row, freeSurface, margins } = this.assumed;
    const slacksAt = (tanks: number[]): number[] => slacks(task, { ...withTanks(ship, dry, tanks), freeSurface }, row);
    const here = slacksAt(at);
    const bounds = boundsOf(ship, task.limits, afloat(ship.hydrostatics!, dry, row));
    const slopes = new Map(
      water.map((tank) => [tank, slacksAt(at.with(tank, at[tank] + 1)).map((next, i) => next - here[i])]),
    );
    here.forEach((slack, side) => {
      if (!Number.isFinite(slack)) return;
      const [bound, margin] = [bounds[side >> 1], MARGIN + (margins[side] ?? 0)];
      const slope = (tank: number): number => slopes.get(tank)![side];
      const whenEmpty = slack - sum(water, (tank) => slope(tank) * at[tank]);
      if (bound.name === 'gm' && side % 2 === 0 && Math.min(slack, whenEmpty) < 2 * margin)
        this.limitGm(slope, margin - whenEmpty, breachCost(task, bound));
      else if (whenEmpty + sum(water, (tank) => Math.min(0, slope(tank)) * ship.tanks[tank].capacity) <= margin)
        this.program.atLeast(this.terms(slope), margin - whenEmpty, breachCost(task, bound));
    });
  }

  /**
   * A tank's vertical moment has a part that grows with the square of its filling. That part is taken out of the slope
   * and charged by tangents. They spread the water thin, so a wide tank pays as if full, unless it is to be slack.
   */
  private limitGm(slope: (tank: number) => number, min: number, price: number): void {
    const { program, at, water } = this;
    const { ship, dry } = this.task;
    const curvatures = ship.tanks.map(({ zFull, zEmpty, capacity }) =>
      zFull > zEmpty && capacity ? (zFull - zEmpty) / capacity : 0,
    );
    const asIfFull = (tank: number): boolean =>
      isWide(ship.tanks[tank], dry) && this.assumed.states.get(tank) !== 'slack';
    const terms = this.terms(
      (tank) => slope(tank) + curvatures[tank] * (2 * at[tank] - (asIfFull(tank) ? ship.tanks[tank].capacity : 0)),
    );
    for (const tank of water.filter((each) => curvatures[each] && !asIfFull(each))) {
      const square = program.variable(0);
      terms.push([square, -1]);
      for (const filling of [
        ...TANGENTS.map((share) => share * ship.tanks[tank].capacity),
        ...(at[tank] ? [at[tank]] : []),
      ]) {
        const tangent = this.terms((other) => (other === tank ? 2 * curvatures[tank] * filling : 0));
        program.atMost([...tangent, [square, -1]], curvatures[tank] * filling ** 2);
      }
    }
    program.atLeast(terms, min + sum(water, (tank) => curvatures[tank] * at[tank] ** 2), price);
  }

  solve(): number[] | undefined {
    const { ship } = this.task;
    const values = this.program.minimise();
    if (!values) return undefined;
    const fillings = emptied(ship, this.at);
    for (const { tanks, variable } of this.valves)
      for (const tank of tanks) fillings[tank] += values.get(variable) ?? 0;
    for (const tank of this.water) fillings[tank] = clamp(round(fillings[tank], 1), 0, ship.tanks[tank].capacity);
    return fillings;
  }
}

/** The best fillings by the linear model around `at`. */
export const linearStep = (task: BallastTask, at: number[], assumed: Assumptions): number[] | undefined =>
  new Model(task, at, assumed).solve();
