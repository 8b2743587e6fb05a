import { STANDARD_HEIGHT } from '../../model/boxType';
import { groupBy, minOf, round } from '../../model/math';
import { rowOrder } from '../../model/slots';
import type { Cell, Ship } from '../../model/types';
import { FileError } from '../fileError';
import type { Content } from '../source';
import { compact } from '../text';
import { baysOf, paired, type PairedColumn } from './bays';
import { withGeometry, withTypicalHatches, type LooseStack } from './geometry';
import { soundShip } from './sound';
import { namedBays, usableColumns } from './usable';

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
  /** The middle of a 20 in it, and of a 40. */
  x?: number;
  x40?: number;
  y?: number;
  base?: number;
  maxHeight?: number;
  max20?: number;
  max40?: number;
  max45?: number;
  noDg?: boolean;
  hot?: boolean;
  bulkheadForward?: boolean;
  tweenDeck?: boolean;
  /** Feet, of boxes that it takes beside 20s, 40s and 45s. */
  otherLengths?: number[];
}

export interface Lid {
  bays: [first: number, last: number];
  rows: [port: number, starboard: number];
}

/** Heights count from the base of the whole stack. Where only one end has a limit, it holds for both. */
function limitsOfEnds(halves: PairedColumn[], bottomTier: number, base: number | undefined): Partial<LooseStack> {
  const ends = [-1, 1].map((shift) => halves.find(({ bay, longBay }) => bay === longBay + shift || bay === longBay));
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

type EndSlot = ProfileSlot & { end: 'fore' | 'aft' | undefined };

function cellOf(tier: number, slots: readonly EndSlot[]): Cell {
  const takes: Cell['takes'] = (['fore', 'aft'] as const).filter((end) =>
    slots.some((slot) => slot.takes20 && (slot.end ?? end) === end),
  );
  const plugged = slots.filter(({ reefer }) => reefer);
  const plugEnd = takes.length === 2 && plugged.length === 1 ? plugged[0].end : undefined;
  if (slots.some(({ takes40 }) => takes40)) takes.push('40');
  if (slots.some(({ takes45 }) => takes45)) takes.push('45');
  return { tier, takes, ...(plugged.length > 0 && { plugs: plugged.length }), ...(plugEnd && { plugEnd }) };
}

/** A row outside every cover stands on pedestals, or under the side deck. */
function hatchOf(halves: readonly PairedColumn[], lids: readonly Lid[]): string | undefined {
  const { longBay, row } = halves[0];
  const across = lids.filter(({ rows }) => {
    const orders = rows.map(rowOrder);
    return Math.min(...orders) <= rowOrder(row) && rowOrder(row) <= Math.max(...orders);
  });
  const isLong = halves.some(({ slots }) => slots.some(({ takes40 }) => takes40));
  const spanned = isLong ? [longBay - 1, longBay + 1] : halves.map(({ bay }) => bay);
  const lid = across.find(({ bays }) => spanned.some((bay) => bays[0] <= bay && bay <= bays[1]));
  return lid && `${longBay}-${lid.rows.join('-')}`;
}

function stackOf(halves: PairedColumn[], lids: readonly Lid[]): LooseStack {
  const { longBay: bay, row, deck } = halves[0];
  const slots = halves.flatMap((half) =>
    half.slots.map((slot): EndSlot => ({ ...slot, end: half.bay < bay ? 'fore' : half.bay > bay ? 'aft' : undefined })),
  );
  const cells = [...groupBy(slots, ({ tier }) => tier)].sort(([a], [b]) => a - b).map((level) => cellOf(...level));
  const least = (name: 'y' | 'base' | 'max40' | 'max45'): number | undefined => {
    const value = minOf(
      halves,
      (half) => (name === 'y' || name === 'base' ? half[name] : half[name] || undefined) ?? Infinity,
    );
    return value < Infinity ? round(value, 3) : undefined;
  };
  const limits = compact({
    ...limitsOfEnds(halves, cells[0]?.tier, least('base')),
    hatch: hatchOf(halves, lids),
    max40: least('max40'),
    max45: least('max45'),
    noDg: halves.some(({ noDg }) => noDg),
    hot: halves.some(({ hot }) => hot),
  });
  return { bay, row, deck, y: least('y'), base: least('base'), ...limits, cells };
}

/** The deck of one end and the hold of the other may be under covers of unlike widths, which then open as one. */
function joinedCovers(stacks: readonly LooseStack[]): LooseStack[] {
  const names = new Map<string | undefined, string | undefined>();
  for (const column of groupBy(stacks, ({ bay, row }) => `${bay} ${row}`).values()) {
    const [one, other] = column.map(({ hatch }) => names.get(hatch) ?? hatch);
    if (!one || !other || one === other) continue;
    for (const [name, now] of names) if (now === other) names.set(name, one);
    names.set(other, one);
  }
  return stacks.map((stack) => (names.has(stack.hatch) ? { ...stack, hatch: names.get(stack.hatch) } : stack));
}

/** `notes` are those of the reader, to which this adds what it has left out or guessed. */
export function shipFromColumns(
  identity: Pick<Ship, 'name' | 'imo' | 'callSign'>,
  listed: readonly ProfileColumn[],
  lids: readonly Lid[],
  notes: readonly string[] = [],
): Content {
  const usable = usableColumns(listed);
  if (!usable.columns.length) throw new FileError('the profile has no slots');
  const columns = paired(usable.columns, lids);
  const byStack = groupBy(columns, ({ longBay, deck, row }) => `${longBay} ${deck} ${row}`);
  const loose = joinedCovers([...byStack.values()].map((halves) => stackOf(halves, lids)));
  const { bays, unlocated } = baysOf(columns);
  const unplaced = loose.filter(({ y, base }) => y === undefined || base === undefined).map(({ bay }) => bay);
  const longLids = lids.filter(({ bays: [first, last] }) => last - first > 2).map(({ bays: [first] }) => first);
  const about = (numbers: readonly number[], what: string): string[] =>
    numbers.length ? [`${what}: ${namedBays(numbers)}`] : [];
  const ship: Ship = {
    ...compact(identity),
    estimated: [
      ...(unplaced.length || unlocated.length ? (['geometry'] as const) : []),
      ...(lids.length ? [] : (['hatches'] as const)),
    ],
    weightOrder: {},
    bays,
    stacks: lids.length ? withGeometry(loose) : withTypicalHatches(withGeometry(loose)),
    tanks: [],
  };
  return {
    kind: 'ship',
    ship: soundShip(ship),
    warnings: [
      ...notes,
      ...usable.notes,
      ...about(unlocated, 'No LCG is given, so a typical one is taken'),
      ...about(unplaced, 'Some stacks have no TCG or no height, so typical ones are taken'),
      ...about(longLids, 'A cover that is longer than one 40 ft bay counts as one cover for each'),
      ...(lids.length ? [] : ['It lists no hatch covers, so they are guessed']),
    ],
  };
}
