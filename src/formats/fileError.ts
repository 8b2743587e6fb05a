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

  inFile(file: string): FileError {
    return new FileError(this.reason, this.place, this.file ?? file);
  }
}

/** Users' text, cut short and in quotes, for a message. */
export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
