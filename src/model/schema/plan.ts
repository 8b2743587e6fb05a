import * as z from 'zod';
import { boxSchema } from './box';
import { callHeader, parties } from './messages';
import { shipSchema } from './ship';

const positions = z.record(z.string(), z.string()).describe('Box key to slot: bay (3 digits), row (2), tier (2)');
const fillings = z.array(z.number().nonnegative()).describe("Tonnes, in the ship's order of tanks");
const priority = z.number().min(0).max(10);
const tonnes = z.number().nonnegative().optional();
const consumables = z.object({ fuel: tonnes, water: tonnes });
const time = z.iso.datetime({ local: true, precision: -1 }).describe('As 2030-01-31T18:00, all by one clock');

const leg = z.object({
  distance: z.number().positive().optional().describe('Nautical miles'),
  speed: z.number().positive().optional().describe('Knots'),
  ...consumables.shape,
});

const call = z.object({
  port: z.string().min(1),
  moves: positions.describe('Where the boxes loaded or restowed at this call stand when the ship leaves'),
  tanks: z
    .array(z.number().nonnegative().nullable())
    .optional()
    .describe('Tonnes by tank at departure; null or absent where they follow from the arrival and the bunkers'),
  eta: time.optional(),
  etd: time.optional(),
  leg: leg.optional().describe('The passage to this call, with the tonnes of fuel and fresh water that it uses'),
  bunkers: consumables.optional().describe('Tonnes of fuel and fresh water taken here'),
  leftAshore: z.record(z.string(), z.string()).optional().describe('Box key to the reason that Auto-plan gave'),
  proof: z
    .object({ objective: z.number().nullable(), bound: z.number().nullable() })
    .optional()
    .describe(
      'Cost and lower bound from the exact method or the benchmark rules, until the moves change; null where no legal plan was found',
    ),
  received: z.literal(true).optional().describe('The moves came with a stowage plan, and Auto-plan keeps them'),
  holdsWorked: z
    .array(z.string())
    .optional()
    .describe('A slot of each hold stack that those moves loaded. What was lifted off its cover is not known'),
  header: callHeader.optional(),
  maxDraft: z.number().positive().optional(),
  waterDensity: z.number().min(0.99).max(1.05).optional().describe("t/m³ in the port; sea water's where absent"),
  cranes: z.int().positive().max(20).optional(),
  craneIntensity: z
    .number()
    .min(1)
    .max(20)
    .optional()
    .describe('The target: all lifts, over those of the longest crane'),
  unlocked: z
    .literal(true)
    .optional()
    .describe('The ship has sailed from here, and the planner may change it all the same'),
  mark: z
    .object({ colour: z.string().regex(/^#[0-9a-f]{6}$/i), letter: z.string().min(1).max(2) })
    .optional()
    .describe("How this port's cargo is drawn"),
});

const limits = z.object({
  minGm: z.number(),
  maxGm: z.number().positive().optional(),
  trim: z.tuple([z.number(), z.number()]).optional().describe('Positive by the stern'),
  maxHeel: z.number().positive(),
});

const aims = z
  .object({ trim: z.number().optional(), gmMargin: z.number().nonnegative().optional() })
  .describe('What ballast aims for, inside the limits');

const otherWeight = z.object({
  name: z.string(),
  weight: z.number().describe('Negative for a cover that is landed, or a constant that is too high'),
  x: z.number(),
  y: z.number(),
  z: z.number(),
  span: z.tuple([z.number(), z.number()]).optional().describe('From aft to fore: the length that bears it'),
  load: z.int().nonnegative().optional().describe('The call that takes it on; absent if it arrives on board'),
  discharge: z.int().nonnegative().optional().describe('The call that lands it; absent if it stays'),
  from: z
    .enum(['tank-report', 'drafts'])
    .optional()
    .describe('A reported tank that the ship lacks, or a correction from observed drafts'),
});

const acceptance = z.object({
  fault: z.string().describe('Its rule, place and subject'),
  message: z.string().describe('The fault as it read when it was accepted'),
  excess: z.number().optional().describe('By how much the limit was then broken'),
  call: z.int().nonnegative().optional().describe('Absent for a fault of the stow, which travels with its boxes'),
  reason: z.string().min(1),
});

const priorities = z
  .object({ restows: priority, portStay: priority, ballast: priority, purity: priority })
  .describe('Weights for Auto-plan; 1 is normal');

export const planSchema = z.object({
  voyage: z.string(),
  ship: shipSchema,
  boxes: z.record(z.string(), boxSchema),
  arrival: z.object({ stow: positions, tanks: fillings }).describe('The ship as she reaches the first call'),
  calls: z.array(call).min(1),
  blocked: z.array(
    z.object({ slot: z.string(), by: z.string().optional().describe('Lost only while this box is on board') }),
  ),
  otherWeights: z.array(otherWeight).optional().describe('Stores, break-bulk, covers and the constant'),
  densities: z
    .array(z.number().positive().nullable())
    .optional()
    .describe("t/m³ by tank, where a report differs from the ship's own figure"),
  dailyUse: consumables.optional().describe('Tonnes a day at sea, for the legs that give no figure of their own'),
  accepted: z.array(acceptance).optional().describe('Faults that the planner has accepted'),
  limits,
  aims: aims.optional(),
  priorities,
  allocations: z
    .record(
      z.string(),
      z.object({
        teu: z.number().nonnegative(),
        tonnes: z.number().nonnegative().optional(),
        plugs: z.int().nonnegative().optional(),
      }),
    )
    .optional()
    .describe('By operator'),
  parties: parties.optional(),
  versions: z
    .array(z.object({ name: z.string(), calls: z.array(call) }))
    .optional()
    .describe('Named what-if versions of the calls'),
});

export type Positions = z.infer<typeof positions>;
export type Call = z.infer<typeof call>;
export type Leg = z.infer<typeof leg>;
export type Acceptance = z.infer<typeof acceptance>;
export type Limits = z.infer<typeof limits>;
export type OtherWeight = z.infer<typeof otherWeight>;
export type Priorities = z.infer<typeof priorities>;
export type Plan = z.infer<typeof planSchema>;
