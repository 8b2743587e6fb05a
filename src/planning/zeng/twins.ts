import { capacityOf } from '../../model/tanks';
import { added, type Breach } from '../../rules/faults';
import { breachOf } from '../../stability/bounds';
import { twinsOf } from '../../stability/weights';
import type { Clock } from '../run/clock';
import { CONDITION_RULES, type Workbench } from '../tools/workbench';
import { STAGED } from '../tuning/finish';

type Pair = [tank: number, twin: number];

/** The same water, shared equally within each pair, if both tanks hold their half. */
function shared({ ship, tanks, setting }: Workbench, pairs: readonly Pair[]): number[] {
  const fillings = [...tanks];
  for (const [tank, twin] of pairs) {
    const half = (tanks[tank] + tanks[twin]) / 2;
    if ([tank, twin].every((at) => half <= capacityOf(ship.tanks[at], setting.densities?.[at])))
      fillings[tank] = fillings[twin] = half;
  }
  return fillings;
}

/** Equation 5: twins hold equal weight. A pair stays uneven only where she would otherwise list, or break a limit. */
export function levelTwins(bench: Workbench, clock: Clock): void {
  const { ship } = bench;
  const uneven = (): Pair[] =>
    [...twinsOf(ship).entries()].filter(
      ([tank, twin]) => twin > tank && ship.tanks[tank].holds === 'ballast' && bench.tanks[tank] !== bench.tanks[twin],
    );
  if (!bench.condition || !uneven().length) return;
  const heel = (): number => Math.abs(bench.condition!.heel ?? Infinity);
  const inStacks = (): Breach[] =>
    [...bench.byStack.keys()].flatMap((stack) => bench.breachesIn(stack, CONDITION_RULES));
  const [mostHeel, bounds, breaches] = [Math.max(STAGED.mostHeel, heel()), bench.bounds(), inStacks()];
  const isSound = (): boolean =>
    heel() <= mostHeel + 1e-6 &&
    bench.bounds().every((bound, at) => breachOf(bound) <= breachOf(bounds[at])) &&
    !added(breaches, inStacks()).length;
  // Pairs that lean opposite ways can only be levelled together.
  for (const pairs of [uneven(), ...uneven().map((pair) => [pair])]) {
    if (clock.isOver() || !uneven().length) return;
    const { tanks } = bench;
    bench.tanks = shared(bench, pairs);
    if (!isSound()) bench.tanks = tanks;
  }
}
