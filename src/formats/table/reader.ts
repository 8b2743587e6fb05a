import { FileError, quoted } from '../fileError';
import { loadPorts } from '../ports';
import type { CargoList } from '../source';
import { valueKey, type Answer, type Choices } from './fields';
import type { Sheet } from './grid';
import { readList } from './list';

const MOST_QUESTIONS = 8;

const forShell = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** The flag of the command that answers a question. */
function flagFor(answer: Answer): string {
  switch (answer.by) {
    case 'column':
      return answer.heading === undefined
        ? `--column 'HEADING=${answer.field}'`
        : `--column ${forShell(`${answer.heading}=MEANING`)}, or keep it as text with --column ${forShell(`${answer.heading}=note`)}`;
    case 'value': {
      const flag = (meaning: string): string =>
        `--value ${forShell(`${valueKey(answer.field, answer.text)}=${meaning}`)}`;
      if (!answer.example) return `${flag('')} to pass over it`;
      return `${flag('MEANING')}, such as ${answer.example}${answer.mayBeNote ? '; nothing after the = keeps it as text' : ''}`;
    }
    case 'pod':
      return "--column 'HEADING=pod', or --pod PORT for all boxes";
    case 'unit':
      return '--weight-unit kg, t or lb';
    case 'weightOf':
      return '--weight-of box or row';
    case 'sheet':
      return '--sheet NAME to read one sheet alone';
  }
}

/** Reads a load list with nobody to ask: a question is an error, which names the flag that answers it. */
export async function readUnattended(sheets: readonly Sheet[], choices: Choices = {}): Promise<CargoList> {
  const { list, questions, main, strayColumns } = readList(sheets, await loadPorts(), choices);
  const [first] = questions;
  if (first && !list.entries.length && Object.keys(main.at).length < 2 && !choices.columns)
    throw new FileError(
      'this is no plan, ship, EDIFACT message or load list, nor a table of a stability booklet: no row has headings such as container, type, weight and pod',
      'line 1',
    );
  const stray = strayColumns.map((name) => `There is no column ${quoted(name)} to give a meaning`);
  if (first) {
    const lines = questions.slice(0, MOST_QUESTIONS).map(({ place, reason, answer, rows = 1 }, index) => {
      const more = rows > 1 && answer?.by === 'value' ? ` (in ${rows} rows)` : '';
      return `${index ? `  ${place}: ` : ''}${reason}${more}${answer ? `. Answer with ${flagFor(answer)}` : ''}`;
    });
    const rest = questions.length > MOST_QUESTIONS ? [`  And ${questions.length - MOST_QUESTIONS} more.`] : [];
    throw new FileError([...lines, ...rest, ...stray].join('\n'), first.place);
  }
  if (!list.entries.length && !list.withdrawn?.length)
    throw new FileError('there are no boxes under the headings', `row ${main.table.headerRow + 1}`);
  return { ...list, warnings: [...stray, ...list.warnings] };
}
