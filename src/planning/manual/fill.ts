import { arrivalAt, departureAt } from '../../model/timeline';
import type { Plan, Positions } from '../../model/types';
import { reachable } from '../run/job';
import { liftsOf, loadingOrder } from '../repairs/lifts';
import { EASIER_TERMS, Shifter } from '../repairs/shifter';
import { passageBench } from '../tools/workbench';

/**
 * Fills some stacks with as many of the boxes as break no rule there: reefers first, then far ports and heavy boxes,
 * into the hold before the deck, tier by tier from the centre out. Returns the new slots.
 */
export function fill(plan: Plan, call: number, keys: readonly string[], stacks: readonly number[]): Positions {
  const departure = departureAt(plan, call);
  const chosen = new Set(keys);
  const aboard = reachable(departure, (box) => chosen.has(box.key) && !box.locked);
  const ashore = keys
    .map((key) => plan.boxes[key])
    .filter((box) => box.load === call && !departure.positionOf(box.key));
  const rest = departure.with(aboard.map((box) => ({ box, to: null })));
  const bench = passageBench(plan, call, rest);
  const shifter = new Shifter(bench, arrivalAt(plan, call), () => false);
  const rank = (index: number): number => {
    const { deck, cells, y } = plan.ship.stacks[index];
    return (deck ? 1e6 : 0) + 100 * (cells[shifter.levelsUsed(index)]?.tier ?? 0) + Math.abs(y);
  };
  const lifts = loadingOrder(liftsOf([...aboard, ...ashore]), ({ reefers }) => reefers);
  for (const lift of lifts) {
    const order = stacks.filter((stack) => shifter.hasRoom(stack)).sort((a, b) => rank(a) - rank(b));
    EASIER_TERMS.some((terms) => shifter.load(lift, order, terms) !== undefined);
  }
  return Object.fromEntries(bench.changesSince(rest).map(({ box, to }) => [box.key, to!]));
}
