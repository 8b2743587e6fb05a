import { sum } from '../../model/math';
import type { Booklet, BookletTable, Hydrostatics, Ship, Tank } from '../../model/types';
import { tonnes } from '../../model/words';
import { inFile } from '../fileError';
import { hasTypicalBays, originOfCentre, originOfRange, shiftOnto, withBaysOn, type Axis } from './axis';
import { blocksIn, cellsIn } from './blocks';
import { readAngles, readRequiredGm, readWindage } from './byDraft';
import { readCrossCurves, withCrossCurves } from './crossCurves';
import { readHydrostatics, signed, tableOf, trimSign } from './hydrostatics';
import { isSpread, lightshipOf, readLightship, totalWeight } from './lightship';
import { readParticulars, type Particulars } from './particulars';
import { rowsIn, type Row } from './rows';
import { coarseSections, girderOf, limitsIn, readBonjean, slicesAt, withLimits } from './strength';
import { TABLE_NAMES, TABLES } from './tables';
import { readTankTables } from './tanks';

// Makes a ship's hydrostatics and tanks from her booklet. What the booklet does not have stays as the ship had it.

/** Shares by which two tables may disagree before the planner is told. */
const LIGHTSHIP_TOLERANCE = 0.02;
const LCB_TOLERANCE = 0.015;
const FIGURES = [
  'breadth',
  'depth',
  'bilgeKeelArea',
  'summerDraft',
  'leastDraft',
  'leastDraftFore',
  'leastDraftAft',
] as const;

export const rowsOfText = (table: BookletTable, text = ''): Row[] =>
  rowsIn(table, blocksIn(cellsIn(text), { known: table }));

class Tables {
  readonly notes: string[] = [];
  private readonly rows: Record<BookletTable, Row[]>;

  constructor(
    booklet: Booklet,
    private readonly former: Booklet = {},
  ) {
    const entries = TABLE_NAMES.map((table) => [
      table,
      inFile(TABLES[table].title, () => rowsOfText(table, booklet[table])),
    ]);
    this.rows = Object.fromEntries(entries);
  }

  has(table: BookletTable): boolean {
    return this.rows[table].length > 0;
  }

  /** The ship had it from this table, which has been taken away. */
  lost(table: BookletTable): boolean {
    return !this.has(table) && this.former[table] !== undefined;
  }

  read<T>(table: BookletTable, reader: (rows: Row[]) => T): T {
    return inFile(TABLES[table].title, () => reader(this.rows[table]));
  }

  readOr<T>(table: BookletTable, reader: (rows: Row[]) => T, kept?: T): T | undefined {
    return this.has(table) ? this.read(table, reader) : this.lost(table) ? undefined : kept;
  }

  lengthsIn(table: BookletTable): number[] {
    return this.read(table, (rows) => rows.flatMap((row) => row.lengths));
  }

  /** From here on, every length along the ship is read onto this axis. */
  useAxis(axis: Axis): void {
    const length = axis.foreX - axis.aftX;
    const { lightLcg = 0 } = this.read('particulars', readParticulars);
    const usual = this.has('hydrostatics') ? originOfCentre(this.lengthsIn('hydrostatics'), length) : undefined;
    for (const table of TABLE_NAMES) {
      const xs = table === 'particulars' ? [lightLcg] : this.lengthsIn(table);
      const central = table === 'particulars' || table === 'hydrostatics' || (table === 'lightship' && xs.length === 1);
      const shift = shiftOnto(axis, central ? originOfCentre(xs, length) : (originOfRange(xs, length) ?? usual));
      for (const row of this.rows[table]) row.shift = shift;
    }
  }
}

/** The ship's own axis where she has one, and otherwise the booklet's. */
function axisOf(ship: Ship, base: Hydrostatics | undefined, tables: Tables, given: Particulars): Axis | undefined {
  const length = given.length ?? (base && base.foreX - base.aftX);
  if (!length) return undefined;
  const ofBays = hasTypicalBays(ship)
    ? undefined
    : originOfRange(
        ship.bays.map(({ x }) => x),
        length,
      );
  const origin = ofBays ?? originOfCentre(tables.lengthsIn('hydrostatics'), length);
  const own = base && (base.aftX === -base.foreX ? -length / 2 : base.aftX);
  const aftX = given.aftX ?? own ?? (origin === 'aft' ? 0 : -length / 2);
  return { aftX, foreX: given.length || given.aftX !== undefined ? aftX + length : base!.foreX };
}

function withStrength(hull: Hydrostatics, ship: Ship, tables: Tables): Hydrostatics {
  const limits = tables.read('strengthLimits', (rows) => rows.flatMap(limitsIn));
  const bonjean = tables.readOr('bonjean', readBonjean);
  if (!isSpread(hull.lightship) && (bonjean || tables.has('lightship')))
    return { ...hull, girder: undefined, sections: [] };
  if (!bonjean) return limits.length ? { ...hull, sections: withLimits(hull.sections, limits, hull.sections) } : hull;
  const girder = girderOf(bonjean, limits);
  const { draft, lcb } = hull.table[hull.table.length >> 1];
  const slices = slicesAt(girder, draft);
  const centre = sum(slices, ({ x, volume }) => x * volume) / sum(slices, ({ volume }) => volume);
  if (!(Math.abs(centre - lcb) < LCB_TOLERANCE * (hull.foreX - hull.aftX)))
    tables.notes.push(
      'The Bonjean areas do not give the LCB of the hydrostatic table: see that both measure from the same place',
    );
  return { ...hull, girder, sections: coarseSections(girder, hull.table, ship.bays, limits) };
}

