import { tooClose, type DgPlace } from '../../../rules/dg/spacing';

const CODES = 128;

/** The stacks that are too close to each stack for each code of separation, worked out when first asked for. */
export class Nearby {
  private readonly known = new Map<number, Int32Array>();

  constructor(private readonly places: readonly DgPlace[]) {}

  stacks(code: number, stack: number): Int32Array {
    const { known, places } = this;
    let near = known.get(stack * CODES + code);
    if (!near) {
      const found: number[] = [];
      for (let other = 0; other < places.length; other++)
        if (tooClose(code, places[stack], places[other])) found.push(other);
      known.set(stack * CODES + code, (near = Int32Array.from(found)));
    }
    return near;
  }
}
