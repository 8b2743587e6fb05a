import { STANDARD_HEIGHT } from '../../model/boxType';
import { groupBy, minOf, round, sum, unique } from '../../model/math';
import { rowOrder } from '../../model/slots';
import type { Bay, Cell, Ship } from '../../model/types';
import { FileError } from '../fileError';
import { compact } from '../text';
import { END_OFFSET, typicalBay, withGeometry, withTypicalHatches, type LooseStack } from './geometry';

// STAF and Open Vessel Definition both describe 20 ft bays, which this joins into stacks of 40 ft cells.

export interface ProfileSlot {
  tier: number;
  takes20: boolean;
  takes40: boolean;
  takes45: boolean;
  reefer: boolean;
}

/** One row of one 20 ft bay, on deck or in the hold. */
export interface ProfileColumn {
  bay: number;
  /** The side on which the other half of its 40 ft bay lies. */
  pairedWith?: 'fore' | 'aft';
  deck: boolean;
  row: number;
  slots: ProfileSlot[];
  /** The middle of a 20 in it. */
  x?: number;
  y?: number;
  base?: number;
  maxHeight?: number;
  max20?: number;
  max40?: number;
  max45?: number;
  noDg?: boolean;
  hot?: boolean;
  bulkheadForward?: boolean;
}

export interface Lid {
  bays: [first: number, last: number];
  rows: [port: number, starboard: number];
}

const longBayOf = ({ bay, pairedWith }: ProfileColumn): number => (pairedWith === 'fore' ? bay - 1 : bay + 1);

/** Heights count from the base of the whole stack. Where only one end has a limit, it holds for both. */
function limitsOfEnds(halves: ProfileColumn[], bottomTier: number, base: number | undefined): Partial<LooseStack> {
  const ends = [-1, 1].map((shift) => halves.find((half) => half.bay === longBayOf(half) + shift));
  const stepOf = (half: ProfileColumn): number =>
    half.base !== undefined && base !== undefined
      ? half.base - base
      : ((minOf(half.slots, ({ tier }) => tier) - bottomTier) / 2) * STANDARD_HEIGHT;
  const byEnd = (limitOf: (half: ProfileColumn) => number | undefined): (number | undefined)[] => {
    const [fore, aft] = ends.map((half) => (half?.slots.length && round(limitOf(half) ?? 0, 3)) || undefined);
    return [fore ?? aft, aft ?? fore];
  };
  const [max20Fore, max20Aft] = byEnd(({ max20 }) => max20);
  const [foreHeight, aftHeight] = byEnd((half) => half.maxHeight && half.maxHeight + stepOf(half));
  const maxHeight = foreHeight && Math.min(foreHeight, aftHeight!);
  return {
    ...(max20Fore === max20Aft ? { max20: max20Fore } : { max20Fore, max20Aft }),
    maxHeight,
    ...(foreHeight !== maxHeight && { maxHeightFore: foreHeight }),
    ...(aftHeight !== maxHeight && { maxHeightAft: aftHeight }),
  };
}

function stackOf(halves: ProfileColumn[]): LooseStack {
  const bay = longBayOf(halves[0]);
  const cells = [
    ...groupBy(
      halves.flatMap((half) => half.slots.map((slot) => ({ ...slot, fore: half.bay < bay }))),
      ({ tier }) => tier,
    ),
  ]
    .sort(([a], [b]) => a - b)
    .map(([tier, slots]): Cell => {
      const takes: Cell['takes'] = slots.filter(({ takes20 }) => takes20).map(({ fore }) => (fore ? 'fore' : 'aft'));
      if (slots.some(({ takes40 }) => takes40)) takes.push('40');
      if (slots.some(({ takes45 }) => takes45)) takes.push('45');
      const plugs = slots.filter(({ reefer }) => reefer).length;
      return { tier, takes, ...(plugs > 0 && { plugs }) };
    })
    .filter(({ takes }) => takes.length);
  const least = (name: 'y' | 'base' | 'max40' | 'max45'): number | undefined => {
    const value = minOf(
      halves,
      (half) => (name === 'y' || name === 'base' ? half[name] : half[name] || undefined) ?? Infinity,
    );
    return value < Infinity ? round(value, 3) : undefined;
  };
  const { row, deck } = halves[0];
  const limits = compact({
    ...limitsOfEnds(halves, cells[0]?.tier, least('base')),
    max40: least('max40'),
    max45: least('max45'),
    noDg: halves.some(({ noDg }) => noDg),
    hot: halves.some(({ hot }) => hot),
  });
  return { bay, row, deck, y: least('y'), base: least('base'), ...limits, cells };
}

function baysOf(columns: readonly ProfileColumn[], numbers: number[]): Bay[] {
  const byBay = groupBy(columns, longBayOf);
  const anyBulkhead = columns.some(({ bulkheadForward }) => bulkheadForward);
  const located = numbers.every((number) => byBay.get(number)!.some(({ x }) => x !== undefined));
  let hold = 0;
  return numbers.map((number) => {
    const members = byBay.get(number)!;
    const middles = members.flatMap(({ x, bay }) => (x === undefined ? [] : [x + (bay - number) * END_OFFSET]));
    if (members.some(({ bulkheadForward }) => bulkheadForward)) hold++;
    return {
      ...typicalBay(number, numbers),
      ...(located && { x: round(sum(middles, (x) => x) / middles.length, 2) }),
      ...(anyBulkhead && { hold }),
    };
  });
}

/** A row outside every cover stands on pedestals, or under the side deck. */
function hatchOf({ bay, row }: LooseStack, lids: readonly Lid[]): string | undefined {
  const over = lids.filter(({ bays }) => bays[0] <= bay + 1 && bays[1] >= bay - 1);
  const lid = over.find(({ rows }) => rowOrder(rows[0]) <= rowOrder(row) && rowOrder(row) <= rowOrder(rows[1]));
  return lid && `${bay}-${lid.rows.join('-')}`;
}

export function shipFromColumns(
  identity: Pick<Ship, 'name' | 'imo' | 'callSign'>,
  columns: readonly ProfileColumn[],
  lids: readonly Lid[],
): Ship {
  const loose = [...groupBy(columns, (column) => `${longBayOf(column)} ${column.deck} ${column.row}`).values()]
    .map(stackOf)
    .filter(({ cells }) => cells.length);
  if (!loose.length) throw new FileError('the profile has no slots');
  const numbers = unique(loose.map(({ bay }) => bay)).sort((a, b) => a - b);
  const stacks = withGeometry(loose).map((stack) => ({ ...stack, ...compact({ hatch: hatchOf(stack, lids) }) }));
  const guessed =
    loose.some(({ y, base }) => y === undefined || base === undefined) || columns.every(({ x }) => x === undefined);
  return {
    ...compact(identity),
    estimated: [...(guessed ? (['geometry'] as const) : []), ...(lids.length ? [] : (['hatches'] as const))],
    weightOrder: {},
    bays: baysOf(columns, numbers),
    stacks: lids.length ? stacks : withTypicalHatches(stacks),
    tanks: [],
  };
}
