import { FileError, quoted } from '../fileError';

/** A line of figures, under the heading that it follows. */
export class Line {
  constructor(
    readonly section: string,
    readonly words: string[],
    readonly number: number,
  ) {}

  fail(reason: string): never {
    throw new FileError(reason, `line ${this.number}`);
  }

  /** The first `count` words as numbers. */
  figures(count: number): number[] {
    if (this.words.length < count)
      this.fail(`${this.section} needs ${count} figures, but the line has ${this.words.length}`);
    return this.words.slice(0, count).map((word) => {
      const value = Number(word.replace(',', '.'));
      return Number.isFinite(value) ? value : this.fail(`${quoted(word)} is not a number`);
    });
  }
}

/** The research files share one layout: headings start with #, and figures are set apart by blanks. */
export function linesOf(text: string): Line[] {
  let section = '';
  return text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim();
    if (line.startsWith('#')) section = /^#+\s*([\w-]*)/.exec(line)![1].toLowerCase();
    return line && !line.startsWith('#') ? [new Line(section, line.split(/\s+/), index + 1)] : [];
  });
}
