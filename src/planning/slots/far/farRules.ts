import { ASHORE, NONE } from '../problem';
import type { Trial } from '../stack/figures';
import { clearAthwartships, clearForeAndAft } from './outOfGauge';
import { Segregation } from './segregation';
import { exposureCost } from './shelter';

/** The rules that reach beyond a stack: barred places, segregation, out-of-gauge cargo and shelter from the wind. */
export class FarRules {
  private readonly segregation: Segregation;
  private readonly anyOverWide: boolean;
  readonly anyLashing: boolean;
  /** By stack: what its exposure costs. */
  private readonly exposure: Float64Array;
  /** The stacks whose exposure the move under way changes, with their new costs. */
  private readonly changed = new Map<number, number>();

  constructor(private readonly stow: Trial) {
    const { boxes, stacks } = stow.problem;
    this.segregation = new Segregation(stow);
    this.anyOverWide = boxes.juts.some(Boolean);
    this.anyLashing = stacks.lashedAt.some(Number.isFinite);
    this.exposure = new Float64Array(stacks.room.length);
  }

  allowsUnit(unit: number, stack: number): boolean {
    const { special, first, second } = this.stow.units;
    if (!special[unit] || stack === ASHORE) return true;
    return (
      this.segregation.allows(first[unit], stack) &&
      (second[unit] === NONE || this.segregation.allows(second[unit], stack))
    );
  }

  allowsStack(stack: number): boolean {
    return (!this.anyOverWide || clearAthwartships(this.stow, stack)) && clearForeAndAft(this.stow, stack);
  }

  /** Sums the cost of every stack's exposure afresh. */
  totalExposure(): number {
    let total = 0;
    for (let stack = 0; stack < this.exposure.length; stack++)
      total += this.exposure[stack] = exposureCost(this.stow, stack);
    return total;
  }

  /** What a change of the first so many of these stacks adds, for them and for their neighbours. */
  exposureAdded(touched: Int32Array, count: number): number {
    const { changed, exposure, stow } = this;
    const { portWindbreak, starboardWindbreak, deck } = stow.problem.stacks;
    if (changed.size) changed.clear();
    let added = 0;
    for (let k = 0; k < count; k++) {
      for (let side = 0; side < 3 && deck[touched[k]]; side++) {
        const stack = side === 0 ? touched[k] : (side === 1 ? portWindbreak : starboardWindbreak)[touched[k]];
        const cost = stack === NONE ? NaN : exposureCost(stow, stack);
        if (stack === NONE || cost === exposure[stack] || changed.has(stack)) continue;
        changed.set(stack, cost);
        added += cost - exposure[stack];
      }
    }
    return added;
  }

  keepExposure(): void {
    if (this.changed.size) for (const [stack, cost] of this.changed) this.exposure[stack] = cost;
  }
}
