import { teuOf } from '../../../model/box';
import { maxOf, minOf, range, sum } from '../../../model/math';
import { cellSpans, type End } from '../../../model/slots';
import type { Stowage } from '../../../model/stowage';
import type { Box } from '../../../model/types';
import { isForced, type Arrived } from './arrival';

// Restows for want of room, beyond those that the arrival stow forces.
//
// Take one leg and a horizon. Cargo that stays on board beyond the horizon is far, and the rest is near. A far load is
// restowed unless it has room that is under no closed cover and over no near box. More such room is had only by
// restowing arrival boxes: the near ones of a stack, or all on a cover. Any plan makes one such choice for each cover,
// so none has fewer restows than the cheapest choices that give room enough, which is a knapsack problem.

/** A stack, or one end of it, with those of its arrival boxes that are on board on the leg, and that nothing forces to move. */
interface Room {
  /** TEU that the far ones leave. */
  room: number;
  near: number;
}

interface StackRoom extends Room {
  fore: Room;
  aft: Room;
  boxes: number;
}

interface CoverRoom {
  deck: StackRoom[];
  hold: StackRoom[];
  /** The restows that it takes to open the cover before the leg. */
  toOpen: number;
}

/** The most TEU of room for no restows, for one, and so on, up to where more bring nothing. */
type Offer = number[];

const costing = (restows: number, offer: Offer): Offer => [...range(restows).map(() => 0), ...offer];

const either = (...offers: Offer[]): Offer =>
  range(maxOf(offers, ({ length }) => length)).map((restows) =>
    maxOf(offers, (offer) => offer[Math.min(restows, offer.length - 1)]),
  );

function together(offers: readonly Offer[], mostRestows = Infinity): Offer {
  let total = [0];
  for (const offer of offers) {
    const next = new Array<number>(Math.min(total.length + offer.length - 1, mostRestows + 1)).fill(0);
    offer.forEach((room, restows) => {
      if (restows && room === offer[restows - 1]) return;
      for (let spent = restows; spent < next.length; spent++)
        next[spent] = Math.max(next[spent], room + total[Math.min(spent - restows, total.length - 1)]);
    });
    total = next;
  }
  return total;
}

/** The near boxes of the whole stack are restowed, or those of one end, or none. */
const stackOffer = (stack: StackRoom): Offer =>
  either(...[stack, stack.fore, stack.aft].map(({ near, room }) => costing(near, [room])));

const roomIn = (stacks: readonly StackRoom[]): number => sum(stacks, ({ room }) => room);

function coverOffer({ deck, hold, toOpen }: CoverRoom): Offer {
  const nearBelow = sum(hold, ({ near }) => near);
  const onDeck = together(deck.map(stackOffer));
  const deckWhenOpen = toOpen ? [roomIn(deck)] : onDeck;
  return either(
    nearBelow ? [0] : onDeck,
    costing(toOpen, together(hold.map(stackOffer))),
    costing(toOpen + nearBelow, together([[roomIn(hold)], deckWhenOpen])),
  );
}

/** What `coverOffer` gives for nothing, which is most often enough. */
function freeRoom({ deck, hold, toOpen }: CoverRoom): number {
  const clearIn = (stacks: StackRoom[]): number =>
    sum(stacks, ({ fore, aft }) => (fore.near ? 0 : fore.room) + (aft.near ? 0 : aft.room));
  return (toOpen ? 0 : clearIn(hold)) + (hold.some(({ near }) => near) ? 0 : clearIn(deck));
}

/** Where there can be near cargo, a box that lacks room may stand on that: two TEU at most, for one restow. */
function restowsToStow(teu: number, covers: readonly CoverRoom[], mayOverstow: boolean, known: number): number {
  const overstowing = (room: number): number =>
    room >= teu ? 0 : mayOverstow ? Math.ceil((teu - room) / 2) : Infinity;
  const most = overstowing(sum(covers, freeRoom));
  if (most <= known) return known;
  const offer = together(covers.map(coverOffer), most);
  const fewest = minOf(offer.keys(), (restows) => restows + overstowing(offer[restows]));
  return fewest < Infinity ? Math.max(known, fewest) : known;
}

function stackRoom(
  cells: Record<'fore' | 'aft', number>,
  unforced: Arrived[],
  leg: number,
  horizon: number,
): StackRoom {
  const fore = { room: cells.fore, near: 0 };
  const aft = { room: cells.aft, near: 0 };
  const count = (end: Room, isNear: boolean): void => {
    if (isNear) end.near++;
    else if (end.room) end.room--;
  };
  let [boxes, near] = [0, 0];
  for (const { box, end } of unforced) {
    if (box.discharge <= leg) continue;
    const isNear = box.discharge <= horizon;
    boxes++;
    if (isNear) near++;
    if (end !== 'aft') count(fore, isNear);
    if (end !== 'fore') count(aft, isNear);
  }
  return { room: fore.room + aft.room, near, fore, aft, boxes };
}

/** A leg goes by the call that it starts from. `loads` are those of `call` and later, and must fit the ship. */
export function restowsForRoom(arrival: Stowage, arrived: Arrived[][], loads: readonly Box[], call: number): number {
  const { ship, layout } = arrival;
  const cells = ship.stacks.map((stack) => {
    const at = (end: End): number => stack.cells.filter((cell) => cellSpans(cell, end)).length;
    return { fore: at('fore'), aft: at('aft') };
  });
  const unforced = arrived.map((boxes) => boxes.filter((box) => !isForced(box)));
  const uncovered = range(ship.stacks.length).filter((stack) => !layout.hatchOf[stack]);
  const covers = [...layout.hatches, { deck: uncovered, hold: [] }];
  // A forced box that has had its one restow needs a slot like any load. Until then it is left out.
  const needSlots = [
    ...loads.map((box) => ({ box, from: box.load! })),
    ...arrived.flat().flatMap((one) => (isForced(one) ? [{ box: one.box, from: one.clearedBy }] : [])),
  ];
  const last = maxOf(needSlots, ({ box }) => box.discharge, 0);

  let most = 0;
  for (let leg = call; leg < last; leg++) {
    // Only where something needs a slot does room get scarcer.
    if (!needSlots.some(({ from }) => from === leg)) continue;
    const roomsFor = (horizon: number): CoverRoom[] => {
      const roomOf = (stack: number): StackRoom => stackRoom(cells[stack], unforced[stack], leg, horizon);
      return covers.map((cover) => {
        const [deck, hold] = [cover.deck.map(roomOf), cover.hold.map(roomOf)];
        return { deck, hold, toOpen: hold.length ? sum(deck, ({ boxes }) => boxes) : 0 };
      });
    };
    const freeForAnyPort = sum(roomsFor(Infinity), freeRoom);
    for (let horizon = leg; horizon < last; horizon++) {
      const teu = sum(needSlots, ({ box, from }) => (from <= leg && box.discharge > horizon ? teuOf(box) : 0));
      if (teu <= freeForAnyPort) break;
      most = restowsToStow(teu, roomsFor(horizon), horizon > leg, most);
    }
  }
  return most;
}
