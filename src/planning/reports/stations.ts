import { groupBy, range, sum } from '../../model/math';
import { departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { restowsAt } from '../../rules/restows';

/** A heading and rows, with a column for each bay from the bow and one for the whole ship. */
export interface StationTable {
  title: string;
  rows: string[][];
}

/** A row's name, and the bay of each box that it counts. */
type Line = [name: string, bays: (number | undefined)[]];

/** Aslidis's tables for one departure: the boxes in each station by port, and what overstowage has cost there so far. */
export function stationTables(plan: Plan, call: number): StationTable[] {
  const departure = departureAt(plan, call);
  const bays = plan.ship.bays.map(({ number }) => number);
  const bayOf = (position: string): number | undefined => {
    const slot = departure.layout.find(position);
    return slot && departure.layout.stackOf(slot).bay;
  };
  const row = (name: string, places: readonly (number | undefined)[]): string[] => [
    name,
    ...bays.map((bay) => String(sum(places, (place) => Number(place === bay)) || '·')),
    String(places.length),
  ];
  const table = (title: string, lines: Line[]): StationTable => ({
    title,
    rows: [
      ['Bay', ...bays.map((bay) => String(bay).padStart(2, '0')), 'All'],
      ...lines.map(([name, places]) => row(name, places)),
      row(
        'All',
        lines.flatMap(([, places]) => places),
      ),
    ],
  });
  const byCall = (callOf: (box: Box) => number): Line[] =>
    [...groupBy(departure.all(), ({ box }) => callOf(box))]
      .sort(([a], [b]) => a - b)
      .map(([at, boxes]) => [plan.calls[at]?.port ?? 'Earlier', boxes.map(({ slot }) => bayOf(slot.code))]);
  const restows = range(call + 1).map((at): Line => [
    plan.calls[at].port,
    restowsAt(plan, at).map(({ from }) => bayOf(from)),
  ]);
  return [
    table(
      'Boxes by port of loading',
      byCall(({ load }) => load ?? -1),
    ),
    table(
      'Boxes by port of discharge',
      byCall(({ discharge }) => discharge),
    ),
    table('Overstowage cost: restows so far', restows),
  ];
}
