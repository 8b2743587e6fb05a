import { maxOf } from '../../model/math';

const LONGEST_LINE = 400;
const isRule = (line: string): boolean => /^[\s=_*+-]*$/.test(line);
const isBoxLine = (line: string): boolean =>
  /[A-Z]{4} ?\d{7}|\b(20|22|40|42|45)['A-Z]/.test(line) && line.trim().split(/\s+/).length >= 3;

/** A list in an e-mail or a printout, whose columns are set off by blanks. Undefined for other text. */
export function alignedRows(text: string): string[][] | undefined {
  const lines = text.split(/\r\n?|\n/).map((line) => (isRule(line) ? '' : line.replaceAll('\t', ' ')));
  const first = lines.findIndex(isBoxLine);
  if (first < 0 || lines.some((line) => line.length > LONGEST_LINE)) return undefined;
  const above = lines.slice(0, first).findLast(Boolean) ?? '';
  const table = new Set([
    ...(/\S\s+\S+\s+\S/.test(above) && !/:\s*$/.test(above) ? [above] : []),
    ...lines.filter(isBoxLine),
  ]);
  const splitAtBlanks = (line: string): string[] => line.trim().split(/\s+/);
  const width = splitAtBlanks(lines[first]).length;
  if ([...table].every((line) => splitAtBlanks(line).length === width))
    return lines.map((line) => (table.has(line) ? splitAtBlanks(line) : [line]));

  // A column is a run of places at which some line has a letter.
  const inked = Array.from({ length: maxOf(table, (line) => line.length) }, () => ' ');
  for (const line of table) for (let at = 0; at < line.length; at++) if (line[at] !== ' ') inked[at] = 'x';
  const columns = [...inked.join('').matchAll(/x+( x+)*/g)];
  if (columns.length < 3) return undefined;
  return lines.map((line) =>
    table.has(line) ? columns.map(({ index, 0: run }) => line.slice(index, index + run.length)) : [line],
  );
}
