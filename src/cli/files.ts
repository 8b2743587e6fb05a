import { readFile, stat, writeFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { assemble } from '../formats/assemble/assemble';
import { EXPORTS, type ExportFormat } from '../formats/exportList';
import { FileError } from '../formats/fileError';
import { portsFor } from '../formats/ports';
import { readSource, type ReadOptions } from '../formats/read';
import { checkSize, type Source } from '../formats/source';
import type { Plan } from '../model/types';
import { estimating, withEstimates, type EstimateOptions } from './estimate';
import { choicesOf, type ListFlags } from './listChoices';
import { timeLimit } from './timeLimit';

export interface InputOptions extends EstimateOptions, ListFlags {
  rotation?: string[];
}

/** The largest workbook that may be opened takes about half of this. */
const WORKBOOK_SECONDS = 60;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
};

function asFileError(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error instanceof FileError
      ? error
      : new FileError(REASONS[error.code ?? ''] ?? error.message, undefined, file);
  };
}

export const endingOf = (path: string): string => extname(path).slice(1).toLowerCase();

/** Text from a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');
export const tell = (text: string): void => console.error(printable(text));

async function readPath(name: string, options: ReadOptions): Promise<Source> {
  checkSize(name, (await stat(name).catch(asFileError(name))).size);
  return readSource({ name, bytes: await readFile(name).catch(asFileError(name)) }, options);
}

export async function openPlan(paths: readonly string[], flags: InputOptions): Promise<Plan> {
  const { rotation } = flags;
  const options = { choices: choicesOf(flags), guard: timeLimit(WORKBOOK_SECONDS) };
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readPath(path, options));
  const { plan, notes, rotationProposed } = assemble(sources, {
    rotation,
    ports: await portsFor(sources),
    standing: estimating(flags),
  });
  if (rotationProposed)
    tell(
      `Note: the rotation is proposed from the stowage; --rotation changes it: ${plan.calls.map(({ port }) => port)}`,
    );
  for (const note of notes) tell(`Note: ${note}`);
  return withEstimates(plan, flags);
}

/** Refuses a name that belies the format, and writing over an input that cannot be written back whole. */
export function checkOutput(path: string, format: ExportFormat, inputs: readonly string[]): void {
  const [given, { ending, label }] = [endingOf(path), EXPORTS[format]];
  if (given !== ending && Object.values(EXPORTS).some((other) => other.ending === given))
    throw new FileError(`the output is ${label}, so its name cannot end in .${given}`, undefined, path);
  if ((given !== 'json' || format !== 'json') && inputs.some((input) => resolve(input) === resolve(path)))
    throw new FileError('this is one of the input files; write to another name', undefined, path);
}

export const save = (path: string, content: Uint8Array | string): Promise<void> =>
  writeFile(path, content).catch(asFileError(path));

/** Of two calls at a port, `SGSIN:2` names the second. */
export function findCall(plan: Plan, name: string): number {
  const [, port, visit = '1'] = /^(.*?)(?::(\d+))?$/s.exec(name)!;
  const call = [...plan.calls.keys()].filter((index) => plan.calls[index].port.toUpperCase() === port.toUpperCase())[
    Number(visit) - 1
  ];
  if (call === undefined)
    throw new FileError(
      `there is no call at ${name}; the rotation is ${plan.calls.map((one) => one.port).join(', ')}`,
      '--call',
    );
  return call;
}
