import { HIGH_CUBE_HEIGHT } from '../../model/boxType';
import { FIRST_STOW_PRICES, FIRST_STOW_TRIES } from '../tuning/slots';
import { ASHORE, FORTY_FIVE, LONG, NONE, type Guide } from './problem';
import { Screen } from './moves/screen';
import type { Stow } from './stow';

/** Reefers first, since plugs are low in a stack; last what needs other boxes under it or bears none. */
function turnOf({ units }: Stow, unit: number): number {
  if (units.overHeight[unit] > 0 || units.juts[unit] || units.kind[unit] === FORTY_FIVE) return 3;
  return units.reefers[unit] ? 0 : units.kind[unit] & LONG ? 2 : 1;
}

/** Stacks that are offered in turn, which keeps them level; or each until it refuses, which keeps it to one length. */
class Round {
  private next = 0;

  constructor(
    private readonly stacks: Int32Array,
    private readonly inTurn: boolean,
  ) {}

  offer(fits: (stack: number) => boolean, takes: (stack: number) => boolean): boolean {
    const { stacks } = this;
    for (let seen = 0, tries = 0; seen < stacks.length && tries < FIRST_STOW_TRIES; seen++, this.next++) {
      const stack = stacks[this.next % stacks.length];
      if (!fits(stack)) continue;
      tries++;
      if (!takes(stack)) continue;
      if (this.inTurn) this.next++;
      return true;
    }
    return false;
  }
}

/** Deals the units out over the stacks that the pattern means for them. Returns the share of them that found none. */
export function dealOut(stow: Stow, { stacksFor }: Guide): number {
  const { units, problem } = stow;
  const { deck, floor, tolerance } = problem.stacks;
  const screen = new Screen(stow);
  const all = [...units.kind.keys()].filter((unit) => units.kind[unit] && stow.stackOf[unit] === ASHORE);
  const turns = units.kind.map((_, unit) => turnOf(stow, unit));
  all.sort((a, b) => turns[a] - turns[b] || units.port[b] - units.port[a] || units.mass[b] - units.mass[a]);
  const rounds = stacksFor.map((stacks) => {
    const [below, above] = [0, 1].map((onDeck) => stacks.filter((stack) => deck[stack] === onDeck));
    const holds = new Round(below, true);
    return { long: [holds, new Round(above, true)], short: [holds, new Round(above, false)] };
  });
  const place = (unit: number, price: number): boolean =>
    rounds[units.port[unit]][units.kind[unit] & LONG ? 'long' : 'short'].some((round) =>
      round.offer(
        (stack) => screen.fits(unit, stack, NONE),
        (stack) => {
          stow.drop(unit, stack, tolerance[stack] === Infinity ? units.byPort : units.byWeight, NONE);
          // Height costs something in any stack, and is no reason to stay ashore.
          const top = floor[stack] + HIGH_CUBE_HEIGHT * stow.count[stack];
          stow.budget = price + problem.costs.verticalMoment * units.mass[unit] * top - units.ashoreCost[unit];
          return stow.settle();
        },
      ),
    );
  const left = FIRST_STOW_PRICES.reduce((waiting, price) => waiting.filter((unit) => !place(unit, price)), all);
  return left.length / Math.max(1, all.length);
}
