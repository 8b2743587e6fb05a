import * as z from 'zod';

const positive = z.number().positive();
const count = z.int().nonnegative();

const span = z.tuple([z.number(), z.number()]).describe('From aft to fore: the length that bears it');
const kn = z.array(z.number()).describe('Cross curves, one value for each of `knAngles`');

const hydroRow = z.object({
  displacement: positive,
  draft: positive,
  km: z.number(),
  lcb: z.number(),
  lcf: z.number(),
  mct: positive.describe('Moment to change trim, t·m per cm'),
  lcg: z.tuple([z.number(), z.number()]).optional().describe('LCG allowed above the row before, up to this one'),
  kn: kn.optional(),
  trimmed: z
    .array(z.object({ draft: z.number().describe('Amidships'), km: z.number(), lcb: z.number(), kn: kn.optional() }))
    .optional()
    .describe('The same displacement at each of `trims`'),
});

const weight = z.object({
  weight: z.number().nonnegative(),
  x: z.number(),
  y: z.number(),
  z: z.number(),
  span: span.optional(),
});

const strengthLimits = z.object({
  minShear: z.number().optional(),
  maxShear: z.number().optional(),
  maxBending: z.number().optional().describe('Hogging, and sagging too where that has no limit of its own'),
  maxSagging: z.number().optional(),
  maxTorsion: positive.optional(),
});

const station = strengthLimits.extend({ x: z.number(), harbour: strengthLimits.optional() });

const section = station.extend({
  minShear: z.number(),
  maxShear: z.number(),
  maxBending: positive,
  buoyancy: z.array(z.number()).describe('Tonnes, one value for each row of the table'),
});

const girder = z.object({
  aftEnd: z.number(),
  drafts: z.array(z.number()).min(2),
  stations: z
    .array(
      station.extend({ volumes: z.array(z.number()).describe('m³ aft to the station before, at each of `drafts`') }),
    )
    .min(2)
    .describe('From the stern'),
});

const angles = z
  .array(z.object({ trim: z.number(), points: z.array(z.tuple([z.number(), z.number()])).min(1) }))
  .min(1)
  .describe('By rising trim: degrees of heel by rising draft');

const windage = z.object({
  draft: z.number(),
  area: positive.describe('Of her side above the water, without deck cargo'),
  z: z.number().describe('Centre of that area'),
  underwaterZ: z.number().describe('Centre of her side below the water'),
});

const hydrostatics = z.object({
  aftX: z.number().describe('Aft perpendicular'),
  foreX: z.number().describe('Forward perpendicular'),
  table: z.array(hydroRow).min(2).describe('By rising displacement'),
  lightship: z.array(weight).min(1),
  sections: z.array(section).describe('From the bow; empty where strength is unknown'),
  knAngles: z.array(z.number()).optional(),
  requiredGm: z.array(z.object({ draft: positive, gm: z.number() })).optional(),
  maxTcg: positive.optional(),
  trims: z.array(z.number()).min(2).optional().describe('Rising'),
  girder: girder.optional().describe('Strength from Bonjean areas; `sections` is then a coarse copy for Auto-plan'),
  floodingAngles: angles.optional(),
  deckEdgeAngles: angles.optional(),
  windage: z.array(windage).min(1).optional().describe('By rising draft'),
  breadth: positive.optional(),
  depth: positive.optional(),
  bilgeKeelArea: z.number().nonnegative().optional(),
  summerDraft: positive.optional(),
  leastDraft: positive.optional().describe('At sea, amidships'),
  leastDraftFore: positive.optional(),
  leastDraftAft: positive.optional(),
});

const sounding = z.object({
  volume: z.number().nonnegative(),
  x: z.number(),
  y: z.number(),
  z: z.number(),
  inertia: z.number().nonnegative().optional().describe('Of the free surface, m⁴'),
});

const tank = z.object({
  id: z.string().optional().describe('Its number in the booklet'),
  name: z.string(),
  holds: z.enum(['ballast', 'fuel', 'water', 'stores', 'unknown']).describe('`water` is fresh water'),
  capacity: positive.describe('Tonnes, at its own density'),
  density: positive.optional(),
  densityAssumed: z.literal(true).optional(),
  x: z.number(),
  y: z.number(),
  zEmpty: z.number(),
  zFull: z.number(),
  freeSurface: z.number().nonnegative().optional().describe('Free-surface moment when slack, t·m'),
  spread: z.array(z.object({ section: count, share: positive })).optional(),
  span: span.optional(),
  soundings: z.array(sounding).min(2).optional().describe('By rising volume; the figures above are then a summary'),
});

const bookletTable = z.enum([
  'particulars',
  'hydrostatics',
  'lightship',
  'tanks',
  'soundings',
  'crossCurves',
  'requiredGm',
  'floodingAngles',
  'deckEdgeAngles',
  'windage',
  'bonjean',
  'strengthLimits',
]);

const booklet = z
  .partialRecord(bookletTable, z.string())
  .describe('The tables as they were given, with tabs between cells. `hydrostatics` and `tanks` are made from them');

/** What the stability booklet adds to a ship, beside her slots. */
export const hullFields = {
  tanks: z.array(tank),
  hydrostatics: hydrostatics.optional(),
  booklet: booklet.optional(),
};

export type HydroRow = z.infer<typeof hydroRow>;
export type PointWeight = z.infer<typeof weight>;
export type Section = z.infer<typeof section>;
export type Hydrostatics = z.infer<typeof hydrostatics>;
export type Tank = z.infer<typeof tank>;
export type Sounding = z.infer<typeof sounding>;
export type StrengthLimits = z.infer<typeof strengthLimits>;
export type Station = z.infer<typeof station>;
export type Girder = z.infer<typeof girder>;
export type Angles = z.infer<typeof angles>;
export type Windage = z.infer<typeof windage>;
export type BookletTable = z.infer<typeof bookletTable>;
export type Booklet = z.infer<typeof booklet>;
