import { readFile, stat, writeFile } from 'node:fs/promises';
import { assemble } from '../formats/assemble/assemble';
import { FileError } from '../formats/fileError';
import { readSource } from '../formats/read';
import { checkSize, type Source } from '../formats/source';
import { withShip } from '../model/edits';
import type { Plan } from '../model/types';
import { withEstimatedHydrostatics } from '../stability/design/estimate';

export interface InputOptions {
  rotation?: string[];
  estimate?: boolean;
}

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

/** Text from a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ');
export const tell = (text: string): void => console.error(printable(text));

async function readPath(name: string): Promise<Source> {
  checkSize(name, (await stat(name).catch(asFileError(name))).size);
  return readSource({ name, bytes: await readFile(name).catch(asFileError(name)) });
}

export async function openPlan(paths: readonly string[], { rotation, estimate }: InputOptions): Promise<Plan> {
  const sources: Source[] = [];
  for (const path of paths) sources.push(await readPath(path));
  const { plan, notes } = assemble(sources, { rotation });
  for (const note of notes) tell(`Note: ${note}`);
  return estimate && !plan.ship.hydrostatics ? withShip(plan, withEstimatedHydrostatics(plan.ship)) : plan;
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
