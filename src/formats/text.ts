import { codePageOf } from './codePages';
import { FileError } from './fileError';

/** UTF-16 without a byte-order mark shows itself by a zero in every other byte. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, at) => at % 2 === parity && byte === 0).length;
  if (zeros(1) > head.length / 3 && zeros(0) < 4) return 'utf-16le';
  return zeros(0) > head.length / 3 && zeros(1) < 4 ? 'utf-16be' : undefined;
}

/** What Windows-1252 has where Latin-1 has control characters. Node 20's decoder takes the one for the other. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A file that was patched in another editor has both encodings, so each run of high bytes is judged by itself. */
function decodeRun(run: string): string {
  const codes = [...run].map((character) =>
    character > '\xff' ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0),
  );
  const asUtf8 = new TextDecoder().decode(Uint8Array.from(codes));
  if (!asUtf8.includes('\ufffd')) return asUtf8;
  return codes.map((code) => WINDOWS_1252[code - 0x80] ?? String.fromCharCode(code)).join('');
}

/** No Western word has so many accents in a row; Cyrillic or Chinese that was read as Windows-1252 does. */
export const looksMisdecoded = (text: string): boolean => /[\xa1-\xff\u0152-\u02dc\u2020-\u2122]{4}/.test(text);

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = sniffUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A stray byte does not make a file of UTF-8 one of another code page.
    const lenient = new TextDecoder().decode(bytes.subarray(0, 1e6));
    const isPatched = (lenient.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 2 * (lenient.match(/\ufffd/g)?.length ?? 0);
    const codePage = isPatched ? undefined : codePageOf(bytes);
    if (codePage) return new TextDecoder(codePage).decode(bytes);
    return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\xff\u0100-\u2122]+/g, decodeRun);
  }
}

/** Reads UTF-8, UTF-16, an Asian or Cyrillic code page, or else Windows-1252. Drops byte-order marks and an old end-of-file mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeBytes(bytes).replaceAll('\ufeff', '');
  let end = text.length;
  while (end > 0 && '\x00\x1a'.includes(text[end - 1])) end--;
  if (text.slice(0, Math.min(end, 2000)).includes('\x00'))
    throw new FileError('this is neither text nor a spreadsheet');
  return text.slice(0, end);
}

export const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Drops the fields that hold nothing, so that equal boxes are equal objects, in memory as in JSON. */
export function compact<T extends object>(value: T): T {
  const holdsSomething = (field: unknown): boolean =>
    field !== undefined && field !== false && field !== '' && !(Array.isArray(field) && !field.length);
  const result = {} as T;
  for (const name in value) if (holdsSomething(value[name])) result[name] = value[name];
  return result;
}
