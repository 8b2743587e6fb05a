import { groupBy, range } from '../../model/math';
import type { Random } from '../../model/random';
import { LEVELS } from '../slots/problem';
import { toleratedRise } from '../tools/schedule';
import { MOVE_SHARES, PATTERN_SEARCH } from '../tuning/blocks';
import type { Pattern, Run } from './pattern';
import { Router } from './router';

const ANY_PORT = -1;
const NO_ROOF = 2 * LEVELS;

/** Every move empties some twins and fills them afresh, and is taken back if that costs too much. */
export class PatternMoves {
  private readonly router: Router;
  /** The hatches of each bay. */
  private readonly bays: number[][];
  private readonly allTwins: number[];
  private readonly plugTwins: number[];
  /** The move under way: the twins that it has emptied with what they held, and their hatches with what they cost. */
  private readonly emptied = new Map<number, Run[]>();
  private readonly hatchCosts = new Map<number, number>();
  private readonly kinds = [
    this.refillAnyTwins,
    this.refillPlugTwins,
    this.refillDecks,
    this.refillHolds,
    this.reopenHatches,
    this.reopenBays,
  ];

  constructor(
    private readonly pattern: Pattern,
    private readonly random: Random,
  ) {
    const { hatches, twins } = pattern.outlook;
    this.allTwins = range(twins.x.length);
    this.plugTwins = this.allTwins.filter((twin) => twins.under.plugs[twin * (LEVELS + 1) + LEVELS] > 0);
    this.router = new Router(pattern);
    this.bays = [...groupBy(range(hatches.length), (hatch) => hatches[hatch].bay).values()];
  }

  /** Fills an empty pattern: all holds first, each with the ports that suit its first stack, and then the decks. */
  start(): void {
    const all = this.random.shuffled(this.bays).flat();
    const { covers, outlook } = this.pattern;
    for (const hatch of all) this.fillHold(hatch, covers.mayOpen(hatch), true);
    for (const hatch of all) this.fillBlock(outlook.hatches[hatch].deck, covers.opens(hatch), NO_ROOF);
  }

  attempt(temperature: number): boolean {
    const { pattern, random, emptied, hatchCosts } = this;
    const allowed = pattern.cost + toleratedRise(temperature, 1 - random.next());
    const blur = random.next() < 0.5 ? 0 : PATTERN_SEARCH.blur * temperature + 2 * random.next();
    const { appeal } = this.router;
    for (let flow = 0; flow < appeal.length; flow++) appeal[flow] = blur && blur * random.between(-1, 1);
    this.kinds[random.weighted(MOVE_SHARES)].call(this);
    let cost = pattern.cost;
    for (const [hatch, before] of hatchCosts) cost += pattern.covers.costOf(hatch) - before;
    if (cost > allowed) {
      for (const [twin, runs] of emptied) {
        pattern.clear(twin);
        for (const { flow, tiers } of runs) pattern.add(twin, flow, tiers);
      }
    }
    emptied.clear();
    hatchCosts.clear();
    return cost <= allowed;
  }

  private empty(twins: readonly number[]): void {
    const { pattern } = this;
    for (const twin of twins) {
      const hatch = pattern.outlook.twins.hatch[twin];
      if (!this.hatchCosts.has(hatch)) this.hatchCosts.set(hatch, pattern.covers.costOf(hatch));
      const held = pattern.clear(twin);
      if (!this.emptied.has(twin)) this.emptied.set(twin, held);
      pattern.shape.pending[twin] = 1;
    }
  }

  private fillBlock(twins: readonly number[], opens: number, roof: number): void {
    for (const twin of this.random.next() < 0.5 ? twins : twins.toReversed()) this.router.fill(twin, opens, roof);
  }

  /** With `firstChooses`, the cover opens only where the hold's first twin wants it to. */
  private fillHold(hatch: number, opens: number, firstChooses: boolean): void {
    const { covers, outlook } = this.pattern;
    const { hold, opens: anyway } = outlook.hatches[hatch];
    if (!firstChooses || !hold.length) return this.fillBlock(hold, opens | anyway, this.anyRoof(0.25));
    this.router.fill(hold[0], opens | anyway, NO_ROOF);
    for (const twin of hold.slice(1)) this.router.fill(twin, covers.opens(hatch), NO_ROOF);
  }

