import * as z from 'zod';

const packingGroup = z.enum(['I', 'II', 'III']).optional();
const groups = z.array(z.int().positive()).optional().describe('IMDG segregation groups: 1 is acids, 18 alkalis');

/** A row of a list of substances. A UN number may have several, by packing group or by name. */
const listEntry = z.object({
  name: z.string().optional(),
  class: z.string(),
  subsidiary: z.array(z.string()).optional(),
  packingGroup,
  category: z.string().optional().describe('Stowage category: A to E, or 01 to 05 for explosives'),
  codes: z.array(z.string()).optional().describe('SW and SG codes of the IMDG Code; others as the list wrote them'),
  groups,
});

export const dangerousGoods = z.object({
  class: z.string(),
  un: z.string().optional(),
  subsidiary: z.array(z.string()).optional(),
  packingGroup,
  groups,
  flashpoint: z.number().optional().describe('°C'),
  ems: z.string().optional(),
  name: z.string().optional(),
  netWeight: z.number().nonnegative().optional().describe('Tonnes'),
  reference: z.string().optional().describe("The carrier's reference for this item"),
  limited: z.boolean().optional().describe('Limited quantity: needs no segregation'),
  listed: z
    .object({ un: z.string(), entries: z.array(listEntry) })
    .optional()
    .describe('What a list of substances says of this UN number; no entries where it lacks the number'),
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
  dgPermits: z
    .array(
      z.object({
        bay: z.int().nonnegative(),
        deck: z.boolean(),
        classes: z.array(z.string()).describe('`1` is all explosives but 1.4S; `3<23` has a flashpoint under 23 °C'),
      }),
    )
    .optional()
    .describe('The document of compliance: the classes that a bay may carry, on deck or in the hold'),
};

export type DangerousGoods = z.infer<typeof dangerousGoods>;
export type ListEntry = z.infer<typeof listEntry>;
