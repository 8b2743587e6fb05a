import { groupBy, sum } from '../../model/math';
import { contentOf } from './cells';
import { proposalsFor } from './headings';
import { countOf, figureOf, isBoxNumber, isLength, isType, most } from './looks';
import { saysSum, type Line, type Table } from './tables';
import { statusOf } from './values/flags';
import { unitIn } from './weights';

/** A column of a matrix: the counts or the weights of one type, or for one port. */
interface Across {
  column: number;
  key: string;
  status: string;
  isWeight: boolean;
}

/** Takes "40HC", "40HC empty", "Qty 40HC" and "40HC weight (t)" apart. */
function acrossOf(heading: string, column: number, isKey: (text: string) => boolean): Across | undefined {
  const words = heading.split(' ');
  if (words.length > 8) return undefined;
  for (let length = words.length; length > 0; length--)
    for (let start = 0; start + length <= words.length; start++) {
      const key = words.slice(start, start + length).join(' ');
      if (!isKey(key)) continue;
      const others = words.toSpliced(start, length);
      const status = others.find((word) => statusOf(word)) ?? '';
      const rest = others.filter((word) => word !== status).join(' ');
      const [{ meaning } = { meaning: undefined }] = proposalsFor(rest).slice(-1);
      const isWeight = meaning === 'weight' || meaning === 'vgm' || unitIn(rest) !== undefined;
      // Any other word stays with the type, where it is read or asked about.
      const isCount = !rest || proposalsFor(rest).some((proposal) => proposal.meaning === 'quantity');
      return { column, key: isWeight || isCount ? key : `${key} ${rest}`, status, isWeight };
    }
  return undefined;
}

/** A booking matrix, with types or ports as headings over counts, becomes a row for each count. Other tables stay. */
export function unpivoted(table: Table, isPort: (text: string) => boolean): Table {
  const { headings } = table;
  const cellsOf = (column: number): string[] =>
    table.lines
      .slice(0, 200)
      .map(({ cells }) => contentOf(cells[column]))
      .filter(Boolean);
  const find = (isKey: (text: string) => boolean): Across[] =>
    headings
      .flatMap((heading, column) => acrossOf(heading, column, isKey) ?? [])
      .filter(({ column }) => most(cellsOf(column), (text) => figureOf(text) !== undefined || /^x$/i.test(text)));
  const hasTypes = headings.some(
    (_, column) => cellsOf(column).length && most(cellsOf(column), (text) => /[a-z]/i.test(text) && isType(text)),
  );
  const hasPorts = headings.some(
    (heading) =>
      proposalsFor(heading).some(({ meaning }) => meaning === 'pod') &&
      !find(isPort).some(({ column }) => headings[column] === heading),
  );
  const byType = hasTypes ? [] : find((text) => isType(text) || isLength(text));
  const across = hasTypes && !hasPorts ? find(isPort).filter(({ key }) => isPort(key)) : byType;
  const counts = across.filter(({ isWeight }) => !isWeight);
  if (!counts.length) return table;

  const weights = groupBy(
    across.filter(({ isWeight }) => isWeight),
    ({ key, status }) => key + status,
  );
  const weightHeading = headings[across.find(({ isWeight }) => isWeight)?.column ?? -1];
  const isWeights = (heading: string): boolean =>
    proposalsFor(heading).some(({ meaning }) => meaning === 'weight' || meaning === 'vgm');
  const isSums = (heading: string): boolean =>
    (saysSum(heading) && !isWeights(heading)) || (Boolean(weightHeading) && isWeights(heading));
  const kept = [...headings.keys()].filter(
    (column) => !across.some((one) => one.column === column) && !isSums(headings[column]),
  );
  const countIn = ({ cells }: Line, { column }: Across): string => contentOf(cells[column]).replace(/^x$/i, '1');

  const lines = table.lines.flatMap((line): Line[] => {
    const common = kept.map((column) => line.cells[column] ?? '');
    const filled = counts.filter((one) => countIn(line, one) && countOf(countIn(line, one)) !== 0);
    if (!filled.length) return [{ ...line, cells: common }];
    const boxes = common.some((value) => isBoxNumber(String(value)))
      ? 1
      : sum(filled, (one) => countOf(countIn(line, one)) ?? 0);
    return filled.map((one) => {
      const weight = line.cells[weights.get(one.key + one.status)?.[0].column ?? -1] ?? '';
      return {
        ...line,
        cells: [...common, one.key, countIn(line, one), one.status, weight],
        ...(!weightHeading && { sharedBy: boxes }),
      };
    });
  });
  const added = [
    byType.length ? 'Type' : 'POD',
    'Quantity',
    'Status',
    weightHeading ? `Weight ${weightHeading.replace(across.find(({ isWeight }) => isWeight)!.key, '').trim()}` : '',
  ];
  return { ...table, isMatrix: true, headings: [...kept.map((column) => headings[column]), ...added], lines };
}
