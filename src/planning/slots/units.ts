import { MOST_UNEVEN } from '../../model/fit';
import { DANGEROUS, SHORT } from './costs/looks';
import { LONG, NONE, PAIR, type Problem, type Snapshot } from './problem';

/** What each unit holds, and the figures that follow from that. */
export class Units {
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** 0 for a spare. */
  readonly kind: Int32Array;
  readonly mass: Float64Array;
  /** The heavier box, which is always `first`. */
  readonly firstMass: Float64Array;
  readonly height: Float64Array;
  readonly overHeight: Float64Array;
  readonly port: Int32Array;
  /** NONE without a second box. */
  readonly secondPort: Int32Array;
  readonly reefers: Int32Array;
  readonly ashoreCost: Float64Array;
  /** Set where a box has barred stacks, others to keep away from, or cargo beyond its own frame. */
  readonly special: Int32Array;
  /** Bit 0 to port, bit 1 to starboard. */
  readonly juts: Int32Array;
  /** Set where cargo passes either end of its box, or the box those of a 40. */
  readonly overLong: Int32Array;
  /** What the picture shows of it. */
  readonly look: Int32Array;
  /** Higher goes lower in a stack: by weight where that is a rule, else by port. */
  readonly byWeight: Float64Array;
  readonly byPort: Float64Array;
  readonly unitOf: Int32Array;

  constructor(
    private readonly problem: Problem,
    readonly length: number,
  ) {
    this.first = new Int32Array(length);
    this.second = new Int32Array(length);
    this.kind = new Int32Array(length);
    this.mass = new Float64Array(length);
    this.firstMass = new Float64Array(length);
    this.height = new Float64Array(length);
    this.overHeight = new Float64Array(length);
    this.port = new Int32Array(length);
    this.secondPort = new Int32Array(length);
    this.reefers = new Int32Array(length);
    this.ashoreCost = new Float64Array(length);
    this.special = new Int32Array(length);
    this.juts = new Int32Array(length);
    this.overLong = new Int32Array(length);
    this.look = new Int32Array(length);
    this.byWeight = new Float64Array(length);
    this.byPort = new Float64Array(length);
    this.unitOf = new Int32Array(problem.boxes.mass.length);
  }

  isOutOfGauge(unit: number): boolean {
    return this.juts[unit] !== 0 || this.overHeight[unit] > 0;
  }

  fill(unit: number, one: number, other: number): void {
    const { boxes } = this.problem;
    const flip = other !== NONE && (one === NONE || boxes.mass[other] > boxes.mass[one]);
    const a = flip ? other : one;
    const b = flip ? one : other;
    this.first[unit] = a;
    this.second[unit] = b;
    if (a === NONE) {
      this.kind[unit] = 0;
      this.ashoreCost[unit] = 0;
      return;
    }
    const paired = b !== NONE;
    const last = paired ? b : a;
    const kind = paired ? PAIR : boxes.kind[a];
    const mass = boxes.mass[a] + (paired ? boxes.mass[b] : 0);
    const reefers = boxes.reefer[a] + (paired ? boxes.reefer[b] : 0);
    const overHeight = Math.max(boxes.overHeight[a], boxes.overHeight[last]);
    this.unitOf[a] = this.unitOf[last] = unit;
    this.kind[unit] = kind;
    this.mass[unit] = mass;
    this.firstMass[unit] = boxes.mass[a];
    // 20s of different heights would leave the cell above standing on two corners, and over-length ones would meet.
    const overLong =
      boxes.overhangFore[a] + boxes.overhangAft[a] + boxes.overhangFore[last] + boxes.overhangAft[last] > 0;
    const misfit = paired && (overLong || Math.abs(boxes.height[a] - boxes.height[b]) > MOST_UNEVEN);
    this.height[unit] = misfit ? Infinity : Math.max(boxes.height[a], boxes.height[last]);
    this.overLong[unit] = Number(overLong);
    this.overHeight[unit] = overHeight;
    this.port[unit] = boxes.port[a];
    this.secondPort[unit] = paired ? boxes.port[b] : NONE;
    this.reefers[unit] = reefers;
    this.ashoreCost[unit] = boxes.ashoreCost[a] + (paired ? boxes.ashoreCost[b] : 0);
    this.juts[unit] = boxes.juts[a] | boxes.juts[last];
    this.special[unit] = boxes.bars[a] | boxes.bars[last] | boxes.hazard[a] | boxes.hazard[last] | this.juts[unit];
    this.look[unit] =
      boxes.port[a] | (boxes.dangerous[a] | boxes.dangerous[last] ? DANGEROUS : 0) | (kind & LONG ? 0 : SHORT);
    const ports = boxes.port[a] + boxes.port[last];
    const layer = (kind & LONG ? 0 : kind === PAIR ? 2e9 : 1e9) - (overHeight > 0 ? 4e9 : 0);
    this.byWeight[unit] = layer + 1e6 * mass + 4 * ports + reefers;
    this.byPort[unit] = layer + 1e6 * ports + 1e3 * reefers + mass;
  }
}

export function unitsOf(problem: Problem, { first, second }: Snapshot): Units {
  const units = new Units(problem, first.length);
  first.forEach((box, unit) => units.fill(unit, box, second[unit]));
  return units;
}
