import type { Highs } from 'highs';
import type { Filling } from './arrangement';

export type Terms = [variable: number, coefficient: number][];

export const total = (variables: readonly number[], coefficient = 1): Terms =>
  variables.map((variable) => [variable, coefficient]);

/** A program for a location, and the way from its solution to a plan. */
export interface Model {
  mip: Mip;
  fillingsOf: (values: Float64Array) => Filling[];
}

export interface MipResult {
  /** No solution costs less. Infinite where there is none. */
  bound: number;
  values: Float64Array | undefined;
  finished: boolean;
}

interface MipLimits {
  cutoff: number;
  gap: number;
  seconds: number;
  /** Takes the place of the seconds, which makes a run repeatable. */
  nodes?: number;
}

/** HiGHS's status for a solution that keeps every constraint. */
const FEASIBLE = 2;

/** An integer program over variables from zero up, to be minimised. */
export class Mip {
  private readonly columns: { cost: number; upper: number }[] = [];
  private readonly rows: { terms: Terms; min: number; max: number }[] = [];

  variable(upper: number, cost: number): number {
    return this.columns.push({ cost, upper }) - 1;
  }

  private between(min: number, terms: Terms, max: number): void {
    const merged = new Map<number, number>();
    for (const [variable, coefficient] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    this.rows.push({ terms: [...merged].filter(([, coefficient]) => Math.abs(coefficient) > 1e-9), min, max });
  }

  atMost(terms: Terms, max: number): void {
    this.between(-Infinity, terms, max);
  }

  atLeast(terms: Terms, min: number): void {
    this.between(min, terms, Infinity);
  }

  equal(terms: Terms, value: number): void {
    this.between(value, terms, value);
  }

  /** Looks only for solutions that cost at most `cutoff`, and stops within `gap` of the optimum. */
  solve(highs: Highs, { cutoff, gap, seconds, nodes }: MipLimits): MipResult {
    const { columns } = this;
    const objective: Terms = columns.flatMap(({ cost }, variable): Terms => (cost ? [[variable, cost]] : []));
    const rows = [...this.rows, { terms: objective, min: -Infinity, max: cutoff }];
    const size = { numCols: columns.length, numRows: rows.length };
    const entries = rows.flatMap(({ terms }) => terms);
    let start = 0;
    const model = highs.createModel({
      ...size,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      integrality: columns.map(() => 1),
      rowLower: rows.map(({ min }) => min),
      rowUpper: rows.map(({ max }) => max),
      matrix: {
        format: 'csr',
        ...size,
        starts: [0, ...rows.map(({ terms }) => (start += terms.length))],
        indices: entries.map(([variable]) => variable),
        values: entries.map(([, value]) => value),
      },
    });
    try {
      model.options.set({
        output_flag: false,
        ...(nodes ? { mip_max_nodes: nodes } : { time_limit: seconds }),
        mip_rel_gap: 0,
        mip_abs_gap: gap,
        presolve: 'off',
      });
      const { modelStatus } = model.run();
      const { infeasible, optimal } = highs.constants.modelStatus;
      if (modelStatus === infeasible) return { bound: Infinity, values: undefined, finished: true };
      const found = Number(model.info.get('primal_solution_status')) === FEASIBLE;
      const bound = Number(model.info.get('mip_dual_bound'));
      return {
        bound: Number.isFinite(bound) ? bound : 0,
        values: found ? model.getSolution().colValue : undefined,
        finished: modelStatus === optimal,
      };
    } finally {
      model.dispose();
    }
  }
}
