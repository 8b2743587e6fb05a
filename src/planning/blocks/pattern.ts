import { HIGH_CUBE_HEIGHT, STANDARD_HEIGHT } from '../../model/boxType';
import { LEVELS } from '../slots/problem';
import { NEEDS, PATTERN_COSTS, PATTERN_SEARCH } from '../tuning/blocks';
import { Covers } from './costs/covers';
import { Shape } from './costs/shape';
import { NEED_COUNT, Shortage } from './costs/shortage';
import { Spread } from './costs/spread';
import type { Outlook } from './outlook/outlook';

/** Some tiers of a twin that are given to one flow. */
export interface Run {
  flow: number;
  level: number;
  tiers: number;
}

/** The entries of `NEEDS`, in their order. */
const [CELLS, TONNES, HIGH_CUBES, PLUGS, PLUG_CELLS, TWENTIES, FORTIES, FORTY_FIVES, ON_DECK, IN_HOLD] = NEEDS.keys();

/** Tonnes in a cell of middling weight. */
const MIDDLING = 20;
/** Where the order of weights is a rule, the top cell of a run is expected to weigh this share of its flow's mean. */
const TOP_MASS = 0.7;

/** Which flows each twin carries, beside, after and on top of each other, with no box over an earlier one. */
export class Pattern {
  /** By twin, in the order in which they were added. */
  readonly runs: Run[][];
  readonly space: Outlook['space'];
  readonly shortage: Shortage;
  readonly shape: Shape;
  readonly covers: Covers;
  readonly spread: Spread;
  /** What the last call of `measure` found, by entry of `NEEDS`. */
  readonly offer = new Float64Array(NEED_COUNT);
  /** The runs' own costs and their shape. */
  private runsCost = 0;
  private readonly ownCost: Float64Array;
  /** By twin, run and need: what each run gave its flow. */
  private readonly given: Float64Array[];

  constructor(readonly outlook: Outlook) {
    this.runs = outlook.twins.stacks.map(() => []);
    this.given = outlook.twins.stacks.map(
      () => new Float64Array((outlook.legs + 1) * PATTERN_SEARCH.layers * NEED_COUNT),
    );
    this.ownCost = new Float64Array(this.runs.length);
    this.space = { ...outlook.space };
    for (const name of ['heightLeft', 'massLeft', 'heaviest'] as const) this.space[name] = outlook.space[name].slice();
    for (const name of ['level', 'until', 'onLong'] as const) this.space[name] = outlook.space[name].slice();
    this.shortage = new Shortage(outlook.flows, outlook.sparePlugs);
    this.shape = new Shape(outlook);
    this.covers = new Covers(outlook);
    this.spread = new Spread(outlook);
  }

  /** All but the covers' part. */
  get cost(): number {
    return this.runsCost + this.shortage.total + this.spread.cost();
  }

  /** The most tiers that a flow could take on top of what a twin holds. */
  room(twin: number, flow: number): number {
    const { flows, legs } = this.outlook;
    const { space } = this;
    const at = twin * legs + flows.from[flow];
    if (flows.to[flow] > space.until[at]) return 0;
    const byHeight = (space.heightLeft[at] + 1e-6) / flows.leastHeight[flow];
    const byWeight = space.heaviest[at] < flows.lightMass[flow] ? 0 : space.massLeft[at] / flows.lightMass[flow];
    return Math.floor(Math.min(space.roof[at] - space.level[at], byHeight, byWeight));
  }

