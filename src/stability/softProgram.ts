import { solve, type Constraint } from 'yalps';

/** Pairs of a variable and its factor. */
export type Terms = [variable: number, factor: number][];

/**
 * A linear program whose lower limits may be missed, at a price. It is written so that all zeros is a solution,
 * because the solver can go round in circles when it has to look for a first one.
 */
export class SoftProgram {
  private readonly constraints = new Map<string, Constraint>();
  private readonly variables: Record<string, number>[] = [];

  /** Adds a variable that is never negative. */
  variable(cost: number): number {
    return this.variables.push({ cost }) - 1;
  }

  atMost(terms: Terms, max: number): void {
    const name = String(this.constraints.size);
    this.constraints.set(name, { max });
    for (const [variable, factor] of terms) if (factor) this.variables[variable][name] = factor;
  }

  atLeast(terms: Terms, min: number, price: number): void {
    if (min <= 0) {
      const negated: Terms = terms.map(([variable, factor]) => [variable, -factor]);
      return this.atMost([...negated, [this.variable(price), -1]], -min);
    }
    // Paying for a shortfall is the same as being paid for all that is reached, less what goes beyond.
    for (const [variable, factor] of terms) this.variables[variable].cost -= price * factor;
    this.atMost([...terms, [this.variable(price), -1]], min);
  }

  /** The values at the least cost, by variable; zeros are left out. */
  minimise(): Map<number, number> | undefined {
    const { constraints } = this;
    const variables = this.variables.entries();
    const solution = solve({ direction: 'minimize', objective: 'cost', constraints, variables }, { precision: 1e-6 });
    return solution.status === 'optimal' ? new Map(solution.variables) : undefined;
  }
}
