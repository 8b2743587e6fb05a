import type { Booklet, Hydrostatics, Ship } from '../../model/types';

// A ship whose figures did not come from a booklet is shown as if they had, so that they can be read and changed.

type Cells = (string | number | undefined)[];

const asText = (headings: string, rows: readonly Cells[] = []): string =>
  [headings.split(', '), ...rows].map((row) => row.join('\t')).join('\n');

const steps = (prefix: string, values: readonly number[]): string =>
  values.map((value) => `${prefix} ${value}`).join(', ');

const anglesText = (heading: string, angles: Hydrostatics['floodingAngles']): string =>
  asText(
    `Trim, Draft, ${heading}`,
    angles?.flatMap(({ trim, points }) => points.map((point) => [trim, ...point])),
  );

function particularsText(hull: Hydrostatics | undefined): string {
  const items: [string, number | undefined][] = [
    ['Breadth', hull?.breadth],
    ['Depth', hull?.depth],
    ['Summer draft', hull?.summerDraft],
    ['Least draft at sea', hull?.leastDraft],
    ['Least draft forward', hull?.leastDraftFore],
    ['Least draft aft', hull?.leastDraftAft],
    ['Bilge keel area', hull?.bilgeKeelArea],
  ];
  return asText(
    'Item, Value',
    items.filter(([, value], index) => value !== undefined || index < 4),
  );
}

/** Sections sum shear from the bow and a booklet from the stern, which turns its sign. */
const limitsText = (sections: Hydrostatics['sections'] = []): string =>
  asText(
    'Where, x, Min shear (t), Max shear (t), Hogging (t·m), Sagging (t·m), Torsion (t·m)',
    (['sea', 'harbour'] as const).flatMap((where) =>
      sections.flatMap((section): Cells[] => {
        const at = where === 'sea' ? section : section.harbour;
        const turned = [at?.maxShear, at?.minShear].map((limit) => limit && -limit);
        return at ? [[where, section.x, ...turned, at.maxBending, at.maxSagging ?? at.maxBending, at.maxTorsion]] : [];
      }),
    ),
  );

/** Every table: her booklet's own, else what she has, else just the headings. */
export function shownTables({ hydrostatics: hull, tanks, booklet }: Ship): Required<Booklet> {
  return {
    particulars: particularsText(hull),
    hydrostatics: asText(
      'Draft, Displacement, KM, LCB, LCF, MCT',
      hull?.table.map(({ draft, displacement, km, lcb, lcf, mct }) => [draft, displacement, km, lcb, lcf, mct]),
    ),
    lightship: asText(
      'Weight (t), LCG, TCG, VCG, From, To',
      hull?.lightship
        .filter(({ weight }) => weight)
        .map(({ weight, x, y, z, span = [] }) => [weight, x, y, z, ...span]),
    ),
    tanks: asText(
      'Name, Capacity (t), LCG, TCG, VCG, Bottom, FSM (t·m), Holds, Density',
      (booklet?.soundings ? [] : tanks).map((tank) => {
        const { name, capacity, x, y, zFull, zEmpty, freeSurface, holds, density } = tank;
        return [name, capacity, x, y, zFull, zEmpty, freeSurface, holds, density];
      }),
    ),
    soundings: asText('Tank, Sounding, Volume (m³), LCG, TCG, VCG, Inertia (m⁴)'),
    crossCurves: asText(
      `Draft, ${steps('KN', hull?.knAngles ?? [10, 20, 30, 40, 50, 60])}`,
      hull?.table.flatMap(({ draft, kn }) => (kn ? [[draft, ...kn]] : [])),
    ),
    requiredGm: asText(
      'Draft, GM',
      hull?.requiredGm?.map(({ draft, gm }) => [draft, gm]),
    ),
    floodingAngles: anglesText('Flooding angle', hull?.floodingAngles),
    deckEdgeAngles: anglesText('Deck-edge angle', hull?.deckEdgeAngles),
    windage: asText(
      'Draft, Area (m²), Centre, Underwater centre',
      hull?.windage?.map(({ draft, area, z, underwaterZ }) => [draft, area, z, underwaterZ]),
    ),
    bonjean: asText(`x, ${steps('Area at', [2, 4, 6, 8])}`),
    strengthLimits: limitsText(hull?.girder ? [] : hull?.sections),
    ...booklet,
  };
}
