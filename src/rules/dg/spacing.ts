import { BOX_WIDTH, LENGTH_METRES } from '../../model/boxType';
import { memoize } from '../../model/math';
import { BAY_SHIFT, type End, type Layout } from '../../model/slots';
import type { Bay, Ship } from '../../model/types';
import { WIDE_LEVEL } from './provisions';

// IMDG Code 7.4.3.2, for ships with hatch covers, and the distances from sources of ignition of 7.4.2.3 and 7.1.4.4.

/** Where a box stands, as far as dangerous goods care. */
export interface DgPlace {
  x: number;
  halfLength: number;
  y: number;
  deck: boolean;
  bay: number;
  /** Counted from the bow; -1 where the profile shows no bulkheads. */
  hold: number;
  /** Where the bulkheads of that hold stand. */
  foreBulkhead: number;
  aftBulkhead: number;
}

type Hold = Pick<DgPlace, 'hold' | 'foreBulkhead' | 'aftBulkhead'>;

const END_OFFSET = LENGTH_METRES[40] / 2 - LENGTH_METRES[20] / 2;
const UNKNOWN_HOLD: Hold = { hold: -1, foreBulkhead: 0, aftBulkhead: 0 };

/** A bulkhead is taken to stand just beyond the last bay of its hold. */
const holdsOf = memoize((ship: Ship): Map<Bay, Hold> => {
  const holds = new Map<Bay, Hold>();
  const bays = ship.bays.filter((bay) => bay.hold !== undefined).sort((a, b) => b.x - a.x);
  let current = UNKNOWN_HOLD;
  bays.forEach((bay, at) => {
    if (bay.hold !== bays[at - 1]?.hold)
      current = { hold: current.hold + 1, foreBulkhead: bay.x + LENGTH_METRES[40] / 2, aftBulkhead: 0 };
    current.aftBulkhead = bay.x - LENGTH_METRES[40] / 2;
    holds.set(bay, current);
  });
  return holds;
});

export function dgPlace(layout: Layout, stack: number, end: End): DgPlace {
  const bay = layout.bayOf[stack];
  const { y, deck } = layout.ship.stacks[stack];
  const { hold, foreBulkhead, aftBulkhead } = holdsOf(layout.ship).get(bay) ?? UNKNOWN_HOLD;
  const [x, halfLength] = [bay.x - BAY_SHIFT[end] * END_OFFSET, LENGTH_METRES[end === 'both' ? 40 : 20] / 2];
  return { x, halfLength, y, deck, bay: bay.number, hold, foreBulkhead, aftBulkhead };
}

/** Two boxes are too close when they are within both distances, in metres between their sides. */
export interface Spacing {
  along: number;
  across: number;
  /** Under deck, so many bulkheads do instead. */
  bulkheads: number;
}

const SPACE_ALONG = 6;
const SPACE_ACROSS = 2.4;
const LEVEL_4_DISTANCE = 24;
/** Where the profile shows no bulkheads, one is counted on only between boxes further apart than this. */
const LONGEST_HOLD = 30;

const spaces = (along: number, across: number): Spacing => ({
  along: along * SPACE_ALONG,
  across: across * SPACE_ACROSS,
  bulkheads: 1,
});
const behind = (bulkheads: number): Spacing => ({ along: Infinity, across: Infinity, bulkheads });
const FREE: Spacing = { along: -Infinity, across: -Infinity, bulkheads: 0 };
const NOT_STACKED = spaces(0, 0);
const FAR: Spacing = { along: LEVEL_4_DISTANCE, across: Infinity, bulkheads: Infinity };

