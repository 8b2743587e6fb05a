/** Input that cannot be used. The message names the file, the place and the cause. */
export class FileError extends Error {
  constructor(
    readonly reason: string,
    readonly place?: string,
    readonly file?: string,
  ) {
    super([[file, place].filter(Boolean).join(', '), reason].filter(Boolean).join(': '));
    this.name = 'FileError';
  }
}

/** Users' text, cut short and in quotes, for a message. */
export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** Runs a step of reading, which may be asynchronous, and puts the file's name on whatever it finds wrong. */
export function inFile<T>(file: string, step: () => T): T {
  const named = (error: unknown): never => {
    throw error instanceof FileError ? new FileError(error.reason, error.place, error.file ?? file) : error;
  };
  try {
    const result = step();
    return result instanceof Promise ? (result.catch(named) as T) : result;
  } catch (error) {
    return named(error);
  }
}
