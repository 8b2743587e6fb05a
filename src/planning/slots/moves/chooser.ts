import { groupBy } from '../../../model/math';
import type { Random } from '../../../model/random';
import { GUIDE_COSTS } from '../../tuning/blocks';
import { BOLD, ROOM_TRIES, SAME_PORT, WAITING } from '../../tuning/slots';
import { ASHORE, LEVELS, NONE, PORTS, SINGLE, type Problem } from '../problem';
import type { Stow } from '../stow';
import type { Units } from '../units';
import { ANY_RESTOWS, Screen } from './screen';

function listsOf(items: number[], length: number, keys: Int32Array): Int32Array[] {
  const groups = groupBy(items, (item) => keys[item]);
  return Array.from({ length }, (_, key) => Int32Array.from(groups.get(key) ?? []));
}

/** The random choices that all moves share. Partners come mostly from the same port, where a move can cost nothing. */
export class Chooser {
  readonly problem: Problem;
  readonly units: Units;
  readonly screen: Screen;
  readonly boxCount: number;
  readonly openStacks: Int32Array;
  readonly twenties: Int32Array;
  /** By port. */
  readonly twentiesOf: Int32Array[];
  readonly reeferTwentiesOf: Int32Array[];
  /** Room for the units that a move has in hand. */
  readonly carried = new Int32Array(2 * LEVELS);
  /** The units that were spare at the last survey. */
  readonly spares: number[] = [];
  /** And those that were ashore or hard to place. */
  private readonly waiting: number[] = [];
  private readonly boxesOf: Int32Array[];
  private readonly plugStacks: Int32Array;
  private readonly stacksOfHatch: Int32Array[];

  constructor(
    readonly stow: Stow,
    readonly random: Random,
  ) {
    const { boxes, stacks, hatches } = (this.problem = stow.problem);
    const all = [...boxes.port.keys()];
    const twenties = all.filter((box) => boxes.kind[box] === SINGLE);
    const open = [...stacks.room.keys()].filter((stack) => stacks.room[stack] > 0);
    this.units = stow.units;
    this.screen = new Screen(stow);
    this.boxCount = all.length;
    this.boxesOf = listsOf(all, PORTS, boxes.port);
    this.twenties = Int32Array.from(twenties);
    this.twentiesOf = listsOf(twenties, PORTS, boxes.port);
    this.reeferTwentiesOf = this.twentiesOf.map((list) => list.filter((box) => boxes.reefer[box]));
    this.openStacks = Int32Array.from(open);
    this.plugStacks = Int32Array.from(open.filter((stack) => stacks.plugs[stack] > 0));
    this.stacksOfHatch = listsOf(open, hatches.count, stacks.hatch);
  }

  survey(): void {
    const { units, stow, waiting, spares } = this;
    const { guide } = this.problem;
    waiting.length = spares.length = 0;
    for (let unit = 0; unit < units.length; unit++) {
      if (!units.kind[unit]) spares.push(unit);
      else if (stow.stackOf[unit] === ASHORE) waiting.push(unit);
    }
    if (!guide) return;
    for (const stack of this.openStacks) {
      for (let cell = stack * LEVELS; cell < stack * LEVELS + stow.count[stack]; cell++) {
        const unit = stow.cells[cell];
        const inTheWay = guide.price[cell * guide.ports + units.port[unit]] >= GUIDE_COSTS.inTheWay;
        if (inTheWay || units.isOutOfGauge(unit)) waiting.push(unit);
      }
    }
  }

  anyUnit(): number {
    const { random, waiting } = this;
    return random.next() < Math.min(WAITING.mostShare, WAITING.shareEach * waiting.length)
      ? waiting[random.below(waiting.length)]
      : this.units.unitOf[random.below(this.boxCount)];
  }

  partnerOf(unit: number): number {
    const { random } = this;
    const boxes = this.boxesOf[this.units.port[unit]];
    return this.units.unitOf[
      random.next() < SAME_PORT ? boxes[random.below(boxes.length)] : random.below(this.boxCount)
    ];
  }

  /** One with plugs for a reefer, one that the pattern means for it, any at all, a partner's, or one of that partner's hatch. */
  stackFor(unit: number): number {
    const { random, plugStacks, openStacks } = this;
    const { guide, stacks } = this.problem;
    const draw = random.next();
    if (this.units.reefers[unit] && plugStacks.length && draw < 0.5) return plugStacks[random.below(plugStacks.length)];
    const meant = draw > 0.7 ? guide?.stacksFor[this.units.port[unit]] : undefined;
    if (meant?.length) return meant[random.below(meant.length)];
    const near = draw < 0.3 ? ASHORE : this.stow.stackOf[this.partnerOf(unit)];
    if (near === ASHORE) return openStacks[random.below(openStacks.length)];
    if (draw < (guide ? 0.55 : 0.65)) return near;
    const ofHatch = this.stacksOfHatch[stacks.hatch[near]];
    return ofHatch[random.below(ofHatch.length)];
  }

  /** A stack with room for the unit that adds at most so many restows, or ASHORE if a few tries find none. */
  roomFor(unit: number, leeway: number): number {
    const { screen } = this;
    const most = leeway + screen.sureRestows(unit, this.stow.stackOf[unit]);
    for (let tries = 0; tries < ROOM_TRIES; tries++) {
      const stack = this.stackFor(unit);
      if (screen.fits(unit, stack, NONE) && screen.sureRestows(unit, stack) <= most) return stack;
    }
    return ASHORE;
  }

  /** The restows that the next move may add for certain. */
  leeway(): number {
    return this.random.next() < BOLD ? ANY_RESTOWS : 0;
  }

  /** Where weight order is strict, weight decides the level. Elsewhere other levels get their chance too. */
  drop(unit: number, stack: number): void {
    if (stack === ASHORE) return;
    const { stow, units, random } = this;
    const tolerance = this.problem.stacks.tolerance[stack];
    if (tolerance === 0 && units.kind[unit] !== SINGLE && !units.reefers[unit])
      return stow.drop(unit, stack, units.byWeight, NONE);
    const draw = random.next();
    const byWeight = tolerance === 0 || (tolerance < Infinity && draw < 0.6);
    stow.drop(
      unit,
      stack,
      byWeight ? units.byWeight : units.byPort,
      draw < 0.25 ? random.below(stow.count[stack] + 1) : NONE,
    );
  }
}
