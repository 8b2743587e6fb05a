import { groupBy } from '../../model/math';
import { whole } from '../../model/words';
import type { CharacterSet } from './characters';
import { fitted, type Version } from './directory';
import {
  parseSegment,
  part,
  segmentOf,
  segmentText,
  tagOf,
  TEXT_PARTS,
  TEXT_WIDTH,
  type Element,
  type Segment,
} from './syntax';
import { unreadIn } from './unread';

/** A segment as text, or nothing where there is none to write. */
export type Line = string | false | undefined;

/** A group's tags in their order, each with how often it may come. */
export type Layout = Record<string, number>;

/** What each segment holds, in a planner's words. */
const SUBJECTS: Record<string, string> = {
  ATT: 'DG attributes',
  COM: 'DG contacts',
  CTA: 'DG contacts',
  DGS: 'DG declarations',
  DIM: 'dimensions',
  DTM: 'dates',
  EQA: 'attached units',
  EQD: 'numbers or types',
  FTX: 'remarks',
  GDS: 'kinds of goods',
  GID: 'counts of packages',
  HAN: 'handling instructions',
  LOC: 'places',
  MEA: 'measurements',
  NAD: 'parties',
  RFF: 'references',
  RNG: 'temperature ranges',
  SEL: 'seals',
  TDT: 'ships and voyages',
  TMP: 'temperatures',
};

const subjectOf = (tag: string): string =>
  Object.hasOwn(SUBJECTS, tag) ? `${SUBJECTS[tag]} (${tag})` : `${tag} segments`;

export const present = (lines: readonly Line[]): string[] => lines.filter((line): line is string => Boolean(line));

const shortened = (line: string): string => line.replace(/(?<=^.{60}).+/su, '…');

const LOSSES = {
  dropped: 'Left out, since this message has no place for them',
  cut: 'Cut to what the directory allows',
  rounded: 'Rounded to three digits',
  reworded: 'Written as plain remarks, since the directory has no room for their codes',
};

/** Makes segments that one directory and one character set allow, and counts what they could not carry. */
export class Draft {
  private readonly lost = {
    dropped: [] as string[],
    cut: [] as string[],
    rounded: [] as string[],
    reworded: [] as string[],
  };
  private readonly unread: string[] = [];
  /** True once a character has had to be replaced. */
  private respelt = false;

  constructor(
    readonly version: Version,
    private readonly set: CharacterSet,
  ) {}

  lose(how: keyof typeof LOSSES, subject: string): void {
    this.lost[how].push(subject);
  }

  drop(tag: string, count = 1): undefined {
    for (let one = 0; one < count; one++) this.lose('dropped', subjectOf(tag));
  }

  /** Notes what came with the source and was never read into the plan. */
  lack(unread: readonly string[] = []): void {
    for (const line of unread) this.unread.push(line);
  }

  get losses(): string[] {
    const lines = (Object.keys(LOSSES) as (keyof typeof LOSSES)[]).flatMap((how) => {
      const counts = [...groupBy(this.lost[how], String)].map(([what, all]) => `${what} × ${whole(all.length)}`);
      return counts.length ? `${LOSSES[how]}: ${counts.join(', ')}.` : [];
    });
    const kinds = [...groupBy(this.unread, (line) => line.split('+')[0])].map(
      ([tag, all]) => `${subjectOf(tag)} × ${whole(all.length)}, as in ${shortened(all[0])}`,
    );
    if (kinds.length) lines.push(`Left out of what came in, since a plan has no field for them: ${kinds.join('; ')}.`);
    const respelt = `Characters that ${this.set.name} lacks are spelt in Latin letters, or replaced by "?". UTF-8 would keep them.`;
    return this.respelt ? [...lines, respelt] : lines;
  }

  spell(text: string): string {
    if (!/[^ -~]/.test(text)) return text;
    const clean = text.normalize().replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
    const spelt = this.set.spell(clean);
    this.respelt ||= spelt !== clean;
    return spelt;
  }

  segment(...elements: Element[]): string | undefined {
    const wanted = segmentOf(...elements).map((element) => element.map((value) => this.spell(value)));
    const allowed = fitted(wanted, this.version);
    if (!allowed) return this.drop(tagOf(wanted));
    if (wanted.some((element, at) => element.some((value, k) => value !== (allowed[at]?.[k] ?? ''))))
      this.lose('cut', subjectOf(tagOf(wanted)));
    return segmentText(...allowed);
  }

  /** Text in pieces that each fit a component. */
  pieces(text: string): string[] {
    return this.spell(text).match(new RegExp(`.{1,${TEXT_WIDTH[this.version]}}`, 'gsu')) ?? [];
  }

  /** As many FTX as the text needs. */
  text(qualifier: string, text: string): Line[] {
    const [pieces, lines] = [this.pieces(text), [] as Line[]];
    while (pieces.length) lines.push(this.segment('FTX', qualifier, '', '', pieces.splice(0, TEXT_PARTS)));
    return lines;
  }

  /** A segment of the source. What the directory has no such field for goes as plain text. */
  kept(line: string): Line[] {
    const segment: Segment = parseSegment(line);
    const [tag, qualifier] = [tagOf(segment), part(segment, 1)];
    const words = (...values: string[]): string => values.filter(Boolean).join(' ');
    const reworded = (as: string, values: string[]): Line[] => {
      this.lose('reworded', subjectOf(tag));
      return this.text(as, words(...values));
    };
    if (tag === 'HAN' && this.version === 2)
      return reworded('HAN', [qualifier, part(segment, 1, 3), ...segment.slice(2).flat()]);
    if (tag === 'GDS' && qualifier.length > 3) return reworded('AAA', segment.slice(1).flat());
    if (tag !== 'FTX') return [this.segment(...segment)];
    const text = segment[4] ?? [];
    if (!qualifier || qualifier.length > 3) return reworded('AAI', segment.slice(1).flat());
    const overlong = text.some((piece) => piece.length > TEXT_WIDTH[this.version]);
    if (!overlong) return [this.segment(...segment)];
    this.lack(unreadIn(segment));
    return this.text(qualifier, words(...text));
  }

  /** Puts a group's segments in order. Of too many with one tag, the first are kept. */
  arranged(lines: readonly Line[], layout: Layout): Map<string, string[]> {
    const byTag = groupBy(present(lines), (line) => line.slice(0, 3));
    for (const [tag, all] of byTag) this.drop(tag, all.splice(layout[tag] ?? 0).length);
    return new Map(Object.keys(layout).map((tag) => [tag, byTag.get(tag) ?? []]));
  }
}
