import { groupBy } from '../model/math';
import type { Stowed } from '../model/stackContents';
import { rowOrder } from '../model/slots';
import type { Stowage } from '../model/stowage';
import type { WorkAction } from '../model/workStep';
import { stackPlaces } from '../stability/weights';
import { openedHatches, restowsBetween } from './restows';

/** One turn of a crane: a box, two 20s together, or a cover. */
export interface Turn {
  action: WorkAction;
  boxes: Stowed[];
  cover?: string;
  /** Its length, in lifts. */
  lifts: number;
}

/** The turns of one bay, each list in an order that can be worked. */
export interface BayWork {
  /** Deck, covers, hold. */
  off: Turn[];
  /** Hold, covers, deck. */
  on: Turn[];
}

/** Taking a cover off, or putting it back, in lifts. */
export const COVER_LIFTS = 2;
const TWIN_LIFT_TONNES = 50;

/** The order in which the cells of a bay are loaded: tier by tier, from port to starboard. */
export const loadRank = ({ layout }: Stowage, { slot }: Pick<Stowed, 'slot'>): number =>
  1000 * layout.cellOf(slot).tier + rowOrder(layout.stackOf(slot).row);

/** Two 20s of a cell go together if the spreader bears them. */
export const isTwinLift = (cell: readonly Stowed[]): boolean =>
  cell.length === 2 && (cell[0].box.weight ?? Infinity) + (cell[1].box.weight ?? Infinity) <= TWIN_LIFT_TONNES;

function turnsFor(stowage: Stowage, boxes: readonly Stowed[], actionOf: (stowed: Stowed) => WorkAction): Turn[] {
  const ordered = boxes.toSorted((a, b) => loadRank(stowage, a) - loadRank(stowage, b));
  return [...groupBy(ordered, (stowed) => `${loadRank(stowage, stowed)} ${actionOf(stowed)}`).values()].flatMap(
    (cell) => {
      return (isTwinLift(cell) ? [cell] : cell.map((stowed) => [stowed])).map((lifted) => ({
        action: actionOf(lifted[0]),
        boxes: lifted,
        lifts: 1,
      }));
    },
  );
}

/** The work in each of the ship's bays that leads from one stow to the other. */
export function bayWork(before: Stowage, after: Stowage, restows = restowsBetween(before, after)): BayWork[] {
  const { ship } = before;
  const places = stackPlaces(ship);
  const restowed = new Set(restows.map(({ box }) => box.key));
  const handled = (from: Stowage, other: Stowage): Map<number, Stowed[]> =>
    groupBy(
      from.all().filter(({ box }) => restowed.has(box.key) || !other.find(box.key)),
      ({ slot }) => 2 * places[slot.stack].bay + Number(ship.stacks[slot.stack].deck),
    );
  const [leaving, coming] = [handled(before, after), handled(after, before)];
  const covers = groupBy(openedHatches(before, after), (hatch) => places[hatch.hold[0]].bay);
  return ship.bays.map((_, bay) => {
    const off = (deck: number): Turn[] =>
      turnsFor(before, leaving.get(2 * bay + deck) ?? [], ({ box }) =>
        restowed.has(box.key) ? 'restow off' : 'discharge',
      ).reverse();
    const on = (deck: number): Turn[] =>
      turnsFor(after, coming.get(2 * bay + deck) ?? [], ({ box }) => (restowed.has(box.key) ? 'restow on' : 'load'));
    const cover = (action: WorkAction): Turn[] =>
      (covers.get(bay) ?? []).map(({ name }) => ({ action, boxes: [], cover: name, lifts: COVER_LIFTS }));
    return { off: [...off(1), ...cover('cover off'), ...off(0)], on: [...on(0), ...cover('cover on'), ...on(1)] };
  });
}

export const liftsIn = ({ off, on }: BayWork): number => [...off, ...on].reduce((lifts, turn) => lifts + turn.lifts, 0);
