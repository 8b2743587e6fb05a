import { NONE, type Problem } from '../problem';
import { BOXES, MASS, SKEW, VERTICAL_MOMENT } from '../stack/figures';
import { LIMITS, ShipCost } from './shipCost';

/** Ballast that is not shared with the twin tank counts this many times over. */
const UNEVEN_BALLAST = 10;

/** The costs that belong to no one place: the busiest cranes, ballast, and penalties for the ship's limits. */
export class GlobalCost {
  readonly ship: ShipCost | undefined;
  /** Tonnes in each tank. */
  readonly ballast: Float64Array;
  /** For each limit: the cost of a tonne-metre of breach, and the breach that goes unpunished. */
  readonly penalty = new Float64Array(LIMITS);
  readonly allowance = new Float64Array(LIMITS);
  /** The whole before the move under way, and as `measure` last found it. */
  kept = 0.5;
  trial = 0.5;
  /** Two of its parts. */
  ofBallast = 0.5;
  ofCranes = 0.5;
  /** By bay. */
  private readonly lifts: Float64Array;

  constructor(private readonly problem: Problem) {
    this.ship = problem.hull && new ShipCost(problem.hull);
    this.ballast = new Float64Array(problem.hull?.tanks.capacity.length ?? 0);
    this.lifts = new Float64Array(problem.cranes.lifts.length);
  }

  /** Back to the fixed cargo, with this ballast. */
  reset(ballast: Float64Array): void {
    this.ballast.set(ballast);
    this.lifts.set(this.problem.cranes.lifts);
    this.ship?.clear();
    this.ballast.forEach((filling, tank) => this.ship!.pump(tank, 0, filling));
    this.priceBallast();
  }

  /** Moves the totals from a stack's figures at `was` to those at `now`, or with a direction of -1 back. */
  shift(stack: number, old: Float64Array, was: number, fresh: Float64Array, now: number, direction: number): void {
    const { ship } = this;
    const { stacks } = this.problem;
    const mass = direction * (fresh[now + MASS] - old[was + MASS]);
    this.lifts[stacks.bay[stack]] += direction * (fresh[now + BOXES] - old[was + BOXES]);
    if (!ship) return;
    ship.mass += mass;
    ship.mx += mass * stacks.x[stack] + direction * stacks.endOffset[stack] * (fresh[now + SKEW] - old[was + SKEW]);
    ship.my += mass * stacks.y[stack];
    ship.mz += direction * (fresh[now + VERTICAL_MOMENT] - old[was + VERTICAL_MOMENT]);
    ship.load[stacks.section[stack]] += mass;
  }

  measure(): void {
    const { lifts, ship } = this;
    const { clashes, floor, cost: perLift } = this.problem.cranes;
    let peak = floor;
    for (let bay = 0; bay < lifts.length; bay++) {
      const work = clashes[bay] ? lifts[bay] + lifts[bay - 1] : lifts[bay];
      if (work > peak) peak = work;
    }
    this.ofCranes = peak * perLift;
    let cost = this.ofCranes + this.ofBallast;
    if (ship) {
      ship.measure();
      cost += this.problem.costs.ballast * ship.offAim;
      for (let limit = 0; limit < LIMITS; limit++) {
        const breach = ship.breach[limit] - this.allowance[limit];
        if (breach > 0) cost += this.penalty[limit] * breach;
      }
    }
    this.trial = cost;
  }

  keep(): void {
    this.kept = this.trial;
  }

  /** Adds water to a tank, and as much to another unless that is NONE, if that costs no more than the budget. */
  pump(tank: number, other: number, tonnes: number, budget: number): boolean {
    const { ballast } = this;
    const was = ballast[tank];
    const otherWas = other === NONE ? 0 : ballast[other];
    this.fillTank(tank, was + tonnes);
    if (other !== NONE) this.fillTank(other, ballast[tank] - was + otherWas);
    this.priceBallast();
    this.measure();
    if (this.trial - this.kept <= budget) {
      this.keep();
      return true;
    }
    this.fillTank(tank, was);
    if (other !== NONE) this.fillTank(other, otherWas);
    this.priceBallast();
    return false;
  }

  private fillTank(tank: number, tonnes: number): void {
    const filling = Math.min(this.ship!.hull.tanks.capacity[tank], Math.max(0, tonnes));
    this.ship!.pump(tank, this.ballast[tank], filling);
    this.ballast[tank] = filling;
  }

  private priceBallast(): void {
    const { ballast } = this;
    let tonnes = 0;
    for (let tank = 0; tank < ballast.length; tank++) {
      tonnes += ballast[tank] + UNEVEN_BALLAST * Math.max(0, ballast[tank] - ballast[this.ship!.hull.tanks.twin[tank]]);
    }
    this.ofBallast = tonnes * this.problem.costs.ballast;
  }
}
