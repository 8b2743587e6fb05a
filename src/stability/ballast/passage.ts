import { memoize, sum } from '../../model/math';
import { capacityOf, PRESSED } from '../../model/tanks';
import type { Ship } from '../../model/types';
import { boundId, boundsOf, breachOf, TONNE_LEVER, type Bound } from '../bounds';
import { afloat } from '../condition';
import { twinsOf, withTanks, type Weights } from '../weights';
import { aimsOn, limitsOn, type Demand } from './demands';
import * as PRICE from './prices';
import type { BallastTask, Loading } from './task';

/** A demand on one bound, at one end of the passage. */
interface PlacedDemand extends Demand {
  end: number;
  /** Where the bound stands in its list, which is the same for any filling. */
  place: number;
}

/** What a first search for the least water has shown. */
export interface Findings {
  /** Bounds that water cannot mend, and that are therefore not worth much of it. */
  hopeless?: ReadonlySet<string>;
  mostWater?: number;
  /** Its fillings, which are better than none if time runs out. */
  tanks?: number[];
}

/** What may be held still, to make the figures smooth. */
export interface Held {
  /** Of the hydrostatic table. */
  row?: number;
  /** Ballast whose free surfaces count, in place of the real ones. */
  surfacesOf?: readonly number[];
}

export interface Trial {
  tanks: number[];
  /** For each demand, in tonne-metres. */
  rooms: number[];
  /** Tonnes by which she is short of the held row, and beyond it. */
  offRow: [short: number, beyond: number];
  /** The broken limits at each end. */
  unmet: Bound[][];
  cost: number;
}

/** The GM that the criteria ask for is slow to find, and one tank changes it little. */
const withoutCriteria = memoize((ship: Ship): Ship => ({
  ...ship,
  hydrostatics: { ...ship.hydrostatics!, knAngles: undefined },
}));

/** The departure and the next arrival, which put a cost on any filling of the ballast tanks. */
export class Passage {
  readonly prices: PRICE.Prices;
  readonly demands: PlacedDemand[];
  /** The ballast tanks. No other is ever touched. */
  readonly water: number[];
  readonly capacities: number[];
  private readonly ends: Loading[];

  constructor(
    readonly task: BallastTask,
    readonly findings: Findings = {},
  ) {
    const { ship, arrival } = task;
    this.prices = PRICE.pricesFor(task);
    this.water = [...ship.tanks.keys()].filter((tank) => ship.tanks[tank].holds === 'ballast');
    this.capacities = ship.tanks.map((tank, index) => capacityOf(tank, task.dry.setting.densities?.[index]));
    this.ends = arrival ? [task, arrival] : [task];
    this.demands = this.ends.flatMap((loading, end) =>
      this.float(loading, task.tanks, {}).bounds.flatMap((bound, place) =>
        this.demandsOn(bound, end).map((demand) => ({ ...demand, end, place })),
      ),
    );
  }

  private demandsOn(bound: Bound, end: number): Demand[] {
    const { aims } = this.task;
    const limits = limitsOn(bound).filter(({ room }) => Number.isFinite(room(bound)));
    if (this.findings.hopeless?.has(boundId(bound)))
      return limits.map(({ room }) => ({ kind: 'aim', room, price: PRICE.HOPELESS_BREACH }));
    const shares = { limit: PRICE.ARRIVAL_BREACH_SHARE, aim: PRICE.ARRIVAL_AIM_SHARE };
    return [...limits, ...(aims ? aimsOn(bound, aims, this.prices) : [])]
      .filter(({ room }) => Number.isFinite(room(bound)))
      .map((demand) => ({ ...demand, price: demand.price * (end ? shares[demand.kind] : 1) }));
  }

  private float(
    loading: Loading,
    tanks: readonly number[],
    held: Held,
    judged = this.task.ship,
  ): { bounds: Bound[]; share: number } {
    const { ship } = this.task;
    const weigh = (ballast: readonly number[]): Weights => {
      const fillings = [...loading.tanks];
      for (const tank of this.water) fillings[tank] = ballast[tank];
      return withTanks(ship, loading.dry, fillings);
    };
    const weights = weigh(tanks);
    if (held.surfacesOf) weights.freeSurface = weigh(held.surfacesOf).freeSurface;
    const condition = afloat(ship.hydrostatics!, weights, held.row);
    return { bounds: boundsOf(judged, loading.limits, condition), share: condition.share };
  }

  private roomsIn(bounds: Bound[][]): number[] {
    return this.demands.map(({ end, place, room }) => room(bounds[end][place]) * bounds[end][place].scale);
  }

  /** Good for slopes only. */
  roughRooms(tanks: readonly number[], held: Held): number[] {
    const ship = withoutCriteria(this.task.ship);
    return this.roomsIn(this.ends.map((loading) => this.float(loading, tanks, held, ship).bounds));
  }

  /** Only the departure is held to a row: she may arrive in another. */
  trial(tanks: number[], held: Held = {}): Trial {
    const floated = this.ends.map((loading, end) =>
      this.float(loading, tanks, end ? { ...held, row: undefined } : held),
    );
    const rooms = this.roomsIn(floated.map(({ bounds }) => bounds));
    const offRow = this.offRow(floated[0].share, held.row);
    let cost = this.costOfWater(tanks);
    if (Math.max(...offRow) > 0) cost += PRICE.OFF_ROW * (Math.max(...offRow) + PRICE.LEAST_BREACH / TONNE_LEVER);
    this.demands.forEach(({ kind, price }, index) => {
      if (rooms[index] < 0) cost += price * ((kind === 'limit' ? PRICE.LEAST_BREACH : 0) - rooms[index]);
    });
    return { tanks, rooms, offRow, unmet: floated.map(({ bounds }) => bounds.filter(breachOf)), cost };
  }

  private offRow(share: number, row?: number): Trial['offRow'] {
    if (row === undefined) return [-Infinity, -Infinity];
    const { table } = this.task.ship.hydrostatics!;
    const span = table[row].displacement - table[row - 1].displacement;
    return [-share * span, (share - 1) * span];
  }

  isSlack(tank: number, tanks: readonly number[]): boolean {
    return tanks[tank] > 0 && tanks[tank] < PRESSED * this.capacities[tank];
  }

  waterIn(tanks: readonly number[]): number {
    return sum(this.water, (tank) => tanks[tank]);
  }

  private costOfWater(tanks: readonly number[]): number {
    const { ship, before = tanks } = this.task;
    const { pumped, uneven, slackTank } = this.prices;
    const twins = twinsOf(ship);
    const water = this.waterIn(tanks);
    const handling = sum(
      this.water,
      (tank) =>
        pumped * Math.abs(tanks[tank] - before[tank]) +
        (uneven * Math.abs(tanks[tank] - tanks[twins[tank]])) / 2 +
        (this.isSlack(tank, tanks) ? slackTank : 0),
    );
    return water + handling + PRICE.EXCESS_WATER * Math.max(0, water - (this.findings.mostWater ?? Infinity));
  }
}
