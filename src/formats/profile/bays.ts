import { mean } from 'es-toolkit';
import { groupBy, minBy, round, unique } from '../../model/math';
import type { Bay } from '../../model/types';
import type { Lid, ProfileColumn } from './columns';
import { END_OFFSET, METRES_PER_BAY_NUMBER, typicalBay } from './geometry';

// Which 20 ft bays of a profile make a 40 ft bay, and where that lies.

export interface PairedColumn extends ProfileColumn {
  longBay: number;
}

const meanIfAny = (values: readonly number[]): number | undefined => (values.length ? mean(values) : undefined);

/** A bay that names no partner goes with the one that its other level, its neighbour, its 40s or its cover points to. */
export function paired(columns: readonly ProfileColumn[], lids: readonly Lid[]): PairedColumn[] {
  const stated = ({ bay, pairedWith }: ProfileColumn): number | undefined =>
    bay % 2 === 0 ? bay : pairedWith && (pairedWith === 'fore' ? bay - 1 : bay + 1);
  const named = new Set(columns.flatMap((column) => stated(column) ?? []));
  const byBay = groupBy(columns, ({ bay }) => bay);
  const likely = new Map<number, number>();
  for (const [bay, members] of [...byBay].sort(([a], [b]) => a - b)) {
    const long = members.find(({ x, x40 }) => x !== undefined && x40 !== undefined && x !== x40);
    const sharesCover = lids.some(({ bays }) => bays[0] <= bay - 2 && bay <= bays[1]);
    likely.set(
      bay,
      members.map(stated).find((number) => number !== undefined) ??
        [bay - 1, bay + 1].find((number) => named.has(number)) ??
        ((long ? long.x40! > long.x! : sharesCover && likely.get(bay - 2) === bay - 1) ? bay - 1 : bay + 1),
    );
  }
  return columns.map((column) => ({ ...column, longBay: stated(column) ?? likely.get(column.bay)! }));
}

/** From both of its 20 ft ends, or else from its 40s, or else from one end. */
function positionOf(number: number, members: readonly PairedColumn[]): Pick<Bay, 'x' | 'endOffset'> | undefined {
  const [fore, aft] = [-1, 1].map((shift) =>
    meanIfAny(members.flatMap(({ bay, x }) => (bay === number + shift ? (x ?? []) : []))),
  );
  const long = meanIfAny(members.flatMap(({ bay, x, x40 }) => x40 ?? (bay === number ? x : undefined) ?? []));
  const at = (x: number, endOffset: number): Pick<Bay, 'x' | 'endOffset'> => ({
    x: round(x, 2),
    endOffset: round(Math.abs(endOffset), 2) || END_OFFSET,
  });
  if (fore !== undefined && aft !== undefined) return at((fore + aft) / 2, (fore - aft) / 2);
  if (long !== undefined) return at(long, (fore ?? aft ?? long) - long);
  if (fore !== undefined) return at(fore - END_OFFSET, END_OFFSET);
  return aft === undefined ? undefined : at(aft + END_OFFSET, END_OFFSET);
}

/** A bay without a position lies between its neighbours, or beyond the last of them by its number. */
function positionAmong(number: number, located: readonly Bay[]): number {
  const [ahead, astern] = [located.findLast((bay) => bay.number < number), located.find((bay) => bay.number > number)];
  const near = minBy(located, (bay) => Math.abs(bay.number - number))!;
  const step = ahead && astern ? (ahead.x - astern.x) / (astern.number - ahead.number) : METRES_PER_BAY_NUMBER;
  return round(near.x - (number - near.number) * step, 2);
}

/** `unlocated` are the numbers of the bays whose position is a guess. */
export function baysOf(columns: readonly PairedColumn[]): { bays: Bay[]; unlocated: number[] } {
  const byBay = groupBy(columns, ({ longBay }) => longBay);
  const numbers = unique([...byBay.keys()]).sort((a, b) => a - b);
  const located = numbers.flatMap((number) => {
    const position = positionOf(number, byBay.get(number)!);
    return position ? [{ number, ...position }] : [];
  });
  const anyBulkhead = columns.some(({ bulkheadForward }) => bulkheadForward);
  let hold = 0;
  const bays = numbers.map((number) => {
    if (byBay.get(number)!.some(({ bulkheadForward }) => bulkheadForward)) hold++;
    return {
      ...typicalBay(number, numbers),
      ...(located.find((bay) => bay.number === number) ?? (located.length && { x: positionAmong(number, located) })),
      ...(anyBulkhead && { hold }),
    };
  });
  return { bays, unlocated: numbers.filter((number) => !located.some((bay) => bay.number === number)) };
}
