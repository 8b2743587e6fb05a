import * as z from 'zod';
import { dangerousGoods } from './dangerousGoods';

const excess = z.number().positive().optional();

const yardPlace = z.object({
  row: z.string(),
  slot: z.int().positive().describe('Counted from the quay end of the row'),
  tier: z.int().positive(),
});

const cargo = z.object({
  number: z.string().optional(),
  type: z.string().describe('The size-type code as the source gave it'),
  length: z.union([z.literal(20), z.literal(40), z.literal(45)]),
  height: z.number().positive(),
  weight: z.number().nonnegative().nullable().describe('Gross tonnes; null where unknown'),
  verified: z.boolean().optional().describe('The weight is a VGM'),
  declaredWeight: z.number().nonnegative().optional().describe('The unverified weight that came beside a VGM'),
  empty: z.boolean().optional(),
  status: z.string().optional().describe('EDIFACT equipment status: export, transhipment and so on'),
  reefer: z.boolean().optional().describe('Needs a plug'),
  temperature: z.number().optional().describe('Set point, °C'),
  temperatureRange: z.tuple([z.number(), z.number()]).optional(),
  dg: z.array(dangerousGoods).optional(),
  oog: z.object({ top: excess, left: excess, right: excess, front: excess, back: excess }).optional(),
  stow: z.enum(['deck', 'hold']).optional(),
  awayFromHeat: z.boolean().optional(),
  palletWide: z.boolean().optional(),
  operator: z.string().optional(),
  operatorAgency: z.string().optional().describe("Who gave the operator's code, where that is not BIC or SMDG"),
  loadTerminal: z.string().optional(),
  terminal: z.string().optional().describe('At the discharge port'),
  remarks: z.array(z.string()).optional(),
  attached: z.array(z.string()).optional().describe('Numbers of flats whose weight is part of this one'),
  breakBulk: z
    .object({
      length: excess,
      width: excess,
      height: excess,
      slots: z.array(z.string()).describe('The further slots that it covers'),
    })
    .optional(),
  forecast: z.boolean().optional(),
  yard: yardPlace.optional(),
  columns: z.record(z.string(), z.string()).optional().describe('Spreadsheet columns that are not interpreted'),
  kept: z.array(z.string()).optional().describe('EDIFACT segments that are written back as they came'),
  unread: z
    .array(z.string())
    .optional()
    .describe('What is left of EDIFACT segments that were read in part. Exports name it'),
});

export const boxSchema = cargo.extend({
  key: z.string().min(1),
  load: z.int().nonnegative().nullable().describe('Index of the call that loads it; null if it arrives on board'),
  discharge: z.int().nonnegative().describe('Index of the call that discharges it'),
  origin: z.string().optional().describe('Load port of a box that arrives on board'),
  locked: z.boolean().optional(),
  bundle: z.array(cargo).optional().describe('Further units that share its slot and travel with it'),
});

export type YardPlace = z.infer<typeof yardPlace>;
export type Cargo = z.infer<typeof cargo>;
export type Box = z.infer<typeof boxSchema>;
