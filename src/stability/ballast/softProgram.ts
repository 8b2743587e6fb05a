// A linear program in which every limit may be missed at a price, so that any point is a start. The simplex method
// walks from the fillings that are known to be nearly right, which a general solver cannot be told.

/** A sum of variables, each with its factor. */
export interface Terms {
  variables: readonly number[];
  factors: readonly number[];
}

interface Limit extends Terms {
  price: number;
  /** The sum less its least value: negative is a miss. */
  room: number;
  /** How fast that changes along the way being walked. */
  rate: number;
  /** Kept apart from `room`, whose sign is noise at a corner. */
  state: 'met' | 'missed' | 'held';
}

/** The direction that changes one held limit by 1, and none of the others. At the start, one variable is held instead. */
interface Edge {
  direction: Float64Array;
  held?: Limit;
}

/** Forwards or backwards along an edge, and the change of cost for each unit. */
interface Way {
  edge: Edge;
  sign: number;
  slope: number;
}

const FLAT = 1e-6;
/** Sets limits a hair apart, so that the walk cannot go round in circles at a corner where many meet. */
const HAIR = 1e-7;
const STEPS_PER_VARIABLE = 12;

function along({ variables, factors }: Limit, direction: Float64Array): number {
  let total = 0;
  for (let term = 0; term < variables.length; term++) total += factors[term] * direction[variables[term]];
  return total;
}

export class SoftProgram {
  private readonly limits: Limit[] = [];
  private readonly at: Float64Array;
  private readonly edges: Edge[];

  /** `costs` are for each unit of each variable. */
  constructor(
    start: readonly number[],
    private readonly costs: readonly number[],
  ) {
    this.at = Float64Array.from(start);
    const size = start.length;
    const all = new Float64Array(size * size);
    this.edges = start.map((_, variable) => ({
      direction: all.subarray(variable * size, (variable + 1) * size).fill(1, variable, variable + 1),
    }));
  }

  atLeast({ variables, factors }: Terms, min: number, price: number): void {
    const limit: Limit = { variables, factors, price, room: 0, rate: 0, state: 'met' };
    limit.room = along(limit, this.at) - min + HAIR * (1 + ((this.limits.length * 0.618) % 1));
    if (limit.room < 0) limit.state = 'missed';
    this.limits.push(limit);
  }

  atMost({ variables, factors }: Terms, max: number, price: number): void {
    this.atLeast({ variables, factors: factors.map((factor) => -factor) }, -max, price);
  }

  /** The values at the least cost. More limits may be added, and it goes on from there. */
  minimise(): number[] {
    for (let step = 0; step < STEPS_PER_VARIABLE * (this.at.length + 5); step++) {
      const way = this.steepest();
      if (!way || !this.walk(way)) break;
    }
    return [...this.at];
  }

  private steepest(): Way | undefined {
    const gradient = [...this.costs];
    for (const { state, variables, factors, price } of this.limits)
      if (state === 'missed')
        for (let term = 0; term < variables.length; term++) gradient[variables[term]] -= price * factors[term];
    let best: Way | undefined;
    let steepest = -FLAT;
    for (const edge of this.edges) {
      let rise = 0;
      let square = 0;
      for (let variable = 0; variable < gradient.length; variable++) {
        rise += gradient[variable] * edge.direction[variable];
        square += edge.direction[variable] ** 2;
      }
      const slope = rise < 0 ? rise : (edge.held?.price ?? 0) - rise;
      if (slope / Math.sqrt(square) >= steepest) continue;
      steepest = slope / Math.sqrt(square);
      best = { edge, sign: rise < 0 ? 1 : -1, slope };
    }
    return best;
  }

  /** Goes along an edge, past any limits, for as long as the cost falls. */
  private walk({ edge, sign, slope }: Way): boolean {
    const ahead: { limit: Limit; distance: number }[] = [];
    for (const limit of this.limits) {
      const rate = (limit.rate = sign * along(limit, edge.direction));
      if (limit.state === 'met' ? rate < -1e-9 : limit.state === 'missed' && rate > 1e-9)
        ahead.push({ limit, distance: Math.max(0, -limit.room / rate) });
    }
    for (const { limit, distance } of ahead.sort((a, b) => a.distance - b.distance)) {
      slope += limit.price * Math.abs(limit.rate);
      limit.state = limit.rate < 0 ? 'missed' : 'met';
      if (slope < 0) continue;
      for (const each of this.limits) each.room += distance * each.rate;
      edge.direction.forEach((step, variable) => (this.at[variable] += sign * distance * step));
      if (edge.held) edge.held.state = sign < 0 ? 'missed' : 'met';
      this.hold(edge, limit);
      return true;
    }
    return false;
  }

  private hold(edge: Edge, limit: Limit): void {
    const rate = along(limit, edge.direction);
    const own = edge.direction;
    for (let variable = 0; variable < own.length; variable++) own[variable] /= rate;
    for (const { direction } of this.edges) {
      const share = direction === own ? 0 : along(limit, direction);
      if (share) for (let variable = 0; variable < own.length; variable++) direction[variable] -= share * own[variable];
    }
    edge.held = limit;
    limit.state = 'held';
  }
}
