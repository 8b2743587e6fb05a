import { sum, unique } from '../../../model/math';
import type { Stowed } from '../../../model/stackContents';
import { COSTS, coversOf, firstPortIn, modelBays, type Departure } from './benchmarkCost';
import type { Cargo, Filling } from './cargoKinds';
import { freeStack, type FreeStack } from './freeStacks';
import { Price, STRIDES } from './price';

// The ship as the relaxation sees it. A new box is charged only what it costs at the least: restows over boxes that
// stay, and even shares of a new port in its block and of the loads in the busiest two bays.

/** Stacks of one block, or gaps in them, in which each lot costs the same. */
export interface Place {
  /** By lot. */
  costs: Float64Array;
  /** By kind: the lot that is cheapest here at the present prices, and its cost less its price. */
  lot: Int32Array;
  net: Float64Array;
}

export interface PricedStack {
  room: FreeStack;
  bay: number;
  place: Place;
  gapPlaces: Place[];
  /** For taking an empty stack into use. */
  toUse: number;
  limitPrices: Price[];
  /** At the present prices: whether its cells are worth using, what they take, and the kind in each gap or -1. */
  used: boolean;
  chosen: Filling[];
  inGaps: number[];
}

/** A block, whose stacks can be used once `toOpen` is paid for the boxes on its cover. */
export interface Group {
  toOpen: number;
  places: Place[];
  stacks: PricedStack[];
}

/** The fewest pairs of neighbouring bays that hold all of these. */
function pairsOfBays(bays: readonly number[]): number {
  let [pairs, covered] = [0, -1];
  for (const bay of unique(bays).sort((a, b) => a - b)) if (bay > covered) [pairs, covered] = [pairs + 1, bay + 1];
  return pairs;
}

/** `stowage` has only the boxes that stay. */
export function groupsOf({ stowage, call }: Departure, cargo: Cargo): Group[] {
  const { ship, byStack, layout } = stowage;
  const { lots, kinds } = cargo;
  const bays = modelBays(ship);
  const perLoad = COSTS.lift / pairsOfBays(bays);
  const boxesIn = (stacks: number[]): Stowed[] => stacks.flatMap((stack) => byStack[stack]);

  const groupOf = (block: number[], toOpen: number, coverOpens: number, gainPerCall: number): Group => {
    const free = block
      .map((index) => ({ index, room: freeStack(ship, ship.stacks[index], byStack[index], cargo) }))
      .filter(({ room }) => room.cells.length || room.gaps.length);
    const perTeu = COSTS.portInBlock / sum(free, ({ room }) => 2 * room.cells.length + room.gaps.length);
    const ports = new Set(boxesIn(block).map(({ box }) => box.discharge));
    const places = new Map<number, Place>();
    const placeOver = (firstBelow: number): Place => {
      if (!places.has(firstBelow)) {
        const costs = lots.map(
          ({ kind, discharge }) =>
            perLoad +
            COSTS.restow * (Number(discharge > firstBelow) + Number(discharge > coverOpens)) +
            (ports.has(discharge) ? 0 : perTeu * (kinds[kind].long ? 2 : 1)) -
            gainPerCall * (discharge - call),
        );
        const [lot, net] = [new Int32Array(kinds.length), new Float64Array(kinds.length)];
        places.set(firstBelow, { costs: new Float64Array(costs), lot, net });
      }
      return places.get(firstBelow)!;
    };
    const stacks = free.map(({ index, room }): PricedStack => ({
      room,
      bay: bays[index],
      place: placeOver(firstPortIn(byStack[index])),
      gapPlaces: room.gaps.map(({ firstBelow }) => placeOver(firstBelow)),
      toUse: byStack[index].length ? 0 : COSTS.stackUsed,
      limitPrices: room.limits.map(({ perTall }) => new Price(perTall ? STRIDES.height : STRIDES.weight)),
      used: false,
      chosen: [],
      inGaps: [],
    }));
    return { toOpen, places: [...places.values()], stacks };
  };

  return coversOf(layout)
    .flatMap(({ deck, hold }) => {
      const opens = firstPortIn(boxesIn(hold));
      const notYetCharged = boxesIn(deck).filter(({ box }) => box.discharge <= opens);
      return [
        groupOf(deck, 0, opens, 0),
        groupOf(hold, COSTS.restow * notYetCharged.length, Infinity, COSTS.farPortBelow),
      ];
    })
    .filter(({ stacks }) => stacks.length);
}
