import { itself } from '../../model/between';
import { sharesOver } from '../../model/lengthwise';
import { groupBy, interpolate, range, round, sum, unique } from '../../model/math';
import type { Bay, Girder, HydroRow, Hydrostatics, Section, Station, StrengthLimits } from '../../model/types';
import { lookUp } from './family';
import type { Waters } from './heading';
import type { Row } from './rows';

const SLICES = 60;
const SAMPLES_A_SLICE = 4;
const BAY_PITCH = 14;
/** What a coarse section is allowed where the booklet sets no limit. */
const NO_LIMIT = 1e9;

export interface LimitPoint {
  waters: Waters;
  limit: keyof StrengthLimits;
  x: number;
  value: number;
}

export function limitsIn(row: Row): LimitPoint[] {
  const size = (column: string): number | undefined => (row.has(column) ? Math.abs(row.number(column)) : undefined);
  const negated = (value: number | undefined): number | undefined => (value === undefined ? undefined : 0 - value);
  const limits: StrengthLimits = {
    minShear: negated(size('least shear') ?? size('shear')),
    maxShear: size('shear'),
    maxBending: size('hogging'),
    maxSagging: size('sagging') ?? negated(row.optional('least bending')),
    maxTorsion: size('torsion') || undefined,
  };
  if (!row.heading('x')) row.fail('it needs a column x, in metres: Bayplan does not know where the frames lie');
  return Object.entries(limits).flatMap(([limit, value]) =>
    value === undefined
      ? []
      : [{ waters: row.waters, limit: limit as keyof StrengthLimits, x: row.number('x'), value }],
  );
}

/** Linear between the booklet's points, and level beyond them. */
function stationAt(points: readonly LimitPoint[], x: number): Station {
  const [sea, harbour] = (['sea', 'harbour'] as const).map((waters): StrengthLimits => {
    const curves = groupBy(
      points.filter((point) => point.waters === waters),
      ({ limit }) => limit,
    );
    return Object.fromEntries(
      [...curves].map(([limit, curve]) => {
        const line = [...new Map(curve.map((point) => [point.x, point.value]))].sort(([a], [b]) => a - b);
        return [limit, round(interpolate(line, x), 1)];
      }),
    );
  });
  return { x, ...sea, ...(Object.keys(harbour).length > 0 && { harbour }) };
}

/** By rising x, each station's areas by rising draft. */
export type Bonjean = { x: number; areas: [draft: number, area: number][] }[];

export function readBonjean(rows: readonly Row[]): Bonjean {
  const stations = [...groupBy(rows, (row) => row.number('x'))].map(([x, same]) => {
    const given = same.flatMap((row) => row.steps('draft', 'area'));
    if (!given.length || given.some(([, area]) => area < 0)) same[0].fail('it needs areas, and none below zero');
    return { x, areas: [...new Map([[0, 0], ...given])].sort(([a], [b]) => a - b) };
  });
  if (stations.length < 2) rows[0].fail('it needs at least two stations');
  return stations.sort((a, b) => a.x - b.x);
}

/** Slices of about equal length, with a cut at each point of the limits. */
export function girderOf(bonjean: Bonjean, limits: readonly LimitPoint[]): Girder {
  const [aftEnd, foreEnd] = [bonjean[0].x, bonjean.at(-1)!.x];
  const step = (foreEnd - aftEnd) / SLICES;
  const marked = unique(limits.map(({ x }) => round(x, 3))).filter(
    (x) => x > aftEnd + step / 3 && x < foreEnd - step / 3,
  );
  const even = range(SLICES).map((slice) => round(aftEnd + (slice + 1) * step, 3));
  const cuts = [...marked, ...even.filter((x) => marked.every((other) => Math.abs(other - x) >= step / 3))].sort(
    (a, b) => a - b,
  );
  const drafts = unique(bonjean.flatMap(({ areas }) => areas.map(([draft]) => draft))).sort((a, b) => a - b);
  const curves = drafts.map((draft) => bonjean.map(({ x, areas }): [number, number] => [x, interpolate(areas, draft)]));
  const stations = cuts.map((x, index) => {
    const length = (x - (cuts[index - 1] ?? aftEnd)) / SAMPLES_A_SLICE;
    const volumeUnder = (curve: [number, number][]): number =>
      round(length * sum(range(SAMPLES_A_SLICE), (sample) => interpolate(curve, x - (sample + 0.5) * length)), 2);
    return { ...stationAt(limits, x), volumes: curves.map(volumeUnder) };
  });
  return { aftEnd, drafts, stations };
}

