import * as z from 'zod';

const text = z.string().optional();
const time = z.iso.datetime({ local: true, precision: -1 }).optional();

export const parties = z
  .object({
    sender: text,
    recipient: text,
    carrier: text,
    carrierAgency: text.describe("Who gave the carrier's code, where that is not BIC or SMDG: 166 for a SCAC code"),
  })
  .describe('For the headers of EDIFACT messages');

export const callHeader = z
  .object({
    voyageIn: text.describe("The voyage that she arrives on, where it is not simply the plan's"),
    voyageOut: text.describe('The voyage that she loads for'),
    arrived: time,
    sailed: time,
    terminal: text,
    remarks: z.array(z.string()).optional(),
    unread: z
      .array(z.string())
      .optional()
      .describe('Segments, or what is left of them, that no field holds. Exports name them'),
  })
  .describe('What the headers of EDIFACT messages said of this call');

export type Parties = z.infer<typeof parties>;
export type CallHeader = z.infer<typeof callHeader>;
