import { clamp, minOf } from '../../model/math';
import { PENALTIES, SLOT_SEARCH } from '../tuning/slots';
import type { GlobalCost } from './costs/globalCost';
import { HEEL, LIMITS, TRIM } from './costs/shipCost';
import type { Boxes } from './problem';

const ALLOWANCE: Partial<Record<number, number>> = { [TRIM]: PENALTIES.trimAllowance, [HEEL]: PENALTIES.heelAllowance };

/** A penalty rises while its limit is broken and falls while it holds, so it settles near what the limit is worth. */
export class Penalties {
  private readonly ceiling: number;
  private progress = 0;

  constructor(
    private readonly global: GlobalCost,
    boxes: Boxes,
  ) {
    this.ceiling = minOf(boxes.ashoreCost, (cost) => cost, PENALTIES.dearestBox) / PENALTIES.tonneMetresPerBox;
    global.penalty.fill(PENALTIES.least);
  }

  /** Goes by the breaches as they were last measured. */
  review(progress: number): void {
    const { penalty, allowance, ship } = this.global;
    const { strictFrom } = SLOT_SEARCH;
    const most = this.ceiling * PENALTIES.firstCeiling ** Math.max(0, 1 - progress / PENALTIES.wholeFrom);
    const rise = Math.max(PENALTIES.rise, Math.exp(PENALTIES.wholeRise * (progress - this.progress)));
    const fall = progress > strictFrom ? PENALTIES.strictFall : PENALTIES.fall;
    this.progress = progress;
    for (let limit = 0; limit < LIMITS; limit++) {
      allowance[limit] = (ALLOWANCE[limit] ?? 0) * Math.max(0, 1 - progress / strictFrom);
      const broken = ship !== undefined && ship.breach[limit] > allowance[limit];
      penalty[limit] = clamp(penalty[limit] * (broken ? rise : fall), PENALTIES.least, most);
    }
  }
}
