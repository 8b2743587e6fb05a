import { clamp, round, sum } from '../../model/math';
import { twinsOf } from '../weights';
import type { Passage, Trial } from './passage';
import { EXCESS_WATER, OFF_ROW } from './prices';
import { SoftProgram, type Terms } from './softProgram';

/** Tonne-metres by which answers stay inside a limit, so that rounding the fillings cannot break it. */
const MARGIN = 40;
/** For a tonne that does not fit into its tank. */
const OVERFLOW = 10 * OFF_ROW;

/** Every demand is nearly linear in the fillings. This takes each tank's slopes, and steps by a linear program. */
export class LinearModel {
  /** By tank and demand: tonne-metres of room for each tonne. */
  private readonly slopes: number[][] = [];
  private readonly ranges: [low: number, high: number][] = [];

  /** Slopes are taken across, and steps stay within, the share `reach` of each tank on either side of `around`. */
  constructor(
    private readonly passage: Passage,
    around: readonly number[],
    readonly row?: number,
    reach = 1,
  ) {
    const held = { row, surfacesOf: around };
    const here = passage.roughRooms(around, held);
    for (const tank of passage.water) {
      const capacity = passage.capacities[tank];
      const [low, high] = [-reach, reach].map((share) => clamp(around[tank] + share * capacity, 0, capacity));
      const [from, to] = [low, high].map((filling) =>
        filling === around[tank] ? here : passage.roughRooms(around.with(tank, filling), held),
      );
      this.ranges[tank] = [low, high];
      this.slopes[tank] = to.map((room, demand) => (room - from[demand]) / (high - low));
    }
  }

  /** The best fillings, to 0.1 t, if only the `free` tanks change. `margins` are tonne-metres more for each demand. */
  step(from: Trial, free: readonly number[], margins: readonly number[]): number[] {
    const tanks = [...from.tanks];
    this.solve(from, free, margins).forEach((filling, variable) => {
      const [tank, capacity] = [free[variable], this.passage.capacities[free[variable]]];
      if (Math.abs(filling - tanks[tank]) > 1e-3)
        tanks[tank] = filling > capacity - 0.05 ? capacity : Math.max(0, round(filling, 1));
    });
    return tanks;
  }

  private solve(from: Trial, free: readonly number[], margins: readonly number[]): number[] {
    const start = free.map((tank) => from.tanks[tank]);
    const program = new SoftProgram(
      start,
      start.map(() => 1),
    );
    const variables = [...free.keys()];
    this.limitTanks(program, from, free);
    this.limitWater(program, from, free);
    // Few demands ever bind, so each joins the program only once it is missed.
    const { demands } = this.passage;
    const atStart = demands.map(
      ({ kind }, demand) => from.rooms[demand] - margins[demand] - (kind === 'limit' ? MARGIN : 0),
    );
    const waiting = new Set(demands.keys());
    let fillings = start;
    for (let first = true; ; first = false) {
      const rooms = [...atStart];
      free.forEach((tank, variable) => {
        const [change, slopes] = [fillings[variable] - start[variable], this.slopes[tank]];
        if (change) for (let demand = 0; demand < rooms.length; demand++) rooms[demand] += change * slopes[demand];
      });
      const missed = [...waiting].filter((demand) => rooms[demand] < 0);
      if (!missed.length && !first) break;
      for (const demand of missed) {
        const factors = free.map((tank) => this.slopes[tank][demand]);
        const now = sum(variables, (variable) => factors[variable] * start[variable]);
        program.atLeast({ variables, factors }, now - atStart[demand], demands[demand].price);
        waiting.delete(demand);
      }
      fillings = program.minimise();
    }
    return fillings;
  }

  private limitTanks(program: SoftProgram, { tanks }: Trial, free: readonly number[]): void {
    const { task, prices } = this.passage;
    const twins = twinsOf(task.ship);
    const near = (terms: Terms, value: number, price: number): void => {
      program.atLeast(terms, value, price);
      program.atMost(terms, value, price);
    };
    free.forEach((tank, variable) => {
      const filling: Terms = { variables: [variable], factors: [1] };
      program.atLeast(filling, this.ranges[tank][0], OVERFLOW);
      program.atMost(filling, this.ranges[tank][1], OVERFLOW);
      if (task.before) near(filling, task.before[tank], prices.pumped);
      const twin = free.indexOf(twins[tank]);
      if (twin < 0) near(filling, tanks[twins[tank]], prices.uneven);
      else if (twin > variable) near({ variables: [variable, twin], factors: [1, -1] }, 0, prices.uneven);
    });
  }

  private limitWater(program: SoftProgram, { tanks, offRow }: Trial, free: readonly number[]): void {
    const all: Terms = { variables: [...free.keys()], factors: free.map(() => 1) };
    const now = sum(free, (tank) => tanks[tank]);
    const { mostWater } = this.passage.findings;
    if (mostWater !== undefined) program.atMost(all, mostWater - this.passage.waterIn(tanks) + now, EXCESS_WATER);
    if (this.row === undefined) return;
    program.atLeast(all, now + offRow[0] + 2, OFF_ROW);
    program.atMost(all, now - offRow[1] - 2, OFF_ROW);
  }
}
