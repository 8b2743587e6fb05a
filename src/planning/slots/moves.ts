import { groupBy } from '../../model/math';
import type { Random } from '../../model/random';
import { GUIDE_COSTS } from '../tuning/blocks';
import { BOLD, CLEARING, MOVE_DRAWS, SAME_PORT } from '../tuning/slots';
import { ASHORE, LEVELS, LONG, NONE, PAIR, PORTS, SINGLE, type Guide, type Problem } from './problem';
import { ANY_RESTOWS, Screen } from './screen';
import type { Stow } from './stow';
import type { Units } from './units';

/** Draws moves at random. Partners come mostly from the same discharge port, where a move can cost nothing. */
export class Moves {
  private readonly problem: Problem;
  private readonly units: Units;
  private readonly screen: Screen;
  private readonly boxCount: number;
  private readonly boxesOfPort: Int32Array[];
  private readonly twentiesOfPort: Int32Array[];
  private readonly twenties: Int32Array;
  private readonly openStacks: Int32Array;
  private readonly plugStacks: Int32Array;
  private readonly stacksOfHatch: Int32Array[];
  private readonly carried = new Int32Array(2 * LEVELS);
  /** Units that were ashore or hard to place, and units that were spare, at the last survey. */
  private readonly waiting: Int32Array;
  private readonly spares: Int32Array;
  private waitingCount = 0;
  private spareCount = 0;
  private waitingShare = 0.5;

  constructor(
    private readonly stow: Stow,
    private readonly random: Random,
  ) {
    const { boxes, stacks, hatches } = (this.problem = stow.problem);
    const listsOf = (items: number[], length: number, keys: Int32Array): Int32Array[] => {
      const groups = groupBy(items, (item) => keys[item]);
      return Array.from({ length }, (_, key) => Int32Array.from(groups.get(key) ?? []));
    };
    const all = [...boxes.port.keys()];
    const twenties = all.filter((box) => boxes.kind[box] === SINGLE);
    const open = [...stacks.room.keys()].filter((stack) => stacks.room[stack] > 0);
    this.units = stow.units;
    this.screen = new Screen(stow);
    this.boxCount = all.length;
    this.boxesOfPort = listsOf(all, PORTS, boxes.port);
    this.twentiesOfPort = listsOf(twenties, PORTS, boxes.port);
    this.twenties = Int32Array.from(twenties);
    this.openStacks = Int32Array.from(open);
    this.plugStacks = Int32Array.from(open.filter((stack) => stacks.plugs[stack] > 0));
    this.stacksOfHatch = listsOf(open, hatches.count, stacks.hatch);
    this.waiting = new Int32Array(this.units.length);
    this.spares = new Int32Array(this.units.length);
  }

  survey(): void {
    this.waitingCount = this.spareCount = 0;
    for (let unit = 0; unit < this.units.length; unit++) {
      if (!this.units.kind[unit]) this.spares[this.spareCount++] = unit;
      else if (this.stow.stackOf[unit] === ASHORE) this.waiting[this.waitingCount++] = unit;
    }
    if (this.problem.guide) this.findAwkward(this.problem.guide);
    this.waitingShare = Math.min(0.25, 0.02 * this.waitingCount);
  }

  /** Units that stand in the way of later cargo, or are out of gauge, get as many tries as those ashore. */
  private findAwkward({ price, ports }: Guide): void {
    const { cells, count } = this.stow;
    for (const stack of this.openStacks)
      for (let cell = stack * LEVELS; cell < stack * LEVELS + count[stack]; cell++)
        if (
          price[cell * ports + this.units.port[cells[cell]]] >= GUIDE_COSTS.inTheWay ||
          this.isOutOfGauge(cells[cell])
        )
          this.waiting[this.waitingCount++] = cells[cell];
  }

