import { meanBy } from 'es-toolkit';
import { sum } from '../../model/math';
import type { Ship } from '../../model/types';
import { boundsOf } from '../../stability/bounds';
import { afloat } from '../../stability/condition';
import { targetTrim } from '../repairs/balance';
import type { Workbench } from '../tools/workbench';

/** Forward of the final centre of buoyancy, or aft of it: the sign of the moment that a weight there makes. */
export type Part = 1 | -1;
export const [FORE, AFT]: Part[] = [1, -1];
export const otherPart = (part: Part): Part => (part === FORE ? AFT : FORE);
export const partAt = (arm: number): Part => (arm >= 0 ? FORE : AFT);

/** The moment about the centre of buoyancy that she will have when loaded, with the water that cargo has yet to displace. */
export class TrimMoment {
  readonly lcb: number;
  readonly tanks: number[];
  private readonly ship: Ship;
  /** Tonne-metres by the head, counted from the trim that is aimed at. */
  private moment: number;
  private window = [0, 0];

  /** The bench has empty ballast tanks; `arrivedWith` has the water that she came with. */
  constructor(bench: Workbench, cargoMass: number, arrivedWith: readonly number[]) {
    const { ship, layout, weights } = bench;
    const loaded = ship.hydrostatics && afloat(ship.hydrostatics, { ...weights, mass: weights.mass + cargoMass });
    this.ship = ship;
    this.lcb = loaded?.lcb ?? meanBy(layout.bayOf, ({ x }) => x);
    this.tanks = ship.tanks.map(({ holds }, tank) => (holds === 'ballast' ? arrivedWith : bench.tanks)[tank]);
    this.moment = weights.mx - weights.mass * this.lcb + this.waterMoment(FORE) - this.waterMoment(AFT);
    if (loaded) {
      const { min, max, scale } = boundsOf(ship, bench.limits, loaded).find(({ name }) => name === 'trim')!;
      const target = targetTrim(bench, loaded);
      this.moment += target * scale;
      this.window = [(target - max) * scale, (target - min) * scale];
    }
    // Water at one end that only balances water at the other does nothing for the trim.
    const idle = Math.min(this.waterMoment(FORE), this.waterMoment(AFT));
    for (const part of [FORE, AFT]) this.pumpOut(part, idle);
    this.pumpOut(partAt(this.moment), Math.abs(this.moment));
  }

  get isInRange(): boolean {
    return this.moment >= this.window[0] && this.moment <= this.window[1];
  }

  /** Where there is water to displace, if the trim allows; otherwise the part that shrinks the moment. */
  get wanted(): Part {
    const watered = [FORE, AFT].find((part) => this.waterMoment(part) > 0);
    return this.isInRange && watered ? watered : this.moment > 0 ? AFT : FORE;
  }

  /** Takes a lift on board, and lets out the water whose work it does. */
  add(mass: number, arm: number): void {
    const part = partAt(arm);
    const spare = this.isInRange ? Math.abs(mass * arm) : part * (this.moment + mass * arm);
    this.moment += mass * arm;
    this.pumpOut(part, spare);
  }

  private ballastTanksIn(part: Part): number[] {
    const { tanks } = this.ship;
    return [...tanks.keys()].filter((tank) => tanks[tank].holds === 'ballast' && partAt(this.armOf(tank)) === part);
  }

  private armOf(tank: number): number {
    return this.ship.tanks[tank].x - this.lcb;
  }

  private waterMoment(part: Part): number {
    return sum(this.ballastTanksIn(part), (tank) => this.tanks[tank] * Math.abs(this.armOf(tank)));
  }

  /** From every tank of the part alike, which keeps twins level. */
  private pumpOut(part: Part, moment: number): void {
    const held = this.waterMoment(part);
    if (moment <= 0 || !held) return;
    const share = Math.min(1, moment / held);
    for (const tank of this.ballastTanksIn(part)) this.tanks[tank] *= 1 - share;
    this.moment -= part * share * held;
  }
}