  /** With this chance a tier under which a whole block stays, which spreads its cargo level. */
  private anyRoof(chance: number): number {
    return this.random.next() < chance ? 2 + this.random.below(8) : NO_ROOF;
  }

  private fillDecks(hatches: readonly number[]): void {
    const { covers, outlook } = this.pattern;
    const roof = this.anyRoof(0.4);
    for (const hatch of hatches) this.fillBlock(outlook.hatches[hatch].deck, covers.opens(hatch), roof);
  }

  /** One hatch or two, or with `byBay` all hatches of one bay or two. */
  private pickHatches(byBay: boolean): number[][] {
    const { random } = this;
    const pick = (): number[] => (byBay ? random.pick(this.bays) : [random.below(this.pattern.outlook.hatches.length)]);
    const [one, other] = [pick(), pick()];
    return random.next() < 0.35 || one[0] === other[0] ? [one] : [one, other];
  }

  private refillAnyTwins(): void {
    this.refillTwins(this.allTwins);
  }

  private refillPlugTwins(): void {
    this.refillTwins(this.plugTwins.length ? this.plugTwins : this.allTwins);
  }

  private refillTwins(pool: readonly number[]): void {
    const { random, pattern } = this;
    const { twins } = pattern.outlook;
    const chosen = [...new Set(range(1 + random.below(4)).map(() => random.pick(pool)))];
    this.empty(chosen);
    for (const twin of chosen) {
      const hatch = twins.hatch[twin];
      this.router.fill(twin, twins.deck[twin] ? pattern.covers.opens(hatch) : pattern.covers.mayOpen(hatch), NO_ROOF);
    }
  }

  private refillDecks(): void {
    const groups = this.pickHatches(this.random.next() < 0.4);
    for (const hatch of groups.flat()) this.empty(this.pattern.outlook.hatches[hatch].deck);
    for (const hatches of groups) this.fillDecks(hatches);
  }

  private refillHolds(): void {
    const hatches = this.pickHatches(this.random.next() < 0.4).flat();
    for (const hatch of hatches) this.empty(this.pattern.outlook.hatches[hatch].hold);
    for (const hatch of hatches) this.fillHold(hatch, this.pattern.covers.mayOpen(hatch), false);
  }

  private reopenHatches(): void {
    this.reopen(this.pickHatches(false));
  }

  private reopenBays(): void {
    this.reopen(this.pickHatches(true));
  }

  /** Each group of hatches gets other ports to open at: the other group's, or nearly its own, or the best for now. */
  private reopen(groups: readonly number[][]): void {
    const { random, pattern } = this;
    const own = groups.map((hatches) => pattern.covers.opens(random.pick(hatches)));
    const exchange = groups.length === 2 && random.next() < 0.4;
    const wanted = exchange ? own.toReversed() : own.map((opens) => this.mutated(opens));
    for (const hatch of groups.flat()) {
      this.empty(pattern.outlook.hatches[hatch].hold);
      this.empty(pattern.outlook.hatches[hatch].deck);
    }
    groups.forEach((hatches, group) => {
      for (const hatch of hatches) this.fillHold(hatch, wanted[group], wanted[group] === ANY_PORT);
    });
    for (const hatches of groups) this.fillDecks(hatches);
  }

  private mutated(opens: number): number {
    const { random, pattern } = this;
    const bit = (): number => 1 << random.below(pattern.outlook.legs + 1);
    const draw = random.next();
    if (draw < 0.2) return opens;
    if (draw < 0.5) return opens ^ bit();
    if (draw < 0.75) return opens ^ bit() ^ bit();
    return draw < 0.85 ? pattern.covers.opens(random.below(pattern.outlook.hatches.length)) : ANY_PORT;
  }
}
