import * as z from 'zod';

export const dangerousGoods = z.object({
  class: z.string(),
  un: z.string().optional(),
  subsidiary: z.array(z.string()).optional(),
  packingGroup: z.enum(['I', 'II', 'III']).optional(),
  flashpoint: z.number().optional().describe('°C'),
  ems: z.string().optional(),
  name: z.string().optional(),
  limited: z.boolean().optional().describe('Limited quantity: needs no segregation'),
  kept: z.array(z.string()).optional().describe('EDIFACT segments of this item that are written back as they came'),
});

/** What a stack's place in the ship means for dangerous goods. */
export const dgPlaceFields = {
  noDg: z.boolean().optional(),
};

export const dgShipFields = {
  quarters: z
    .array(z.object({ aftX: z.number(), foreX: z.number() }))
    .optional()
    .describe('Where the living quarters lie'),
};

export type DangerousGoods = z.infer<typeof dangerousGoods>;
