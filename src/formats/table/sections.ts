import { proposalsFor } from './headings';
import type { Flag } from './row';
import { saysSum } from './tables';
import { statusOf } from './values/flags';
import type { Places } from './values/places';

/** What a title, or the name of a sheet, says of the rows under it. */
export interface Section {
  pol?: string;
  pod?: string;
  empty?: boolean;
  cancelled?: boolean;
  /** They repeat the list in sums. */
  recap?: boolean;
  flag?: Flag;
}

const SPECIAL = /^(?:(dg|imo|imdg|hazardous|dangerous)|oog|out of gauge)(?: (?:cargo|goods|units|containers))?$/i;

/** "POD: Hamburg", "POD Hamburg", or the two in cells of their own. */
function labelledPorts(texts: readonly string[], places: Places): Section {
  const parts = texts
    .flatMap((text) => text.split(/[:：]|\s{2,}|\s[/|-]\s|,\s(?=PO[LD])|(?<=\bPO[LD])\s|\s(?=PO[LD]\b)/i))
    .map((part) => part.trim())
    .filter(Boolean);
  const section: Section = {};
  parts.slice(0, -1).forEach((label, index) => {
    const [{ meaning, sure } = { meaning: undefined, sure: false }] = label.length < 30 ? proposalsFor(label) : [];
    const name = parts[index + 1].replace(/\s*\(\d.*$/, '');
    const isPort =
      places.find(name) ||
      (sure && /^\p{L}[\p{L} .]{1,30}$/u.test(name) && !proposalsFor(name).some((other) => other.sure));
    if ((meaning === 'pol' || (meaning === 'pod' && (sure || !/^port$/i.test(label)))) && isPort)
      section[meaning] ??= places.codeOf(name);
  });
  return section;
}

/** Undefined where the line is no title that is understood. A bare port is the discharge port. */
export function sectionOf(texts: readonly string[], places: Places): Section | undefined {
  const ports = labelledPorts(texts, places);
  if (ports.pol ?? ports.pod) return ports;
  if (texts.length !== 1) return undefined;
  const title = texts[0].replace(/^[\s*=#-]+|[\s*=#:-]+$/g, '');
  const status = title.length > 2 ? statusOf(title) : undefined;
  if (status === 'cancelled') return { cancelled: true };
  if (status === 'empty' || status === 'full') return { empty: status === 'empty' };
  const [, dangerous] = SPECIAL.exec(title) ?? [];
  if (SPECIAL.test(title)) return { flag: { topic: dangerous ? 'dg' : 'oog', field: 'remarks', text: texts[0] } };
  if (saysSum(title) && !/\d/.test(title)) return { recap: true };
  const name = title.replace(/^(to|for) /i, '');
  return places.find(name) ? { pod: places.codeOf(name) } : undefined;
}
