import { added, type Breach } from '../../rules/faults';
import { CONDITION_RULES, type Restack, type Workbench } from './workbench';

/** Whether the GM and trim that a change brings would upset a deck stack, which may be anywhere on the ship. */
export function upsetsDeck(bench: Workbench, restack: Restack): boolean {
  const onDeck = (): Breach[] =>
    bench.ship.stacks.flatMap(({ deck }, stack) => (deck ? bench.breachesIn(stack, CONDITION_RULES) : []));
  const undo: Restack = new Map([...restack.keys()].map((stack) => [stack, bench.byStack[stack]]));
  bench.apply(restack);
  const after = onDeck();
  bench.apply(undo);
  return after.length > 0 && added(onDeck(), after).length > 0;
}
