import { FileError } from '../fileError';
import type { CargoList } from '../source';
import type { Mapping } from './fields';
import type { Sheet } from './grid';
import { guessMapping, openQuestion } from './mapping';
import { readRows } from './rows';

/** Reads a load list with nobody to ask: whatever is unclear or unreadable is an error. */
export function readUnattended(sheets: readonly Sheet[], mapping: Mapping = guessMapping(sheets)): CargoList {
  const question = openQuestion(mapping);
  if (question && mapping.fields.filter(Boolean).length < 2) {
    throw new FileError(
      'this is no plan, ship, EDIFACT message or load list: no row has headings such as container, type, weight and pod',
      'line 1',
    );
  }
  if (question) throw new FileError(question, `row ${Math.max(1, mapping.headerRow + 1)}`);
  const { list, problems } = readRows(sheets, mapping);
  const [first] = problems;
  if (first)
    throw new FileError(
      first.reason + (problems.length > 1 ? ` (and ${problems.length - 1} more rows cannot be read)` : ''),
      first.place,
    );
  if (!list.entries.length)
    throw new FileError('there are no boxes under the headings', `row ${mapping.headerRow + 2}`);
  return list;
}