function withTablesByDraft(hull: Hydrostatics, tables: Tables, sign: number): Hydrostatics {
  const { table } = hull;
  const angles = (rows: Row[]): Hydrostatics['floodingAngles'] => readAngles(rows, table, sign);
  const curves = tables.readOr('crossCurves', (rows) => signed(readCrossCurves(rows, table), sign));
  return {
    ...(curves || tables.lost('crossCurves') ? withCrossCurves(hull, curves) : hull),
    floodingAngles: tables.readOr('floodingAngles', angles, hull.floodingAngles),
    deckEdgeAngles: tables.readOr('deckEdgeAngles', angles, hull.deckEdgeAngles),
    windage: tables.readOr('windage', readWindage, hull.windage),
    requiredGm: tables.readOr('requiredGm', (rows) => readRequiredGm(rows, table), hull.requiredGm),
  };
}

/** Undefined until she has a hydrostatic table and a light ship. A table waits while `base` is an estimate. */
function hullOn(
  axis: Axis,
  base: Hydrostatics | undefined,
  tables: Tables,
  former: Particulars,
  waits: boolean,
): Hydrostatics | undefined {
  const given = tables.read('particulars', readParticulars);
  const parts = tables.readOr('lightship', readLightship, base?.lightship) ?? [];
  const lightship = lightshipOf(parts, given);
  const family = tables.has('hydrostatics') && !waits ? tables.read('hydrostatics', readHydrostatics) : undefined;
  const sign = family ? trimSign(family) : 1;
  const kept = tables.lost('hydrostatics') && !waits ? undefined : base;
  const floating = family
    ? {
        ...base,
        ...tables.read('hydrostatics', () => tableOf(signed(family, sign), axis.foreX - axis.aftX)),
        knAngles: undefined,
        girder: undefined,
        sections: [],
      }
    : kept;
  if (!floating || !lightship) return undefined;
  if (tables.has('lightship') && Math.abs(totalWeight(parts) / totalWeight(lightship) - 1) > LIGHTSHIP_TOLERANCE)
    tables.notes.push(
      `The light ship's parts add up to ${tonnes(totalWeight(parts))}, and are scaled to her ${tonnes(totalWeight(lightship))}`,
    );
  const figures = Object.fromEntries(
    FIGURES.map((name) => [name, given[name] ?? (name in former ? undefined : base?.[name])]),
  );
  const bare = tables.lost('bonjean') && { girder: undefined, sections: [] };
  return withTablesByDraft({ ...floating, ...axis, ...figures, ...bare, lightship }, tables, sign);
}

function tanksOf(tables: Tables, kept: Tank[]): Tank[] {
  if (!tables.has('tanks') && !tables.has('soundings'))
    return tables.lost('tanks') || tables.lost('soundings') ? [] : kept;
  const list = tables.read('tanks', (rows) => (readTankTables(rows, []), rows));
  const { tanks, waiting } = tables.read('soundings', (rows) => readTankTables(list, rows));
  const some = (names: string[]): string => names.slice(0, 4).join(', ') + (names.length > 4 ? ', …' : '');
  const unknown = tanks.filter(({ holds }) => holds === 'unknown').map(({ name }) => name);
  if (waiting.length) tables.notes.push(`Left out until their soundings come: ${some(waiting)}`);
  if (unknown.length)
    tables.notes.push(`It is not said what these hold, so they are not used for ballast: ${some(unknown)}`);
  if (
    list.some(
      (row) => /^(max|net|full)?cap/.test(row.heading('capacity')?.name ?? '') && !row.heading('capacity')!.unit,
    )
  )
    tables.notes.push(
      'The capacities name no unit, and are taken as tonnes. If they are volumes, put m³ in the heading',
    );
  return tanks.length ? tanks : kept;
}

/** A booklet takes the place of an estimate once it can stand alone. */
function standsAlone(tables: Tables, given: Particulars): boolean {
  return (
    tables.has('hydrostatics') &&
    given.length !== undefined &&
    lightshipOf(tables.read('lightship', readLightship), given) !== undefined
  );
}

/** With `keepBays`, the bays stay where they are even if that is only typical. */
export function withBooklet(before: Ship, booklet: Booklet, keepBays = false): { ship: Ship; notes: string[] } {
  const tables = new Tables(booklet, before.booklet);
  const given = tables.read('particulars', readParticulars);
  const wasGuessed = before.estimated.includes('hydrostatics');
  const replaced = wasGuessed && standsAlone(tables, given);
  const base = replaced ? undefined : before.hydrostatics;
  const waits = wasGuessed && !replaced;
  const axis = axisOf(before, base, tables, waits ? {} : given);
  if (axis) tables.useAxis(axis);
  const hull =
    axis && hullOn(axis, base, tables, readParticulars(rowsOfText('particulars', before.booklet?.particulars)), waits);
  const placing = hull && !keepBays && (hull.aftX !== base?.aftX || hull.foreX !== base.foreX);
  const { ship, notes } = placing ? withBaysOn(before, hull, given.depth) : { ship: before, notes: [] };
  const hydrostatics = hull && withStrength(hull, ship, tables);
  const sameSections = hydrostatics?.sections.every(({ x }, index) => x === base?.sections[index]?.x);
  const kept = replaced ? [] : ship.tanks.map((tank) => (sameSections ? tank : { ...tank, spread: undefined }));
  const estimated = ship.estimated.filter(
    (part) => !(part === 'hydrostatics' && replaced) && !(part === 'draft' && tables.has('hydrostatics')),
  );
  const tanks = tanksOf(tables, kept);
  const next = { ...ship, estimated, hydrostatics, tanks, booklet: Object.keys(booklet).length ? booklet : undefined };
  // Through JSON, so that nothing undefined is left in her.
  return { ship: JSON.parse(JSON.stringify(next)), notes: [...notes, ...tables.notes] };
}