/** Each slice with its volume on even keel. */
export const slicesAt = (
  { aftEnd, drafts, stations }: Girder,
  draft: number,
): { x: number; span: number[]; volume: number }[] =>
  stations.map(({ x, volumes }, index) => {
    const from = stations[index - 1]?.x ?? aftEnd;
    const volume = lookUp(
      [...drafts.keys()],
      draft,
      (at) => drafts[at],
      (at) => volumes[at],
    );
    return { x: (from + x) / 2, span: [from, x], volume: Math.max(0, volume) };
  });

/** The middle of each bay, and as many more as fill the length; rising. */
function sectionXs(bays: readonly Bay[], aftEnd: number, foreEnd: number): number[] {
  const inside = unique(bays.map(({ x }) => x)).filter((x) => x > aftEnd && x < foreEnd);
  const xs = inside.length ? inside.sort((a, b) => a - b) : [(aftEnd + foreEnd) / 2];
  while (xs[0] - BAY_PITCH > aftEnd) xs.unshift(xs[0] - BAY_PITCH);
  while (xs.at(-1)! + BAY_PITCH < foreEnd) xs.push(xs.at(-1)! + BAY_PITCH);
  return xs.flatMap((x, index) => {
    const gap = (xs[index + 1] ?? x) - x;
    const parts = Math.max(1, Math.round(gap / BAY_PITCH));
    return range(parts).map((part) => (part ? round(x + (part * gap) / parts, 2) : x));
  });
}

/** Sections sum from the bow, which turns the sign of shear, and have it at their aft end. */
export function withLimits(
  sections: readonly Pick<Section, 'x' | 'buoyancy'>[],
  limits: readonly LimitPoint[],
  kept: readonly Section[] = [],
): Section[] {
  const turned = ({ minShear, maxShear }: StrengthLimits = {}): StrengthLimits =>
    minShear === undefined || maxShear === undefined ? {} : { minShear: -maxShear, maxShear: -minShear };
  return sections.map(({ x, buoyancy }, index) => {
    const [middle, aftEnd] = [x, (x + (sections[index + 1]?.x ?? x)) / 2].map((at) => stationAt(limits, at));
    const section = {
      ...(kept[index] ?? { minShear: -NO_LIMIT, maxShear: NO_LIMIT, maxBending: NO_LIMIT }),
      ...middle,
      ...turned(aftEnd),
      ...(middle.harbour && { harbour: { ...middle.harbour, ...turned(aftEnd.harbour) } }),
      buoyancy,
    };
    return { ...section, maxBending: Math.max(1, section.maxBending) };
  });
}

/** One section for each bay: the coarse picture that Auto-plan's search can keep up move by move. */
export function coarseSections(
  girder: Girder,
  table: readonly HydroRow[],
  bays: readonly Bay[],
  limits: readonly LimitPoint[],
): Hydrostatics['sections'] {
  const xs = sectionXs(bays, girder.aftEnd, girder.stations.at(-1)!.x);
  const edges = [-Infinity, ...xs.slice(1).map((x, index) => (x + xs[index]) / 2), Infinity];
  const byRow = table.map(({ draft, displacement }) => {
    const volumes = xs.map(() => 0);
    for (const { x, span, volume } of slicesAt(girder, draft))
      for (const { section, share } of sharesOver(edges, x, span)) volumes[section] += share * volume;
    const total = sum(volumes, itself) || 1;
    return volumes.map((volume) => round((displacement * volume) / total, 2));
  });
  const sections = xs.map((x, index) => ({ x, buoyancy: byRow.map((buoyancy) => buoyancy[index]) }));
  return xs.length > 1 ? withLimits(sections.reverse(), limits) : [];
}
