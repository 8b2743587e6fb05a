import * as z from 'zod';
import { dgPlaceFields, dgShipFields } from './dangerousGoods';
import { hullFields } from './hull';

const positive = z.number().positive();
const count = z.int().nonnegative();

const cell = z.object({
  tier: count.max(99),
  takes: z.array(z.enum(['fore', 'aft', '40', '45'])).describe('A 20 in the fore or aft end; a 40; a 45'),
  plugs: count.optional(),
  plugGuessed: z.literal(true).optional().describe('No file shows a plug here; it is only likely'),
  plugEnd: z.enum(['fore', 'aft']).optional().describe('The only end at which a 20 reaches the plug'),
});

const stack = z.object({
  bay: count.describe('The number of an entry of `bays`'),
  row: count.max(99),
  deck: z.boolean(),
  y: z.number(),
  base: z.number().describe('Height of the underside of the lowest cell'),
  hatch: z.string().optional().describe('Deck stacks stand on the cover that closes the hold stacks of the same name'),
  maxHeight: positive.optional(),
  maxHeightFore: positive.optional().describe('In place of `maxHeight` for the 20s at the fore end'),
  maxHeightAft: positive.optional().describe('In place of `maxHeight` for the 20s at the aft end'),
  max20: positive.optional().describe('Limit for the 20s of one end plus half of the long boxes'),
  max20Fore: positive.optional().describe('In place of `max20` at the fore end'),
  max20Aft: positive.optional().describe('In place of `max20` at the aft end'),
  max40: positive.optional().describe('Limit for the long boxes plus half of the 20s'),
  max45: positive.optional().describe('Limit for the 45s'),
  maxTotal: positive.optional(),
  ...dgPlaceFields,
  noPalletWide: z.boolean().optional(),
  hot: z.boolean().optional().describe('Next to the engine room or a heated tank'),
  cells: z.array(cell).min(1).describe('From the bottom up'),
});

const bay = z.object({
  number: count.max(998).describe('The 40 ft bay; its 20 ft bays are the numbers before and after'),
  x: z.number(),
  endOffset: z.number().nonnegative().describe('From the middle of the bay to the centre of a 20'),
  hold: count.optional().describe('Bays with different numbers have a bulkhead between them'),
});

const bridge = z.object({
  x: z.number(),
  eye: positive.describe('Height of the eye above the keel'),
  bowX: z.number(),
  lengthOverall: positive,
});

const lashing = z.object({
  gm: positive.optional().describe('The GM that the lashing is designed for; else worked out from period and beam'),
  rollAngle: positive.describe('Degrees, at that GM'),
  rollPeriod: positive.describe('Seconds, at that GM'),
  rollCentre: z.number(),
  lashedHeight: z.number().nonnegative().describe('Height above the stack base up to which rods hold the stack'),
  maxRacking: positive.describe('kN'),
  maxCorner: positive.describe('kN'),
  maxLifting: positive.optional().describe('kN; else 250'),
});

export const shipSchema = z.object({
  name: z.string(),
  imo: z.string().optional(),
  callSign: z.string().optional(),
  flag: z.string().optional().describe('The code of her flag state'),
  estimated: z
    .array(z.enum(['slots', 'geometry', 'hatches', 'hydrostatics', 'draft', 'lashing', 'plugs', 'design']))
    .describe('The parts of this profile that are guesses'),
  weightOrder: z
    .object({ hold: z.number().nonnegative().optional(), deck: z.number().nonnegative().optional() })
    .describe('Tonnes by which a cell may outweigh the one below; no value, no rule'),
  bays: z.array(bay).describe('From the bow'),
  stacks: z.array(stack),
  ...hullFields,
  ...dgShipFields,
  bridge: bridge.optional(),
  lashing: lashing.optional(),
  numbering: z
    .object({ rows: z.array(count.nullable()), firstDeckTier: count })
    .optional()
    .describe("How the research call files name this ship's cells: the row of each column, and the index of tier 82"),
});

export type Cell = z.infer<typeof cell>;
export type Stack = z.infer<typeof stack>;
export type Bay = z.infer<typeof bay>;
export type Bridge = z.infer<typeof bridge>;
export type Lashing = z.infer<typeof lashing>;
export type Ship = z.infer<typeof shipSchema>;