  /** Works out `offer` for such a run, and returns what it costs in itself. */
  measure(twin: number, flow: number, tiers: number): number {
    const { flows, twins, legs } = this.outlook;
    const { space, offer } = this;
    const { under } = twins;
    const at = twin * legs + flows.from[flow];
    const low = twin * (LEVELS + 1) + space.level[at];
    const high = low + tiers;
    const width = twins.width[twin];
    const cells = under.cells[high] - under.cells[low];
    const topsUp = twins.strict[twin] && space.level[at] > 0;
    const heaviest = Math.min(space.heaviest[at], flows.heavyMass[flow]);
    // Only the lighter reefers can go on top of light cargo.
    const usable = space.heaviest[at] < flows.reeferMass[flow] ? (space.heaviest[at] / flows.reeferMass[flow]) ** 3 : 1;
    const headroom = space.heightLeft[at] + 1e-6 - tiers * STANDARD_HEIGHT;
    offer[CELLS] = cells;
    offer[TONNES] = Math.min(cells * heaviest, width * space.massLeft[at]) / flows.mass[flow];
    offer[HIGH_CUBES] = Math.min(cells, width * Math.floor(headroom / (HIGH_CUBE_HEIGHT - STANDARD_HEIGHT)));
    offer[PLUGS] = usable * (under.plugs[high] - under.plugs[low]);
    offer[PLUG_CELLS] = usable * (under.plugCells[high] - under.plugCells[low]);
    offer[TWENTIES] = space.onLong[at] ? 0 : under.twenties[high] - under.twenties[low];
    offer[FORTIES] = under.forties[high] - under.forties[low];
    offer[FORTY_FIVES] = under.fortyFives[high] - under.fortyFives[low];
    offer[ON_DECK] = twins.deck[twin] ? cells : 0;
    offer[IN_HOLD] = cells - offer[ON_DECK];
    const onDeck = (offer[ON_DECK] * (flows.to[flow] - flows.from[flow]) * (1 + flows.mass[flow] / MIDDLING)) / 2;
    return (
      PATTERN_COSTS.cell * cells + PATTERN_COSTS.deckCell * onDeck + (topsUp ? PATTERN_COSTS.toppingUp * width : 0)
    );
  }

  /** Puts a run on top of what the twin holds. There must be room for it. */
  add(twin: number, flow: number, tiers: number): void {
    const { flows, twins, legs } = this.outlook;
    const { space, shape } = this;
    const [first, from, to] = [twin * legs, flows.from[flow], flows.to[flow]];
    const level = space.level[first + from];
    const mask = shape.tiersOf(twin, level, tiers);
    const own = this.measure(twin, flow, tiers);
    this.runsCost += own + shape.costOf(twin, flow, mask, false);
    this.ownCost[twin] += own;
    shape.toggle(twin, flow, mask);
    this.given[twin].set(this.offer, this.runs[twin].length * NEED_COUNT);
    this.shortage.give(flow, this.offer, 0, 1);
    this.covers.count(twin, flow, tiers * twins.width[twin]);
    this.spread.count(twin, flow, tiers * twins.width[twin]);
    this.runs[twin].push({ flow, level, tiers });
    for (let at = first; at < first + from; at++) space.until[at] = Math.min(space.until[at], from);
    for (let at = first + from; at < first + to; at++) {
      space.level[at] += tiers;
      space.heightLeft[at] -= tiers * flows.height[flow];
      space.massLeft[at] -= tiers * flows.mass[flow];
      space.until[at] = to;
      space.onLong[at] = 1;
      if (twins.strict[twin]) space.heaviest[at] = Math.min(space.heaviest[at], TOP_MASS * flows.mass[flow]);
    }
  }

  /** Empties a twin, and returns what it held. */
  clear(twin: number): Run[] {
    const { twins, legs, space: free } = this.outlook;
    const { space, shape } = this;
    const runs = this.runs[twin];
    if (!runs.length) return [];
    for (let index = runs.length - 1; index >= 0; index--) {
      const { flow, level, tiers } = runs[index];
      const mask = shape.tiersOf(twin, level, tiers);
      shape.toggle(twin, flow, mask);
      this.runsCost -= shape.costOf(twin, flow, mask, false);
      this.shortage.give(flow, this.given[twin], index * NEED_COUNT, -1);
      this.covers.count(twin, flow, -tiers * twins.width[twin]);
      this.spread.count(twin, flow, -tiers * twins.width[twin]);
    }
    this.runsCost -= this.ownCost[twin];
    this.ownCost[twin] = 0;
    this.runs[twin] = [];
    for (let at = twin * legs; at < (twin + 1) * legs; at++) {
      space.level[at] = free.level[at];
      space.heightLeft[at] = free.heightLeft[at];
      space.massLeft[at] = free.massLeft[at];
      space.heaviest[at] = free.heaviest[at];
      space.until[at] = free.until[at];
      space.onLong[at] = free.onLong[at];
    }
    return runs;
  }
}
