import { massOf, VCG_SHARE } from '../../../model/box';
import { groupBy, maxOf, minOf, sum, unique } from '../../../model/math';
import { BALANCED } from '../../../model/plan';
import type { Layout } from '../../../model/slots';
import type { StackContents, Stowed } from '../../../model/stackContents';
import type { Stowage } from '../../../model/stowage';
import type { Box, Ship } from '../../../model/types';
import { stackPlaces } from '../../../stability/weights';
import { costProfile } from '../../tuning/costs';

// The cost of one departure in the model of Larsen and Pacino (2021), as docs/bounds.md reads it.

export const COSTS = costProfile('benchmark', BALANCED, false);

export interface Departure {
  stowage: Stowage;
  call: number;
  /** The boxes that are put on board at this call, or should be. */
  cargo: ReadonlySet<Box>;
}

/** A cover with its stacks. A stack that has none counts as one by itself. */
export const coversOf = ({ hatches, hatchOf, ship }: Layout): { deck: number[]; hold: number[] }[] => [
  ...hatches,
  ...ship.stacks.flatMap(({ deck }, stack) =>
    hatchOf[stack] ? [] : [{ deck: deck ? [stack] : [], hold: deck ? [] : [stack] }],
  ),
];

/** The model's bays, by stack. They include the sections that have no cells. */
export const modelBays = (ship: Ship): number[] =>
  stackPlaces(ship).map(({ bay, section }) => (ship.hydrostatics?.sections.length ? section : bay));

export const firstPortIn = (boxes: readonly Stowed[]): number => minOf(boxes, ({ box }) => box.discharge);

/** Each cell stands on the taller box of the cell below. */
function stackCost({ stowage, call, cargo }: Departure, contents: StackContents, index: number): number {
  const { base, deck, cells } = stowage.ship.stacks[index];
  let [cost, z, firstBelow] = [contents.length ? 0 : -COSTS.stackUsed, base, Infinity];
  for (const [level, inCell] of groupBy(contents, ({ slot }) => slot.level)) {
    const [{ box: first }] = inCell;
    if (inCell.length === 1 && first.length === 20 && cargo.has(first)) cost += COSTS.ashore;
    if (cells[level].plugs && inCell.some(({ box }) => !box.reefer)) cost += COSTS.wastedPlug;
    for (const { box } of inCell) {
      if (box.discharge > firstBelow) cost += COSTS.restow;
      if (!deck) cost -= COSTS.farPortBelow * (box.discharge - call);
      cost += COSTS.verticalMoment * massOf(box) * (z + VCG_SHARE * box.height);
    }
    z += maxOf(inCell, ({ box }) => box.height);
    firstBelow = Math.min(firstBelow, firstPortIn(inCell));
  }
  return cost;
}

function coverCost({ cargo }: Departure, deck: Stowed[], hold: Stowed[]): number {
  const opens = firstPortIn(hold);
  const isOpened = hold.some(({ box }) => cargo.has(box));
  const lifted = deck.filter(({ box }) => box.discharge > opens || (isOpened && !cargo.has(box)));
  const ports = sum([deck, hold], (block) => unique(block.map(({ box }) => box.discharge)).length);
  return COSTS.restow * lifted.length + COSTS.portInBlock * ports;
}

function mostLoadsInTwoBays({ stowage, cargo }: Departure): number {
  const bays = modelBays(stowage.ship);
  const loads = groupBy(
    stowage.all().filter(({ box }) => cargo.has(box)),
    ({ slot }) => bays[slot.stack],
  );
  return maxOf(loads, ([bay, boxes]) => boxes.length + (loads.get(bay + 1)?.length ?? 0), 0);
}

export function benchmarkCost(departure: Departure): number {
  const { stowage, cargo } = departure;
  const { byStack, layout, ship } = stowage;
  const boxesIn = (stacks: number[]): Stowed[] => stacks.flatMap((stack) => byStack[stack]);
  return (
    COSTS.ashore * sum(cargo, ({ key }) => Number(!stowage.find(key))) +
    sum(byStack.keys(), (stack) => stackCost(departure, byStack[stack], stack)) +
    sum(coversOf(layout), ({ deck, hold }) => coverCost(departure, boxesIn(deck), boxesIn(hold))) +
    COSTS.lift * mostLoadsInTwoBays(departure) +
    COSTS.verticalMoment * sum(ship.hydrostatics?.lightship ?? [], ({ weight, z }) => weight * z)
  );
}
