import { minBy, sum } from '../model/math';
import { withBallast } from '../model/plan';
import { departureAt, tanksAt } from '../model/timeline';
import type { Plan } from '../model/types';
import {
  breachCost,
  isWide,
  linearStep,
  MARGIN,
  slacks,
  UNEVEN_COST,
  type Assumptions,
  type BallastTask,
  type TankState,
} from './ballastModel';
import { boundId, boundsOf, breachOf, limitsAt, type Bound } from './bounds';
import { afloat, rowFor } from './condition';
import { ballastIn, dryWeights, emptied, freeSurfaceOf, twinsOf, withTanks } from './weights';

// The least ballast is found row by row of the hydrostatic table, by a few linear programs around the last answer.
// Free surface is not linear, so a wide tank that ends up slack is tried slack, full and empty.

export interface BallastResult {
  tanks: number[];
  /** The limits that no filling meets; empty on success. */
  unmet: Bound[];
}

const PASSES = 7;
/** After these, a limit that is still broken is aimed at from further inside. */
const PLAIN_PASSES = 2;
/** Tonne-metres. A lasting miss beyond this is no error of the linear model. */
const OUT_OF_REACH = 1000;
const BRANCHES_PER_ROW = 10;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1 + a / 100;

interface Candidate extends BallastResult {
  /** Lower is better: first the limits met, then the water. */
  score: number;
}

/** `ignored` is a free-surface moment to leave out. */
function judge(task: BallastTask, tanks: number[], ignored = 0): Candidate {
  const { ship, limits, dry } = task;
  const weights = withTanks(ship, dry, tanks);
  weights.freeSurface -= ignored;
  const unmet = boundsOf(ship, limits, afloat(ship.hydrostatics!, weights)).filter(breachOf);
  const twins = twinsOf(ship);
  const uneven = sum(tanks.keys(), (tank) => Math.abs(tanks[tank] - tanks[twins[tank]])) / 2;
  const breaches = sum(unmet, (bound) => breachCost(task, bound) * (breachOf(bound) * bound.scale + 1e4));
  return { tanks, unmet, score: breaches + ballastIn(ship, tanks) + UNEVEN_COST * uneven };
}

class BallastSearch {
  best: Candidate;
  private branches = 0;

  constructor(private readonly task: BallastTask) {
    this.best = judge(task, emptied(task.ship, task.tanks));
  }

  consider(tanks: number[]): void {
    const candidate = judge(this.task, tanks);
    if (candidate.score < this.best.score) this.best = candidate;
  }

  searchRow(row: number): void {
    this.branches = BRANCHES_PER_ROW;
    this.branch(row, new Map(), emptied(this.task.ship, this.task.tanks));
  }

  /** The wide ballast tanks that are slack without having been chosen to be, with their free surfaces. */
  private unchosen(at: readonly number[], states: Assumptions['states']): Map<number, number> {
    const { ship, dry } = this.task;
    const surfaces = ship.tanks.map(
      (tank, index) => [index, isWide(tank, dry) ? freeSurfaceOf(tank, at[index]) : 0] as const,
    );
    return new Map(surfaces.filter(([tank, surface]) => surface > 0 && !states.has(tank)));
  }

  /** The best fillings in a row, if unchosen tanks had no free surface. */
  private settle(row: number, states: Assumptions['states'], start: number[]): Candidate | undefined {
    const { task } = this;
    const { ship, dry } = task;
    const chosen = sum(states, ([tank, state]) => (state === 'slack' ? ship.tanks[tank].freeSurface! : 0));
    const freeSurface = withTanks(ship, dry, emptied(ship, start)).freeSurface + chosen;
    const assumed: Assumptions = { row, states, freeSurface, margins: [] };
    const found: Candidate[] = [];
    let [at, missed] = [start, 0];
    for (let pass = 1; pass <= PASSES; pass++) {
      const [last, next] = [at, linearStep(task, at, assumed)];
      if (!next) break;
      this.consider((at = next));
      const weights = withTanks(ship, dry, at);
      const ignored = sum(this.unchosen(at, states).values(), (surface) => surface);
      weights.freeSurface -= ignored;
      const hoped = judge(task, at, ignored);
      found.push(hoped);
      const mendable = hoped.unmet.filter((bound) => !task.hopeless?.has(boundId(bound)));
      const [missedBefore, water] = [missed, ballastIn(ship, at)];
      missed = sum(mendable, (bound) => breachOf(bound) * bound.scale);
      if (missed ? isNear(missed, missedBefore) && missed > OUT_OF_REACH : isNear(water, ballastIn(ship, last))) break;
      // Both are only ever raised, so that tanks taking turns cannot keep the passes from settling.
      assumed.freeSurface = Math.max(assumed.freeSurface, weights.freeSurface);
      if (pass > PLAIN_PASSES)
        assumed.margins = slacks(task, weights, row).map(
          (slack, side) => (assumed.margins[side] ?? 0) + (slack < 0 ? MARGIN - slack : 0),
        );
    }
    return minBy(found, ({ score }) => score);
  }

  private branch(row: number, states: Assumptions['states'], start: number[]): void {
    const hoped = this.branches-- > 0 ? this.settle(row, states, start) : undefined;
    if (!hoped || hoped.unmet.some(({ name }) => name === 'gm')) return;
    const at = hoped.tanks;
    const { ship } = this.task;
    const slack = this.unchosen(at, states);
    const widest = minBy(slack.keys(), (tank) => -slack.get(tank)!);
    if (widest === undefined) return;
    const pair = [widest, twinsOf(ship)[widest]].filter((tank) => slack.has(tank));
    const order: TankState[] =
      at[widest] > ship.tanks[widest].capacity / 2 ? ['full', 'empty', 'slack'] : ['empty', 'full', 'slack'];
    for (const state of order)
      if (hoped.score < this.best.score - 1)
        this.branch(row, new Map([...states, ...pair.map((tank) => [tank, state] as const)]), at);
  }
}

/** The least water that meets every limit, or failing that the filling that comes nearest. */
export function leastBallast(task: BallastTask): BallastResult {
  const { ship, dry } = task;
  const hull = ship.hydrostatics;
  if (!hull) return { tanks: [...task.tanks], unmet: [] };
  const search = new BallastSearch(task);
  const empty = search.best.tanks;
  if (!search.best.unmet.length) return { tanks: empty, unmet: [] };
  search.consider([...task.tanks]);

  const light = withTanks(ship, dry, empty).mass;
  const capacity = ballastIn(
    ship,
    ship.tanks.map((tank) => tank.capacity),
  );
  for (let row = rowFor(hull, light); row <= rowFor(hull, light + capacity) && capacity > 0; row++) {
    if (hull.table[row - 1].displacement - light > search.best.score) break;
    search.searchRow(row);
  }
  const { tanks, unmet } = search.best;
  // These are for the cargo to mend. So is the draft, rather than that it is bought with GM.
  const forCargo = ['shear', 'bending', 'sight-line', ...(unmet.some(({ name }) => name === 'gm') ? ['draft'] : [])];
  const local = unmet.filter(({ name }) => forCargo.includes(name));
  if (local.length && !task.hopeless) return leastBallast({ ...task, hopeless: new Set(local.map(boundId)) });
  return { tanks, unmet };
}

/** The plan with the least ballast at one departure. */
export function withLeastBallast(plan: Plan, call: number): Plan {
  const dry = dryWeights(departureAt(plan, call));
  const { tanks } = leastBallast({ ship: plan.ship, limits: limitsAt(plan, call), dry, tanks: tanksAt(plan, call) });
  return withBallast(plan, call, tanks);
}