  /** Tries one move against the stow's budget. */
  attempt(): boolean {
    const { random } = this;
    const draw = random.next();
    if (draw >= MOVE_DRAWS.regroup && this.stow.ballast.length) return this.pump();
    if (!this.boxCount || !this.openStacks.length) return false;
    const unit =
      random.next() < this.waitingShare
        ? this.waiting[random.below(this.waitingCount)]
        : this.units.unitOf[random.below(this.boxCount)];
    if (!this.units.kind[unit]) return false;
    if (this.problem.picture && this.isOutOfGauge(unit) && random.next() < CLEARING.share) return this.clearFor(unit);
    if (draw < MOVE_DRAWS.relocate) return this.relocate(unit);
    if (draw < MOVE_DRAWS.swap) return this.swap(unit);
    if (draw < MOVE_DRAWS.displace) return this.displace(unit);
    if (draw < MOVE_DRAWS.swapTails || draw >= MOVE_DRAWS.regroup) return this.swapTails(unit);
    return this.regroup(unit);
  }

  private partnerOf(unit: number): number {
    const { random } = this;
    const boxes = this.boxesOfPort[this.units.port[unit]];
    return this.units.unitOf[
      random.next() < SAME_PORT ? boxes[random.below(boxes.length)] : random.below(this.boxCount)
    ];
  }

  private stackFor(unit: number): number {
    const { random } = this;
    const draw = random.next();
    if (this.units.reefers[unit] && this.plugStacks.length && draw < 0.5)
      return this.plugStacks[random.below(this.plugStacks.length)];
    const meant = draw > 0.7 ? this.problem.guide?.stacksFor[this.units.port[unit]] : undefined;
    if (meant?.length) return meant[random.below(meant.length)];
    const near = draw < 0.3 ? ASHORE : this.stow.stackOf[this.partnerOf(unit)];
    if (near === ASHORE) return this.openStacks[random.below(this.openStacks.length)];
    if (draw < (this.problem.guide ? 0.55 : 0.65)) return near;
    const stacks = this.stacksOfHatch[this.problem.stacks.hatch[near]];
    return stacks[random.below(stacks.length)];
  }

  /** A stack with room for the unit that adds at most so many restows, or ASHORE if a few tries find none. */
  private roomFor(unit: number, leeway: number): number {
    const { screen } = this;
    const most = leeway + screen.sureRestows(unit, this.stow.stackOf[unit]);
    for (let tries = 0; tries < 10; tries++) {
      const stack = this.stackFor(unit);
      if (screen.fits(unit, stack, NONE) && screen.sureRestows(unit, stack) <= most) return stack;
    }
    return ASHORE;
  }

  /** The restows that the next move may add for certain. */
  private leeway(): number {
    return this.random.next() < BOLD ? ANY_RESTOWS : 0;
  }

  /** Where weight order is strict, weight decides the level. Elsewhere other levels get their chance too. */
  private drop(unit: number, stack: number): void {
    if (stack === ASHORE) return;
    const { stow, units, random } = this;
    const tolerance = this.problem.stacks.tolerance[stack];
    if (tolerance === 0 && units.kind[unit] !== SINGLE && !units.reefers[unit])
      return stow.drop(unit, stack, units.byWeight, NONE);
    const draw = random.next();
    const level = draw < 0.25 ? random.below(stow.count[stack] + 1) : NONE;
    stow.drop(
      unit,
      stack,
      tolerance === 0 || (tolerance < Infinity && draw < 0.6) ? units.byWeight : units.byPort,
      level,
    );
  }

  private relocate(unit: number): boolean {
    const stack = this.roomFor(unit, this.leeway());
    if (stack === ASHORE && (this.stow.stackOf[unit] === ASHORE || this.random.next() > 0.05)) return false;
    this.stow.lift(unit);
    this.drop(unit, stack);
    return this.stow.settle();
  }