const LEVELS = [0, 1, 2, 3, 4, WIDE_LEVEL];
/** In the order of LEVELS, for none, one and both of the units open. */
const ON_DECK = [
  [FREE, FREE, FREE],
  [FREE, NOT_STACKED, spaces(1, 1)],
  [spaces(1, 1), spaces(1, 1), spaces(1, 2)],
  [spaces(1, 2), spaces(1, 2), spaces(2, 3)],
  [FAR, FAR, FAR],
  [spaces(1, 2), spaces(1, 2), spaces(1, 2)],
];
const UNDER_DECK = [
  [FREE, FREE, FREE],
  [FREE, NOT_STACKED, spaces(1, 1)],
  [spaces(1, 1), spaces(1, 2), behind(1)],
  [behind(1), behind(1), behind(2)],
  [behind(1), behind(2), behind(2)],
  [spaces(1, 1), spaces(1, 2), behind(1)],
];

/** What a running reefer is kept from. */
export const FLAMMABLE = 1 << 5;
export const EXPLOSIVE = 1 << 6;
const FLAMMABLE_ON_DECK: Spacing = { along: 2.4, across: 2.4, bulkheads: 1 };
const FLAMMABLE_UNDER_DECK = behind(1);
const FROM_EXPLOSIVES: Spacing = { along: 6, across: 6, bulkheads: 1 };

/** A code holds a level and the number of open units in its low five bits, and FLAMMABLE and EXPLOSIVE above. */
export const codeFor = (level: number, openUnits: number): number =>
  level === 0 || (level === 1 && openUnits === 0) ? 0 : LEVELS.indexOf(level) | (openUnits << 3);

export const spacingFor = (code: number, deck: boolean): Spacing =>
  (deck ? ON_DECK : UNDER_DECK)[code & 7][(code >> 3) & 3];

const gapAlong = (a: DgPlace, b: DgPlace): number => Math.abs(a.x - b.x) - a.halfLength - b.halfLength;

function bulkheadsBetween(a: DgPlace, b: DgPlace, hopeful: boolean): number {
  if (a.bay === b.bay) return 0;
  if (a.hold >= 0 && b.hold >= 0) return Math.abs(a.hold - b.hold);
  const along = Math.max(0, gapAlong(a, b));
  // There may be one in every gap between two bays.
  return hopeful ? 1 + Math.floor(along / LENGTH_METRES[40]) : Math.floor(along / LONGEST_HOLD);
}

function isCloserThan(spacing: Spacing, a: DgPlace, b: DgPlace, hopeful: boolean): boolean {
  // Profiles round their row spacing, which can come out a little under a box's width.
  const across = Math.abs(a.y - b.y) - BOX_WIDTH + 0.05;
  if (across >= spacing.across || gapAlong(a, b) >= spacing.along) return false;
  return a.deck || bulkheadsBetween(a, b, hopeful) < spacing.bulkheads;
}

/** At level 4, neither box may stand within a container space of the only bulkhead between them. */
function nearOnlyBulkhead(a: DgPlace, b: DgPlace): boolean {
  if (a.hold < 0 || b.hold < 0 || Math.abs(a.hold - b.hold) !== 1) return false;
  const fore = a.x > b.x ? a : b;
  const aft = fore === a ? b : a;
  return Math.min(fore.x - fore.halfLength - fore.aftBulkhead, aft.foreBulkhead - aft.x - aft.halfLength) < SPACE_ALONG;
}

/**
 * Whether two places are too close for a code, in whichever order the boxes are stacked. Where the bulkheads are
 * unknown it counts on the fewest, or if `hopeful` on the most.
 */
export function tooClose(code: number, a: DgPlace, b: DgPlace, hopeful = false): boolean {
  const level4 = (code & 7) === 4;
  if (level4 && gapAlong(a, b) < LEVEL_4_DISTANCE) return true;
  if (a.deck !== b.deck) return false;
  return (
    isCloserThan(spacingFor(code, a.deck), a, b, hopeful) ||
    (level4 && !a.deck && nearOnlyBulkhead(a, b)) ||
    ((code & FLAMMABLE) !== 0 && isCloserThan(a.deck ? FLAMMABLE_ON_DECK : FLAMMABLE_UNDER_DECK, a, b, hopeful)) ||
    ((code & EXPLOSIVE) !== 0 && isCloserThan(FROM_EXPLOSIVES, a, b, hopeful))
  );
}
