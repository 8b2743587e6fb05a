import type { CallHeader } from '../../model/schema/messages';

/** What a message does to those before it. */
export type Purpose = 'original' | 'add' | 'change' | 'replace' | 'delete';

/** What one message says of itself, and of the call that it is for. */
export interface Header extends CallHeader {
  type: 'BAPLIE' | 'COPRAR' | 'MOVINS';
  purpose: Purpose;
  /** A COPRAR that lists what is to be discharged. */
  discharge?: boolean;
  sender?: string;
  /** Its own document number, and that of the message that it revises. */
  document?: string;
  revises?: string;
  /** When it was written. */
  written?: string;
  eta?: string;
  etd?: string;
  nextEta?: string;
  carrier?: string;
  carrierAgency?: string;
}