  private swap(unit: number): boolean {
    const { stow, units, screen } = this;
    const other = this.partnerOf(unit);
    const from = stow.stackOf[unit];
    const to = stow.stackOf[other];
    if (from === to || !screen.fits(unit, to, other) || !screen.fits(other, from, unit)) return false;
    if (screen.addedRestows(unit, to) + screen.addedRestows(other, from) > this.leeway()) return false;
    const alike = units.byWeight[unit] === units.byWeight[other] && units.height[unit] === units.height[other];
    if (alike && !(units.special[unit] | units.special[other]) && from !== ASHORE && to !== ASHORE) return false;
    stow.lift(unit);
    stow.lift(other);
    this.drop(unit, to);
    this.drop(other, from);
    return stow.settle();
  }

  /** The unit takes another's cell, and that one looks for room elsewhere. */
  private displace(unit: number): boolean {
    const { stow, screen } = this;
    const stack = this.stackFor(unit);
    if (!stow.count[stack] || stack === stow.stackOf[unit]) return false;
    const other = stow.cells[stack * LEVELS + this.random.below(stow.count[stack])];
    if (!screen.fits(unit, stack, other)) return false;
    const refuge = this.roomFor(other, this.leeway() - screen.addedRestows(unit, stack));
    if (refuge === stack || (refuge === ASHORE && stow.stackOf[unit] !== ASHORE)) return false;
    stow.lift(unit);
    stow.lift(other);
    this.drop(unit, stack);
    this.drop(other, refuge);
    return stow.settle();
  }

  private isOutOfGauge(unit: number): boolean {
    return this.units.juts[unit] !== 0 || this.units.overHeight[unit] > 0;
  }

  /** An out-of-gauge unit goes low on a deck or to the top of a hold, and all that is in its way looks for room elsewhere. */
  private clearFor(unit: number): boolean {
    const { stow, units, random, carried } = this;
    const { deck, room, firstLevel, portSide, starboardSide } = this.problem.stacks;
    const stack = this.stackFor(unit);
    const level = Math.min(stow.count[stack], deck[stack] ? random.below(2) : room[stack] - 1 - random.below(2));
    if (level < 0 || level >= room[stack] || stack === stow.stackOf[unit]) return false;
    let moved = 0;
    for (const other of [
      stack,
      units.juts[unit] & 1 ? portSide[stack] : NONE,
      units.juts[unit] & 2 ? starboardSide[stack] : NONE,
    ]) {
      if (other === NONE) continue;
      // Decks are level at the bottom, and holds at the top.
      const from = level + (deck[stack] ? firstLevel[stack] - firstLevel[other] : room[other] - room[stack]);
      for (let at = stow.count[other] - 1; at >= Math.max(0, from); at--) {
        if (moved === CLEARING.mostUnits) return false;
        if (stow.cells[other * LEVELS + at] !== unit) carried[moved++] = stow.cells[other * LEVELS + at];
      }
    }
    for (let k = 0; k < moved; k++) stow.lift(carried[k]);
    stow.lift(unit);
    stow.drop(unit, stack, units.byPort, stow.count[stack]);
    for (let k = 0; k < moved; k++) this.drop(carried[k], this.refugeFor(carried[k], stack));
    return stow.settle();
  }

  /** Room among the unit's own port and clear of a stack, if a few tries find any. */
  private refugeFor(unit: number, clearOf: number): number {
    const { portSide, starboardSide } = this.problem.stacks;
    for (let tries = 0; tries < CLEARING.tries; tries++) {
      const stack = this.stackFor(unit);
      const clear = stack !== clearOf && stack !== portSide[clearOf] && stack !== starboardSide[clearOf];
      if (clear && this.screen.fits(unit, stack, NONE) && this.screen.sureRestows(unit, stack) === 0) return stack;
    }
    return ASHORE;
  }

