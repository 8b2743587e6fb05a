import { groupBy, sum } from '../../model/math';
import type { Slot } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import type { Box } from '../../model/types';
import type { Breach } from '../../rules/faults';
import { openedHatches } from '../../rules/restows';
import type { Workbench } from './workbench';

/** A slot that a box could be lowered into, and what would come of it. */
export interface Candidate {
  slot: Slot;
  errors: Breach[];
  /** Restows that it causes, here or at a later call. */
  restows: number;
}

/** Lists the landing slots for one box after another. `arrival` tells which covers are off already. */
export function candidateFinder(bench: Workbench, arrival: Stowage): (box: Box) => Candidate[] {
  const opened = openedHatches(arrival, bench.stowage);
  const liftedToOpen = (stack: number): number => {
    const hatch = bench.layout.hatchOf[stack];
    if (!hatch || bench.ship.stacks[stack].deck || opened.has(hatch)) return 0;
    return sum(hatch.deck, (above) => bench.byStack[above].filter(({ box }) => arrival.find(box.key)).length);
  };
  return (box) =>
    bench.byStack.flatMap((_, stack) =>
      bench.landings(box, stack).map((slot) => {
        const breaches = bench.breachesAdded(bench.loading(box, slot));
        const errors = breaches.filter(({ severity }) => severity === 'error');
        return { slot, errors, restows: breaches.length - errors.length + liftedToOpen(stack) };
      }),
    );
}

const OBSTACLES: Record<string, string> = {
  'reefer-plug': 'no free reefer plug',
  'stack-weight': 'too heavy for the stacks that have room',
  'stack-height': 'too high for the stacks that have room',
  'heavy-over-light': 'heavier than the boxes that it could stand on',
  'sight-line': 'the free slots are above the sight line',
  segregation: 'no free slot is far enough from other dangerous goods',
  'dg-barred': 'dangerous goods are barred from the free slots',
  instruction: 'no free slot meets its stowage instruction',
  'out-of-gauge': 'no free slot is clear of out-of-gauge cargo',
  lashing: 'the lashing of the stacks that have room would be overloaded',
};

/** Why none of the candidates will do: the rule that most often is the only thing in the way. */
export function obstacle(box: Box, candidates: readonly Candidate[]): string {
  const possible = candidates.filter(({ errors }) => errors.every(({ rule }) => rule.id in OBSTACLES));
  const fewest = Math.min(...possible.map(({ errors }) => errors.length));
  const rules = possible
    .filter(({ errors }) => errors.length === fewest)
    .flatMap(({ errors }) => errors.map(({ rule }) => rule.id));
  const [commonest] = [...groupBy(rules, (id) => id)].sort((a, b) => b[1].length - a[1].length);
  return commonest ? OBSTACLES[commonest[0]] : `no free slot for a ${box.length} ft box`;
}
