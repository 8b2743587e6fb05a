import type { Parties } from '../../model/schema/messages';
import { FileError, quoted } from '../fileError';
import type { Output } from '../source';
import { setFor, UTF_8, type CharacterSet } from './characters';
import type { Version } from './directory';
import { Draft, present, type Line } from './draft';
import { partyProblem } from './parties';
import { segmentText } from './syntax';

export interface Envelope {
  /** UNH's message identifier. */
  identifier: string;
  version: Version;
  parties?: Parties;
  now: Date;
  /** Write UTF-8, which needs syntax 4, in place of a part of ISO 8859. */
  utf8?: boolean;
}

const UNNAMED = { sender: 'BAYPLAN', recipient: 'ALL' };

function party(role: keyof typeof UNNAMED, parties: Parties = {}): string[] {
  const id = parties[role]?.trim() || UNNAMED[role];
  const problem = partyProblem(id);
  if (problem) throw new FileError(`the ${role} ${quoted(id)} ${problem}`);
  return id.split(':');
}

/** `write` gives the segments of each message, and `stamp` is the time as CCYYMMDDHHMM. */
export function interchange(
  { identifier, version, parties, now, utf8 = false }: Envelope,
  write: (draft: Draft, stamp: string) => Line[][],
): Output {
  // The seconds tell apart the interchanges of one minute, which a receiver would take for duplicates.
  const reference = now.toISOString().replace(/\D/g, '').slice(0, 14);
  const stamp = reference.slice(0, 12);
  const [sender, recipient] = [party('sender', parties), party('recipient', parties)];
  const drafted = (set: CharacterSet): [Draft, string[]] => {
    const draft = new Draft(version, set);
    const messages = write(draft, stamp).map(present);
    const lines = messages.flatMap((body, at) => [
      `UNH+${at + 1}+${identifier}`,
      ...body,
      `UNT+${body.length + 2}+${at + 1}`,
    ]);
    return [draft, [...lines, `UNZ+${messages.length}+${reference}`]];
  };
  const whole = drafted(UTF_8);
  const text = [...sender, ...recipient, ...whole[1]].join('');
  const set = setFor(text, utf8);
  // Stand-ins change the length of a text, so it is laid out again.
  const [{ losses }, lines] = set.spell(text) === text ? whole : drafted(set);
  const date = stamp.slice(set.syntax < 4 ? 2 : 0, 8);
  const opening = segmentText('UNB', [set.name, set.syntax], sender, recipient, [date, stamp.slice(8)], reference);
  const unnamed = (['sender', 'recipient'] as const).filter((role) => !parties?.[role]?.trim());
  return {
    bytes: set.encode(`${[opening, ...lines].join("'\r\n")}'\r\n`),
    losses: [...losses, ...unnamed.map((role) => `No ${role} is given, so the file names ${UNNAMED[role]}.`)],
  };
}