  /** Two stacks exchange their upper parts, or all that they hold. */
  private swapTails(unit: number): boolean {
    const { stow, random, carried, screen } = this;
    const { room } = this.problem.stacks;
    const a = stow.stackOf[unit];
    const b = this.stackFor(unit);
    if (a === ASHORE || a === b) return false;
    const whole = random.next() < 0.4;
    const fromA = whole ? stow.count[a] : 1 + random.below(stow.count[a]);
    const fromB = whole ? stow.count[b] : random.below(stow.count[b] + 1);
    if (stow.count[a] - fromA + fromB > room[a] || stow.count[b] - fromB + fromA > room[b]) return false;
    let restows = 0;
    let heightToB = 0;
    for (let k = 0; k < fromA + fromB; k++) {
      carried[k] =
        k < fromA
          ? stow.cells[a * LEVELS + stow.count[a] - fromA + k]
          : stow.cells[b * LEVELS + stow.count[b] - fromB + k - fromA];
      const stack = k < fromA ? b : a;
      if (!screen.suits(carried[k], stack)) return false;
      restows += screen.addedRestows(carried[k], stack);
      heightToB += (k < fromA ? 1 : -1) * this.units.height[carried[k]];
    }
    if (restows > this.leeway() || heightToB > screen.spareHeight(b) || -heightToB > screen.spareHeight(a))
      return false;
    for (let k = fromA + fromB - 1; k >= 0; k--) stow.lift(carried[k]);
    for (let k = 0; k < fromA + fromB; k++) {
      const stack = k < fromA ? b : a;
      const strict = this.problem.stacks.tolerance[stack] === 0;
      stow.drop(carried[k], stack, this.units.byWeight, strict ? NONE : stow.count[stack]);
    }
    return stow.settle();
  }

  /** Two units of 20s exchange a box. With a spare for a partner a pair splits, and two singles can join. */
  private regroup(start: number): boolean {
    const { stow, units, random } = this;
    if (!this.twenties.length) return false;
    const unit = units.kind[start] & LONG ? units.unitOf[this.twenties[random.below(this.twenties.length)]] : start;
    const split = units.kind[unit] === PAIR && this.spareCount > 0 && random.next() < 0.08;
    const pool = random.next() < 0.85 ? this.twentiesOfPort[units.port[unit]] : this.twenties;
    const other = split
      ? this.spares[random.below(this.spareCount)]
      : units.kind[unit] === SINGLE
        ? this.singleOr(pool)
        : units.unitOf[pool[random.below(pool.length)]];
    if (other === unit || (split && units.kind[other])) return false;
    const stack = stow.stackOf[unit];
    const otherStack = stow.stackOf[other];
    const turn = random.next() < 0.5;
    const kept = turn ? units.first[unit] : units.second[unit];
    const given = turn ? units.second[unit] : units.first[unit];
    const otherKept = units.first[other];
    const taken = units.second[other];
    stow.lift(unit);
    stow.lift(other);
    stow.refill(unit, kept, taken);
    stow.refill(other, otherKept, given);
    if (units.kind[unit]) this.drop(unit, stack);
    if (units.kind[other]) this.drop(other, otherStack === ASHORE ? this.roomFor(other, ANY_RESTOWS) : otherStack);
    return stow.settle();
  }

  /** Singles are few, so one is looked for a while before any unit of the pool will do. */
  private singleOr(pool: Int32Array): number {
    const { units, random } = this;
    if (random.next() < 0.5) {
      for (let tries = 0; tries < 24; tries++) {
        const unit = units.unitOf[this.twenties[random.below(this.twenties.length)]];
        if (units.kind[unit] === SINGLE) return unit;
      }
    }
    return units.unitOf[pool[random.below(pool.length)]];
  }

  private pump(): boolean {
    const { random, stow } = this;
    const tank = random.below(stow.ballast.length);
    const twin = stow.ship!.hull.tanks.twin[tank];
    const tonnes = 2 ** random.below(11) * (random.next() < 0.5 ? -1 : 1);
    if (tonnes < 0 && stow.ballast[tank] === 0) return false;
    return stow.pump(tank, twin !== tank && random.next() < 0.8 ? twin : NONE, tonnes);
  }
}
