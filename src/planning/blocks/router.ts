import { LEVELS, NONE } from '../slots/problem';
import { bitCount, lowestBit } from '../tools/bits';
import { PATTERN_COSTS, PATTERN_SEARCH } from '../tuning/blocks';
import { OPEN_TIERS } from '../tuning/costs';
import { SIDES } from './outlook/twins';
import type { Pattern } from './pattern';

/** Fills one twin for the whole voyage: a longest path through the ports, whose edges are the flows. */
export class Router {
  /** By flow: what a cell of it gains, besides its true worth. It makes one move differ from the next. */
  readonly appeal: Float64Array;
  /** By port: the most that can be gained up to there, and the last run on the way. */
  private readonly best: Float64Array;
  private readonly lastFlow: Int32Array;
  private readonly lastTiers: Int32Array;
  /** The bits of the ports that a flow passes on board. */
  private readonly passes: Int32Array;

  constructor(private readonly pattern: Pattern) {
    const { flows, legs } = pattern.outlook;
    this.appeal = new Float64Array(flows.to.length);
    this.best = new Float64Array(legs + 1);
    this.lastFlow = new Int32Array(legs + 1);
    this.lastTiers = new Int32Array(legs + 1);
    this.passes = flows.to.map((to, flow) => (1 << to) - (2 << flows.from[flow]));
  }

  /** `opens` has a bit for each port at which the cover may come off. Nothing is put at or above the tier `roof`. */
  fill(twin: number, opens: number, roof: number): void {
    for (let layer = 0; layer < PATTERN_SEARCH.layers && this.addLayer(twin, opens, roof);) layer++;
    this.pattern.shape.pending[twin] = 0;
  }

  private addLayer(twin: number, opens: number, roof: number): boolean {
    const { best, lastFlow, lastTiers, pattern } = this;
    const { flows, legs, twins } = pattern.outlook;
    for (let port = 1, flow = 0; port <= legs; port++) {
      best[port] = best[port - 1];
      lastFlow[port] = NONE;
      for (; flow < flows.to.length && flows.to[flow] === port; flow++)
        if (twins.deck[twin] || (opens >> flows.from[flow]) & (opens >> port) & 1)
          this.consider(twin, flow, opens, roof);
    }
    for (let port = legs; port > 0; port = lastFlow[port] === NONE ? port - 1 : flows.from[lastFlow[port]])
      if (lastFlow[port] !== NONE) pattern.add(twin, lastFlow[port], lastTiers[port]);
    return best[legs] > 0;
  }

  private consider(twin: number, flow: number, opens: number, roof: number): void {
    const { best, pattern } = this;
    const { shortage, shape } = pattern;
    const { flows, legs, twins, costs } = pattern.outlook;
    const from = flows.from[flow];
    const to = flows.to[flow];
    const restows = twins.deck[twin] ? bitCount(opens & this.passes[flow]) * flows.boxes[flow] : 0;
    const level = pattern.space.level[twin * legs + from];
    const { plugs } = twins.under;
    const low = twin * (LEVELS + 1) + level;
    const perTier = twins.width[twin] * (shortage.eagerness[flow] - PATTERN_COSTS.cell - costs.restow * restows);
    const plugged = shortage.plugEagerness[flow] > 0 && plugs[low - level + LEVELS] > plugs[low];
    if (perTier <= 0 && !plugged) return;
    const room = Math.min(pattern.room(twin, flow), roof - level - twins.firstTier[twin]);
    if (room < 1) return;
    const extra = twins.width[twin] * (this.appeal[flow] - costs.restow * restows);
    const atMost =
      Math.max(0, room * (perTier + twins.width[twin] * this.appeal[flow])) +
      shortage.plugEagerness[flow] * (plugs[low + room] - plugs[low]);
    if (best[from] + atMost <= best[to]) return;
    for (let choices = this.heightsToTry(twin, flow, level, room); choices; choices &= choices - 1) {
      const tiers = lowestBit(choices);
      let gain = best[from] + tiers * extra - pattern.measure(twin, flow, tiers) + shortage.gain(flow, pattern.offer);
      if (gain <= best[to]) continue;
      gain -= shape.costOf(twin, flow, shape.tiersOf(twin, level, tiers), true);
      if (gain <= best[to]) continue;
      best[to] = gain;
      this.lastFlow[to] = flow;
      this.lastTiers[to] = tiers;
    }
  }

  /** As bits: all the room, the cells and the plugs that the flow still wants, and the heights that go with the neighbours'. */
  private heightsToTry(twin: number, flow: number, level: number, room: number): number {
    const { shortage, shape, outlook } = this.pattern;
    const wanted = Math.round(shortage.cellsWanted(flow) / outlook.twins.width[twin]);
    let choices = (1 << room) | (1 << Math.max(1, Math.min(room, wanted)));
    if (room > 1) choices |= 1 << (room - 1);
    const { plugs } = outlook.twins.under;
    const low = twin * (LEVELS + 1) + level;
    const plugsWanted = Math.min(shortage.plugsWanted(flow), plugs[low + room] - plugs[low]);
    if (plugsWanted > 0) {
      let tiers = 1;
      while (plugs[low + tiers] - plugs[low] < plugsWanted) tiers++;
      choices |= 3 << (tiers - 1);
    }
    const steps = outlook.twins.deck[twin] ? 1 | (1 << OPEN_TIERS) : 1;
    if (outlook.twins.deck[twin] && level < OPEN_TIERS) choices |= 1 << (OPEN_TIERS - level);
    for (let side = 0; side < SIDES; side++) {
      const beside = shape.levelBeside(twin, side, outlook.flows.from[flow]) - level;
      if (beside > 0) choices |= steps << beside;
    }
    return choices & ((2 << room) - 2);
  }
}
