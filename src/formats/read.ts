import { callReader, locationReader, vesselReader } from './benchmark/readers';
import { readBooklet } from './booklet/reader';
import { edifactReader } from './edifact/read';
import { FileError, inFile } from './fileError';
import { jsonReader } from './json/reader';
import { stafReader } from './profile/staf';
import { scheduleReader } from './schedule/reader';
import { checkSize, type Content, type InputFile, type Readable, type Reader, type Source } from './source';
import { readSubstances } from './substances/read';
import { isWorkbook, sheetsOf, type Sheet } from './table/grid';
import { readUnattended } from './table/reader';
import { tanstaReader } from './tansta/read';
import { decodeText } from './text';

/** Takes whatever no other reader knows. */
export const tableReader: Reader = {
  recognises: () => true,
  async read(file) {
    const sheets = await sheetsOf(file);
    return readKnownTables(sheets, file.name) ?? { kind: 'cargo', list: readUnattended(sheets) };
  },
};

/** A file goes to the first reader that recognises its content. */
const READERS: Reader[] = [
  jsonReader,
  tanstaReader,
  edifactReader,
  stafReader,
  vesselReader,
  callReader,
  locationReader,
  scheduleReader,
  tableReader,
];

export function recognise(input: InputFile): { file: Readable; reader: Reader } {
  checkSize(input.name, input.bytes.length);
  const text = isWorkbook(input.bytes) ? '' : decodeText(input.bytes);
  if (!isWorkbook(input.bytes) && !text.trim()) throw new FileError('the file is empty');
  const file = { ...input, text };
  return { file, reader: READERS.find((reader) => reader.recognises(file))! };
}

/** The tables that are no load list. */
export function readKnownTables(sheets: readonly Sheet[], name: string): Content | undefined {
  const substances = readSubstances(sheets, name);
  const pages = substances ? undefined : readBooklet(sheets, name);
  return pages ? { kind: 'booklet', pages } : substances;
}

export const readSource = (input: InputFile): Promise<Source> =>
  inFile(input.name, async () => {
    const { file, reader } = recognise(input);
    return { ...(await reader.read(file)), file: input.name };
  });
