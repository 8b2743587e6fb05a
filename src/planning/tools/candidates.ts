import { groupBy, minOf, sum } from '../../model/math';
import type { Slot } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import type { Box } from '../../model/types';
import type { Breach } from '../../rules/faults';
import { openedHatches } from '../../rules/restows';
import { hatchOverstow } from '../../rules/stack/hatchOverstow';
import { overstow } from '../../rules/stack/overstow';
import { isBar, type Workbench } from './workbench';

/** A slot that a box could be lowered into, and what would come of it. */
export interface Candidate {
  slot: Slot;
  /** Errors, and the doubts and wishes that Auto-plan heeds as if they were. */
  bars: Breach[];
  /** Restows that it causes, here or at a later call. */
  restows: number;
}

export const OVERSTOW_RULES = [overstow, hatchOverstow];

const isOverstow = ({ rule }: Breach): boolean => OVERSTOW_RULES.some(({ id }) => id === rule.id);

/** For a stack under a cover that is still on, the passing boxes that would have to come off it. */
export function coverLifts(bench: Workbench, arrival: Stowage): (stack: number) => number {
  const opened = openedHatches(arrival, bench.stowage);
  const passing = (above: number): number => bench.byStack[above].filter(({ box }) => arrival.find(box.key)).length;
  const lifts = new Map(bench.layout.hatches.map((hatch) => [hatch, opened.has(hatch) ? 0 : sum(hatch.deck, passing)]));
  return (stack) => (bench.ship.stacks[stack].deck ? 0 : (lifts.get(bench.layout.hatchOf[stack]!) ?? 0));
}

/** Every landing slot for a box. `arrival` tells which covers are off already. */
export function candidatesFor(bench: Workbench, arrival: Stowage, box: Box): Candidate[] {
  const liftsToOpen = coverLifts(bench, arrival);
  return bench.byStack.flatMap((_, stack) =>
    bench.landings(box, stack).map((slot) => {
      const breaches = bench.breachesAdded(bench.loading(box, slot));
      return { slot, bars: breaches.filter(isBar), restows: breaches.filter(isOverstow).length + liftsToOpen(stack) };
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
  'dg-stowage': 'no free slot meets the stowage category of its dangerous goods',
  'dg-ignition': 'no free slot keeps running reefers and flammable goods apart',
  instruction: 'no free slot meets its stowage instruction',
  'out-of-gauge': 'no free slot is clear of out-of-gauge cargo',
  'over-length': 'no free slot leaves room for 45s and over-length cargo',
  lashing: 'the lashing of the stacks that have room would be overloaded',
};

/** Why no slot will do, given what bars each: the rule that most often is the only thing in the way. */
export function obstacle(box: Box, barsBySlot: readonly Breach[][]): string {
  // For an ordinary box, a slot that out-of-gauge cargo kills is not free.
  const isObstacle = (id: string): boolean => id in OBSTACLES && (id !== 'out-of-gauge' || box.oog !== undefined);
  const possible = barsBySlot
    .map((bars) => [...new Set(bars.map(({ rule }) => rule.id))])
    .filter((rules) => rules.length && rules.every(isObstacle));
  const fewest = minOf(possible, ({ length }) => length);
  const rules = possible.filter(({ length }) => length === fewest).flat();
  const [commonest] = [...groupBy(rules, (id) => id)].sort((a, b) => b[1].length - a[1].length);
  return commonest ? OBSTACLES[commonest[0]] : `no free slot for a ${box.length} ft box`;
}
