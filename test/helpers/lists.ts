import { utils, write } from '@e965/xlsx';
import { readSource } from '../../src/formats/read';
import { file } from './files';

export const [A, B, C] = ['BPKU2000009', 'BPKU2000014', 'BPKU2000020'];

export const listOf = async (content, choices) => (await readSource(file('list', content), { choices })).list;
export const boxesOf = async (content, choices) =>
  (await listOf(content, choices)).entries.map(({ cargo, place: _place, ...rest }) => ({ ...cargo, ...rest }));
export const warningsOf = async (content, choices) => (await listOf(content, choices)).warnings.join('\n');

/** A list of one box with further columns, parted by semicolons. */
export const oneBox = (headings, cells, type = '42G1') =>
  `Container;Type;Weight (kg);POD;${headings}\n${A};${type};24000;DEHAM;${cells}`;

/** A sheet is its rows, or `{ rows, merges }` with ranges such as A1:A2. */
export function workbook(sheets, bookType = 'xlsx', compression = true) {
  const book = utils.book_new();
  for (const [name, { merges = [], ...given }] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(given.rows ?? sheets[name]);
    sheet['!merges'] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: 'buffer', bookType, compression });
}
