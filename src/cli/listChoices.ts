import { kebabCase } from 'es-toolkit';
import { FileError, quoted } from '../formats/fileError';
import { FIELDS, valueKey, type Choices, type Field, type Meaning } from '../formats/table/fields';

/** The flags of `withListFlags`, as the command has parsed them. */
export interface ListFlags extends Pick<Choices, 'sheet' | 'headerRow' | 'pod' | 'weightOf'> {
  column?: string[];
  value?: string[];
  weightUnit?: Choices['unit'];
}

function meaningOf(word: string, flag: string): Meaning {
  const meanings = [...Object.keys(FIELDS), 'note'] as Meaning[];
  const meaning = meanings.find((name) => name.toLowerCase() === word.replace(/[-_ ]/g, '').toLowerCase());
  if (!meaning)
    throw new FileError(
      `${quoted(word)} is no meaning of a column; choose from ${meanings.map(kebabCase).join(', ')}`,
      flag,
    );
  return meaning;
}

/** The last = parts the two, since a heading or a cell may have one of its own. */
function parts(text: string, shape: RegExp, flag: string, example: string): string[] {
  const found = shape.exec(text);
  if (!found) throw new FileError(`${quoted(text)} must have the form ${example}`, flag);
  return found.slice(1);
}

export function choicesOf({ sheet, headerRow, pod, weightOf, weightUnit, column, value }: ListFlags): Choices {
  const columns = column?.map((text) => {
    const [heading, meaning] = parts(text, /^(.+)=(.+)$/s, '--column', 'Ziel=pod');
    return [heading, meaningOf(meaning, '--column')];
  });
  const values = value?.map((text) => {
    const [field, cell, read] = parts(text, /^([^:]+):(.+)=(.*)$/s, '--value', 'type:40XY=45G1');
    return [valueKey(meaningOf(field, '--value') as Field, cell), read.trim()];
  });
  return {
    sheet,
    headerRow,
    pod,
    weightOf,
    unit: weightUnit,
    columns: columns && Object.fromEntries(columns),
    values: values && Object.fromEntries(values),
  };
}
