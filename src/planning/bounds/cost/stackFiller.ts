import { VCG_SHARE } from '../../../model/box';
import { COSTS } from './benchmarkCost';
import type { Cargo, Filling } from './cargoKinds';
import type { CellRates, FreeStack } from './freeStacks';

const MOST_CELLS = 100;

/** Finds the cheapest way to fill one stack: weights in order, no 20 on a 40, and a plug for each reefer. */
export class StackFiller {
  private readonly fillings: Filling[];
  private readonly own: Float64Array;
  /**
   * By cell and filling: the least cost from that cell up with that filling or a lighter one, and which it is.
   * Index 0 is the cell left empty, so filling `f` is at `f + 1`.
   */
  private readonly anyCost: Float64Array;
  private readonly anyChoice: Int32Array;
  /** The same, for long boxes alone. */
  private readonly longCost: Float64Array;
  private readonly longChoice: Int32Array;
  private readonly width: number;
  /** By tolerance and filling: how many fillings are light enough to stand on it. */
  private readonly bearing = new Map<number, Int32Array>();

  constructor(private readonly cargo: Cargo) {
    this.fillings = cargo.fillings;
    this.width = cargo.fillings.length + 1;
    this.own = new Float64Array(this.width);
    const size = (MOST_CELLS + 1) * this.width;
    [this.anyCost, this.longCost] = [new Float64Array(size), new Float64Array(size)];
    [this.anyChoice, this.longChoice] = [new Int32Array(size), new Int32Array(size)];
  }

  private upTo(mass: number): number {
    let count = this.fillings.length;
    while (count && this.fillings[count - 1].mass > mass) count--;
    return count;
  }

  private borneBy(tolerance: number): Int32Array {
    if (!this.bearing.has(tolerance))
      this.bearing.set(
        tolerance,
        Int32Array.from(this.fillings, ({ mass }) => this.upTo(mass + tolerance)),
      );
    return this.bearing.get(tolerance)!;
  }

  /** `prices` are by kind. Returns the cost, which is at most zero, and puts the cells in `chosen`, bottom first. */
  fill(stack: FreeStack, prices: Float64Array, charges: CellRates, chosen: Filling[]): number {
    const { fillings, own, width } = this;
    const { anyCost, longCost, anyChoice, longChoice } = this;
    const { cells } = stack;
    const borne = this.borneBy(stack.tolerance);
    const first = this.upTo(stack.heaviest);
    // Where no cell may outweigh the one below, what is too heavy for the first is too heavy for all.
    const count = stack.tolerance < 1e-3 ? first : fillings.length;
    let least = 0;
    for (let index = 0; index < count; index++) {
      const { first: box, second, mass, longMass, tall } = fillings[index];
      own[index] =
        second >= 0 && !stack.takesTwenties
          ? Infinity
          : prices[box] +
            (second < 0 ? 0 : prices[second]) +
            charges.perCell +
            charges.perTonne * mass +
            charges.perLongTonne * longMass +
            charges.perTall * tall;
      if (own[index] < least) least = own[index];
    }
    chosen.length = 0;
    if (least === 0) return 0;

    for (let cell = cells.length - 1; cell >= 0; cell--) {
      const { plugs, z } = cells[cell];
      const at = cell * width;
      const isTop = cell === cells.length - 1;
      const perTonne = COSTS.verticalMoment * (z + VCG_SHARE * this.cargo.heights[0]);
      const ifDry = plugs ? COSTS.wastedPlug : 0;
      let bestAny = 0;
      let bestLong = 0;
      let any = -1;
      let long = -1;
      anyChoice[at] = longChoice[at] = -1;
      for (let index = 0; index < count; index++) {
        const filling = fillings[index];
        if (filling.reefers <= plugs) {
          const isLong = filling.second < 0;
          const above = isTop ? 0 : (isLong ? longCost : anyCost)[at + width + borne[index]];
          const cost = own[index] + perTonne * filling.mass + (filling.anyDry ? ifDry : 0) + above;
          if (cost < bestAny) {
            bestAny = cost;
            any = index;
          }
          if (isLong && cost < bestLong) {
            bestLong = cost;
            long = index;
          }
        }
        anyCost[at + index + 1] = bestAny;
        longCost[at + index + 1] = bestLong;
        anyChoice[at + index + 1] = any;
        longChoice[at + index + 1] = long;
      }
    }
    for (let cell = 0, index = anyChoice[first]; index >= 0;) {
      chosen.push(fillings[index]);
      if (++cell === cells.length) break;
      index = (fillings[index].second < 0 ? longChoice : anyChoice)[cell * width + borne[index]];
    }
    return anyCost[first];
  }
}
