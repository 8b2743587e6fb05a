import { minBy, range, sum } from '../../model/math';
import { liquidIn } from '../../model/tanks';
import { rowFor, tableMass } from '../condition';
import { emptied, twinsOf, withTanks } from '../weights';
import { LinearModel } from './linearModel';
import type { Held, Passage, Trial } from './passage';

// A linear program cannot see that a tank is slack. So it first finds the fillings as if none were, and then each tank
// that it has left slack is tried full, empty and as it came, with the others making up for it.

/** Steps of the linear model, each from the real figures of the last. */
const PASSES = 6;
/** Steps that are taken however late it is, while no fillings meet the limits. A stalled machine then costs time, not safety. */
const LEAST_STEPS = 6;
/** After these, a limit that is still broken is aimed at from further inside. */
const PLAIN_PASSES = 2;
/** Tonne-metres. A lasting miss beyond this is no error of the linear model. */
const OUT_OF_REACH = 1000;
/** Changes to slack tanks that are tried. */
const TRIES = 24;
/** Metres of GM that a slack tank must cost to count as wide. */
const WIDE = 0.01;
/** Shares of a tank over which slopes are taken again, since its centre rises as it fills. */
const REACHES = [0.5, 0.25, 0.1];

interface Draft {
  model: LinearModel;
  trial: Trial;
}

const cheapest = (trials: Trial[]): Trial => minBy(trials, ({ cost }) => cost) ?? trials[0];

export class BallastSearch {
  private readonly empty: number[];
  private readonly narrow: number[];
  private tries = TRIES;
  private steps = 0;
  best: Trial;

  constructor(private readonly passage: Passage) {
    const { ship, tanks, before = tanks, dry } = passage.task;
    const { water, capacities } = passage;
    this.empty = emptied(ship, tanks);
    this.narrow = water.filter(
      (tank) => liquidIn(ship.tanks[tank], capacities[tank] / 2).freeSurface <= WIDE * dry.mass,
    );
    const starts = [tanks, before, passage.findings.tanks ?? tanks].map((from) =>
      this.empty.map((other, tank) => (water.includes(tank) ? Math.min(from[tank], capacities[tank]) : other)),
    );
    this.best = cheapest([...starts, this.empty].map((start) => passage.trial(start)));
  }

  private get late(): boolean {
    if (this.steps < LEAST_STEPS && this.best.unmet.flat().length) return false;
    return Date.now() > (this.passage.task.deadline ?? Infinity);
  }

  private consider(tanks: number[]): Trial {
    const trial = this.passage.trial(tanks);
    if (trial.cost < this.best.cost) this.best = trial;
    return trial;
  }

  /** The best that the free tanks can do. */
  private settle(model: LinearModel, start: number[], free: readonly number[], surfacesOf?: Held['surfacesOf']): Trial {
    const { passage } = this;
    const held = { row: model.row, surfacesOf };
    const margins = passage.demands.map(() => 0);
    let at = passage.trial(start, held);
    let best = at;
    for (let pass = 1; pass <= PASSES && free.length && !this.late; pass++) {
      const [last, tanks] = [at, model.step(at, free, margins)];
      this.steps++;
      const moved = sum(free, (tank) => Math.abs(tanks[tank] - last.tanks[tank]));
      if (!moved) break;
      at = passage.trial(tanks, held);
      if (at.cost < best.cost) best = at;
      const broken = range(margins.length).filter(
        (index) => passage.demands[index].kind === 'limit' && at.rooms[index] < 0,
      );
      const missed = ({ rooms }: Trial): number => sum(broken, (index) => -rooms[index]);
      if (!broken.length && moved < 2e-4 * passage.task.dry.mass) break;
      if (missed(at) > Math.max(OUT_OF_REACH, 0.9 * missed(last)) && pass > 1) break;
      if (pass > PLAIN_PASSES) for (const index of broken) margins[index] -= at.rooms[index];
    }
    return best;
  }

  /** A ship's own window of LCG jumps from one row of her table to the next, so each row is a search of its own. */
  private rows(): { row?: number; leastWater: number }[] {
    const { ship, dry } = this.passage.task;
    const hull = ship.hydrostatics!;
    if (!hull.table.some(({ lcg }) => lcg)) return [{ leastWater: 0 }];
    const light = tableMass(withTanks(ship, dry, this.empty));
    const full = light + tableMass({ ...dry, mass: this.passage.waterIn(this.passage.capacities) });
    const [first, last] = [rowFor(hull, light), rowFor(hull, full)];
    return range(last - first + 1).map((step) => ({
      row: first + step,
      leastWater: hull.table[first + step - 1].displacement - light,
    }));
  }

