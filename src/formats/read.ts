import { callReader, locationReader, vesselReader } from './benchmark/readers';
import { edifactReader } from './edifact/read';
import { FileError, inFile } from './fileError';
import { jsonReader } from './json/reader';
import { stafReader } from './profile/staf';
import { scheduleReader } from './schedule/reader';
import { checkSize, type InputFile, type Readable, type Reader, type Source } from './source';
import { isWorkbook } from './table/grid';
import { tableReader } from './table/reader';
import { decodeText } from './text';

/** A file goes to the first reader that recognises its content. */
const READERS: Reader[] = [
  jsonReader,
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

export const readSource = (input: InputFile): Promise<Source> =>
  inFile(input.name, async () => {
    const { file, reader } = recognise(input);
    return { ...(await reader.read(file)), file: input.name };
  });
