import { massOf } from '../../model/box';
import { sum } from '../../model/math';
import { tanksAt } from '../../model/timeline';
import { loadingGroups, liftsOf, type Lift } from '../repairs/lifts';
import { EASIER_TERMS, type Shifter } from '../repairs/shifter';
import { mustSail, type Job } from '../run/job';
import type { PlanOptions } from '../run/options';
import { Loader, Ranking } from '../tools/loader';
import { STAGED } from '../tuning/finish';
import { AFT, FORE, otherPart, partAt, TrimMoment, type Part } from './trimMoment';

/** The rule is off unless asked for, since it costs ballast. */
const DEFAULT_PERCENTAGE_RULE = 1;

/** Which of a port's remaining lifts is taken next, and at which end of a part the stations are begun. */
interface Strategy {
  lightest: boolean;
  furthest: boolean;
}

const STRATEGIES: Record<Exclude<NonNullable<PlanOptions['strategy']>, 'auto'>, Strategy> = {
  'heavy-near': { lightest: false, furthest: false },
  'light-near': { lightest: true, furthest: false },
  'light-far': { lightest: true, furthest: true },
  'heavy-far': { lightest: false, furthest: true },
};

/** What a lift asks of the order of the stacks. */
interface Wish {
  part: Part;
  furthest: boolean;
  reefer: boolean;
  /** The side that she leans to, and whether by enough to break the order of filling. */
  side: number;
  listing: boolean;
}

/** What puts a stack further down the order. Each outweighs all that follow it. */
const RANK = { wastedPlug: 4e8, deck: 2e8, lowSide: 1e8, first: 1e5, second: 100 };

/** Stage one: each lift goes forward or aft of the final centre of buoyancy, as the trim moment asks. */
class Loading {
  readonly trim: TrimMoment;
  private readonly loader: Loader;
  private readonly rankings = new Map<string, Ranking>();
  /** The share of its cells by which the fore part is fuller than the aft. */
  private lead: number;
  private readonly cells: Map<Part, number>;

  constructor(
    private readonly job: Job,
    private readonly shifter: Shifter,
  ) {
    const { bench } = shifter;
    const water = job.costs.usesBallast ? tanksAt(job.plan, job.call, 'arrival') : bench.tanks;
    this.trim = new TrimMoment(bench, sum(job.cargo, massOf), water);
    this.loader = new Loader(shifter);
    const cellsIn = (part: Part): number => sum(this.stacksIn(part), (stack) => bench.ship.stacks[stack].cells.length);
    this.cells = new Map([FORE, AFT].map((part) => [part, cellsIn(part)]));
    this.lead = sum(bench.ship.stacks.keys(), (stack) => shifter.levelsUsed(stack) * this.leadOfCell(stack));
  }

  private armOf(stack: number): number {
    return this.shifter.bench.layout.bayOf[stack].x - this.trim.lcb;
  }

  private stacksIn(part: Part): number[] {
    return [...this.shifter.lifts.keys()].filter((stack) => partAt(this.armOf(stack)) === part);
  }

  private leadOfCell(stack: number): number {
    const part = partAt(this.armOf(stack));
    return part / this.cells.get(part)!;
  }

  /**
   * A lift that the percentage rule sends against the trim should do little harm, so it is light and near.
   * The fuller part then has few turns left to mend the trim, so its lifts are heavy and far.
   */
  private choose(): Strategy & { part: Part } {
    const { percentageRule = DEFAULT_PERCENTAGE_RULE, strategy = 'auto' } = this.job.options;
    const { wanted, isInRange } = this.trim;
    const fuller = partAt(this.lead);
    const part = Math.abs(this.lead) > percentageRule ? otherPart(fuller) : wanted;
    if (strategy !== 'auto') return { part, ...STRATEGIES[strategy] };
    if (part !== wanted) return { part, ...STRATEGIES['light-near'] };
    const isPressed = percentageRule < 1 && !isInRange && part * this.lead > 0;
    return { part, ...STRATEGIES[isPressed ? 'heavy-far' : 'heavy-near'] };
  }

  /** Holds before decks; then station by station or tier by tier; then as far as can be to the high side. */
  private rankOf(stack: number, { furthest, reefer, side, listing }: Wish): number {
    const { deck, y, cells } = this.shifter.bench.ship.stacks[stack];
    const { tier, plugs } = cells[this.shifter.levelsUsed(stack)];
    const station = (furthest ? -1 : 1) * Math.round(Math.abs(this.armOf(stack)));
    const [first, second] = this.job.options.filling === 'rows' ? [tier, station] : [station, tier];
    return (
      (!reefer && plugs ? RANK.wastedPlug : 0) +
      (deck ? RANK.deck : 0) +
      (listing && y * side > 0 ? RANK.lowSide : 0) +
      RANK.first * first +
      RANK.second * second +
      (side ? y * side : Math.abs(y))
    );
  }

  private ranked(wish: Wish): number[] {
    const key = Object.values(wish).join();
    if (!this.rankings.has(key))
      this.rankings.set(key, new Ranking(this.shifter, this.stacksIn(wish.part), (stack) => this.rankOf(stack, wish)));
    return this.rankings.get(key)!.stacks;
  }

  private place(lift: Lift, first: Part, furthest: boolean): boolean {
    const { my, mass } = this.shifter.bench.weights;
    const lean = { side: Math.sign(my), listing: Math.abs(my) > STAGED.listingTcg * mass };
    for (const terms of EASIER_TERMS)
      for (const part of [first, otherPart(first)]) {
        const stack = this.loader.load(lift, this.ranked({ part, furthest, reefer: lift.reefers > 0, ...lean }), terms);
        if (stack === undefined) continue;
        for (const ranking of this.rankings.values()) ranking.update(stack);
        this.lead += this.leadOfCell(stack);
        this.trim.add(lift.mass, this.armOf(stack));
        return true;
      }
    return false;
  }

  /** Takes one lift out of those that are left of a group, which has the heaviest first. */
  loadOneOf(left: Lift[]): void {
    const { part, lightest, furthest } = this.choose();
    const lift = (lightest ? left.pop() : left.shift())!;
    this.loader.unlessHopeless(lift, () => this.place(lift, part, furthest));
  }
}

/** Leaves in the tanks the water that the cargo has not displaced. */
export async function loadByTrimMoment(job: Job, shifter: Shifter, pause: () => Promise<void>): Promise<void> {
  const loading = new Loading(job, shifter);
  const urgency = (lift: Lift): number => 2 * Math.sign(lift.reefers) + Number(mustSail(job, lift.boxes[0]));
  let taken = 0;
  for (const left of loadingGroups(liftsOf(job.cargo), urgency))
    while (left.length && !shifter.isOutOfTime()) {
      if (taken++ % STAGED.liftsPerPause === 0) await pause();
      loading.loadOneOf(left);
    }
  shifter.bench.tanks = loading.trim.tanks;
}
