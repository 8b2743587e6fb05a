import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { FileError } from '../formats/fileError';

async function whyNotWritable(path: string): Promise<string | undefined> {
  const folder = dirname(path);
  const [file, parent] = await Promise.all([path, folder].map((name) => stat(name).catch(() => undefined)));
  if (!path || file?.isDirectory() || /[\\/]$/.test(path)) return 'this is a folder, not a file';
  if (!parent?.isDirectory()) return `there is no folder ${folder}`;
  return access(file ? path : folder, constants.W_OK).then(
    () => undefined,
    () => `${file ? 'the file' : `the folder ${folder}`} cannot be written to`,
  );
}

/** Finds out before long work that its result could not be saved. It writes nothing. */
export async function checkWritable(path: string): Promise<void> {
  const reason = await whyNotWritable(path);
  if (reason) throw new FileError(reason, undefined, path);
}