  /** The best fillings if ballast had no free surface. */
  draft(): Draft | undefined {
    const { passage, empty } = this;
    let best: Draft | undefined;
    for (const { row, leastWater } of this.rows()) {
      if (this.late || leastWater > (best?.trial.cost ?? Infinity)) break;
      const model = new LinearModel(passage, best?.trial.tanks ?? this.best.tanks, row);
      const trial = this.settle(model, best?.trial.tanks ?? this.best.tanks, passage.water, empty);
      this.consider(trial.tanks);
      if (!best || trial.cost < best.trial.cost) best = { model, trial };
    }
    return best;
  }

  private slackIn(tanks: readonly number[]): number[] {
    return this.passage.water.filter((tank) => this.passage.isSlack(tank, tanks));
  }

  /** Fillings in which some slack tanks are no longer so, or are left as they came; the likeliest first. */
  private *changes(tanks: number[]): Generator<{ changed: number[]; start: number[] }> {
    const { capacities, task } = this.passage;
    const twins = twinsOf(task.ship);
    const slack = this.slackIn(tanks);
    const wide = slack.filter((tank) => !this.narrow.includes(tank));
    const pairs = slack.filter((tank) => twins[tank] > tank && slack.includes(twins[tank]));
    const groups = [
      ...(wide.length > 1 ? [wide] : []),
      ...pairs.map((tank) => [tank, twins[tank]]),
      ...slack.map((tank) => [tank]),
    ];
    const nearer = (tank: number): number => (tanks[tank] > capacities[tank] / 2 ? capacities[tank] : 0);
    const further = (tank: number): number => capacities[tank] - nearer(tank);
    const asItCame = (tank: number): number => Math.min(capacities[tank], (task.before ?? tanks)[tank]);
    for (const filling of [nearer, further, asItCame])
      for (const changed of groups)
        if (changed.some((tank) => filling(tank) !== tanks[tank]))
          yield { changed, start: tanks.map((now, tank) => (changed.includes(tank) ? filling(tank) : now)) };
  }

  private improved(model: LinearModel, from: Trial): Trial | undefined {
    const slack = this.slackIn(from.tanks);
    const helpers = [[...new Set([...slack, ...this.narrow])]];
    if (from.unmet.flat().length) helpers.push(this.passage.water);
    for (const { changed, start } of this.changes(from.tanks)) {
      if (this.tries-- <= 0 || this.late) return undefined;
      for (const tanks of helpers) {
        const trial = this.settle(
          model,
          start,
          tanks.filter((tank) => !changed.includes(tank)),
        );
        if (trial.cost < from.cost - 1) return trial;
      }
    }
    return undefined;
  }

  /** Makes each wide tank that the draft leaves slack full or empty, and keeps the best stage on the way. */
  private withoutWideSurfaces(model: LinearModel, draft: Trial): Trial {
    const { water, capacities, task } = this.passage;
    const twins = twinsOf(task.ship);
    const stages: Trial[] = [];
    for (let [{ tanks }, free] = [draft, water]; ;) {
      const slack = this.slackIn(tanks);
      stages.push(this.settle(model, tanks, [...new Set([...slack, ...this.narrow])]));
      const wide = slack.filter((tank) => !this.narrow.includes(tank));
      const widest = minBy(wide, (tank) => -liquidIn(task.ship.tanks[tank], capacities[tank] / 2).freeSurface);
      if (widest === undefined || this.late) return cheapest(stages);
      const pair = wide.filter((tank) => tank === widest || tank === twins[widest]);
      free = free.filter((tank) => !pair.includes(tank));
      const starts = [1, 0].map((share) =>
        tanks.map((now, tank) => (pair.includes(tank) ? share * capacities[tank] : now)),
      );
      const next = cheapest(starts.map((start) => this.settle(model, start, free, this.empty)));
      if (next.cost >= cheapest(stages).cost) return cheapest(stages);
      tanks = next.tanks;
    }
  }

  run(): Trial {
    const { passage } = this;
    const draft = this.draft();
    if (!draft || this.late) return this.best;
    const { row } = draft.model;
    const model = new LinearModel(passage, draft.trial.tanks, row);
    let at = this.withoutWideSurfaces(model, this.settle(model, draft.trial.tanks, passage.water, this.empty));
    for (let next: Trial | undefined = at; next; next = this.improved(model, at)) at = next;
    for (const reach of REACHES) {
      // Worth its time only where every tonne counts.
      if (this.late || (passage.task.aims && !at.unmet.flat().length)) break;
      const free = [...new Set([...this.slackIn(at.tanks), ...this.narrow])];
      at = this.settle(new LinearModel(passage, at.tanks, row, reach), at.tanks, free);
    }
    this.consider(at.tanks);
    return this.best;
  }
}
