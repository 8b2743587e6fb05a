import { FREE_BENDING, PATTERN_COSTS } from '../../tuning/blocks';
import type { Outlook } from '../outlook/outlook';

/** How the cargo is spread along the ship: trim and bending on every leg, and the cranes' work at every port. */
export class Spread {
  /** By leg. */
  private readonly moment: Float64Array;
  private readonly bending: Float64Array;
  /** By port and bay. */
  private readonly lifts: Float64Array;

  constructor(private readonly outlook: Outlook) {
    const { balance, legs, cranes } = outlook;
    this.moment = balance?.moment.slice() ?? new Float64Array(legs);
    this.bending = balance?.bending.slice() ?? new Float64Array(legs);
    this.lifts = cranes.lifts.slice();
  }

  /** `cells` is negative to take a run out again. */
  count(twin: number, flow: number, cells: number): void {
    const { flows, twins, balance, cranes } = this.outlook;
    const moment = cells * flows.mass[flow] * (twins.x[twin] - (balance?.pivot ?? 0));
    for (let leg = flows.from[flow]; leg < flows.to[flow]; leg++) {
      this.moment[leg] += moment;
      this.bending[leg] += (Math.sign(cells) * Math.abs(moment)) / 2;
    }
    this.lifts[flows.from[flow] * cranes.clashes.length + twins.bay[twin]] += cells * flows.boxes[flow];
    this.lifts[flows.to[flow] * cranes.clashes.length + twins.bay[twin]] += cells * flows.boxes[flow];
  }

  cost(): number {
    return this.hullCost() + this.craneCost();
  }

  private hullCost(): number {
    const { balance, legs } = this.outlook;
    let cost = 0;
    for (let leg = 0; balance && leg < legs; leg++) {
      const bent = (Math.abs(this.bending[leg]) / balance.mostBending - FREE_BENDING) / (1 - FREE_BENDING);
      cost += PATTERN_COSTS.fullTrim * (this.moment[leg] / balance.mostMoment) ** 2;
      if (bent > 0) cost += PATTERN_COSTS.fullBending * bent * bent;
    }
    return cost;
  }

  private craneCost(): number {
    const { lifts } = this;
    const { floor, cost: perLift, clashes } = this.outlook.cranes;
    let cost = 0;
    for (let port = 0, at = 0; port < floor.length; port++) {
      for (let bay = 0; bay < clashes.length; bay++, at++) {
        const excess = lifts[at] + (clashes[bay] ? lifts[at - 1] : 0) - floor[port];
        if (excess > 0) cost += perLift[port] * excess;
      }
    }
    return cost;
  }
}
