import { FIRST_STOW_PRICES, FIRST_STOW_TRIES } from '../tuning/slots';
import { ASHORE, FORTY_FIVE, LONG, NONE, type Guide } from './problem';
import { Screen } from './screen';
import type { Stow } from './stow';

/** Reefers first, since plugs are low in a stack; last what needs other boxes under it or bears none. */
function turnOf({ units }: Stow, unit: number): number {
  if (units.overHeight[unit] > 0 || units.juts[unit] || units.kind[unit] === FORTY_FIVE) return 3;
  return units.reefers[unit] ? 0 : units.kind[unit] & LONG ? 2 : 1;
}

/** Deals the units out over the stacks that the pattern means for them. Returns the share of them that found none. */
export function dealOut(stow: Stow, { stacksFor }: Guide): number {
  const { units, problem } = stow;
  const screen = new Screen(stow);
  const all = [...units.kind.keys()].filter((unit) => units.kind[unit] && stow.stackOf[unit] === ASHORE);
  all.sort(
    (a, b) => turnOf(stow, a) - turnOf(stow, b) || units.port[b] - units.port[a] || units.mass[b] - units.mass[a],
  );
  const next = stacksFor.map(() => 0);
  const place = (unit: number, price: number): boolean => {
    const port = units.port[unit];
    const stacks = stacksFor[port];
    for (let seen = 0, tries = 0; seen < stacks.length && tries < FIRST_STOW_TRIES; seen++) {
      const stack = stacks[next[port]++ % stacks.length];
      if (!screen.fits(unit, stack, NONE)) continue;
      tries++;
      stow.drop(unit, stack, problem.stacks.tolerance[stack] === Infinity ? units.byPort : units.byWeight, NONE);
      // Height costs something in any stack, and is no reason to stay ashore.
      const top = problem.stacks.floor[stack] + 3 * stow.count[stack];
      stow.budget = price + problem.costs.verticalMoment * units.mass[unit] * top - units.ashoreCost[unit];
      if (stow.settle()) return true;
    }
    return false;
  };
  const left = FIRST_STOW_PRICES.reduce((waiting, price) => waiting.filter((unit) => !place(unit, price)), all);
  return left.length / Math.max(1, all.length);
}
