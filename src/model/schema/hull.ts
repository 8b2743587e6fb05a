import * as z from 'zod';

const positive = z.number().positive();
const count = z.int().nonnegative();

const hydroRow = z.object({
  displacement: positive,
  draft: positive,
  km: z.number(),
  lcb: z.number(),
  lcf: z.number(),
  mct: positive.describe('Moment to change trim, t·m per cm'),
  lcg: z.tuple([z.number(), z.number()]).optional().describe('LCG allowed above the row before, up to this one'),
  kn: z.array(z.number()).optional().describe('Cross curves, one value for each of `knAngles`'),
});

const weight = z.object({ weight: z.number().nonnegative(), x: z.number(), y: z.number(), z: z.number() });

const section = z.object({
  x: z.number(),
  minShear: z.number(),
  maxShear: z.number(),
  maxBending: positive,
  buoyancy: z.array(z.number()).describe('Tonnes, one value for each row of the table'),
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
});

const tank = z.object({
  name: z.string(),
  holds: z.enum(['ballast', 'fuel', 'water', 'stores']).describe('`water` is fresh water'),
  capacity: positive,
  x: z.number(),
  y: z.number(),
  zEmpty: z.number(),
  zFull: z.number(),
  freeSurface: z.number().nonnegative().optional().describe('Free-surface moment when slack, t·m'),
  spread: z.array(z.object({ section: count, share: positive })).optional(),
});

/** What the stability booklet adds to a ship, beside her slots. */
export const hullFields = {
  tanks: z.array(tank),
  hydrostatics: hydrostatics.optional(),
};

export type HydroRow = z.infer<typeof hydroRow>;
export type PointWeight = z.infer<typeof weight>;
export type Section = z.infer<typeof section>;
export type Hydrostatics = z.infer<typeof hydrostatics>;
export type Tank = z.infer<typeof tank>;
