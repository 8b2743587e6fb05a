import { callReader, locationReader, vesselReader } from './benchmark/readers';
import { readBooklet } from './booklet/reader';
import { edifactReader } from './edifact/read';
import { FileError, inFile } from './fileError';
import { jsonReader } from './json/reader';
import { stafReader } from './profile/staf';
import { scheduleReader } from './schedule/reader';
import { checkCalls, checkSize, type Content, type InputFile, type Reader, type Source } from './source';
import { readSubstances } from './substances/read';
import type { Choices } from './table/fields';
import { isWorkbook, sheetsOf, type Guard, type Sheet } from './table/grid';
import { readUnattended } from './table/reader';
import { isLoadList } from './table/sheets';
import { tanstaReader } from './tansta/read';
import { decodeText } from './text';

/** A file goes to the first reader that recognises its content. What none knows is taken for a table. */
const READERS: Reader[] = [
  jsonReader,
  tanstaReader,
  edifactReader,
  stafReader,
  vesselReader,
  callReader,
  locationReader,
  scheduleReader,
];

export interface ReadOptions {
  /** Answers to a load list's questions. */
  choices?: Choices;
  guard?: Guard;
}

/** A load list comes as its sheets, since there may be questions to ask before it is read. */
export async function readContent(
  input: InputFile,
  guard?: Guard,
): Promise<Content | { kind: 'list'; sheets: Sheet[] }> {
  checkSize(input.name, input.bytes.length);
  const text = isWorkbook(input.bytes) ? '' : decodeText(input.bytes);
  if (!isWorkbook(input.bytes) && !text.trim()) throw new FileError('the file is empty');
  const file = { ...input, text };
  const reader = READERS.find(({ recognises }) => recognises(file));
  if (reader) return withinCaps(await reader.read(file));
  const sheets = await sheetsOf(file, guard);
  if (isLoadList(sheets)) return { kind: 'list', sheets };
  const substances = readSubstances(sheets, input.name);
  const pages = substances ? undefined : readBooklet(sheets, input.name);
  return substances ?? (pages ? { kind: 'booklet', pages } : { kind: 'list', sheets });
}

/** A box on board may come from any port, but one that is still to be loaded makes a call of it. */
export function withinCaps(content: Content): Content {
  if (content.kind === 'plan') checkCalls(content.plan.calls.length);
  if (content.kind !== 'cargo') return content;
  const ports = new Set<string | undefined>();
  for (const { entries, wholeShip } of [content.list, ...(content.list.following ?? [])])
    for (const { pol, pod } of entries) ports.add(pod).add(wholeShip ? undefined : pol);
  ports.delete(undefined);
  checkCalls(ports.size);
  return content;
}

export const readSource = (input: InputFile, options?: ReadOptions): Promise<Source> =>
  inFile(input.name, async () => {
    const content = await readContent(input, options?.guard);
    if (content.kind !== 'list') return { ...content, file: input.name };
    return {
      ...withinCaps({ kind: 'cargo', list: await readUnattended(content.sheets, options?.choices) }),
      file: input.name,
    };
  });
