import { damaged } from './zip';

// An XLS workbook is a run of records, each a type, a length and its data.

const STARTS = [0x0809, 0x0409, 0x0209, 0x0009];
const END = 0x000a;
/** The sheets' names, the password mark, the code page, the shared texts and their continuations. */
const OF_THE_BOOK = [0x0085, 0x002f, 0x0042, 0x00fc, 0x003c];
/** Numbers, texts, truth values and merged ranges, also in the forms of the oldest versions. */
const CELLS = [0x0203, 0x027e, 0x00bd, 0x0204, 0x00fd, 0x00d6, 0x0205, 0x00e5, 0x0002, 0x0003, 0x0004, 0x0005];
/** A formula comes with its result, or is followed by it if that is text. */
const FORMULAS = [0x0006, 0x0206, 0x0406, 0x0207, 0x0007];
const NEEDED = new Set([...STARTS, END, ...OF_THE_BOOK, ...CELLS, ...FORMULAS]);
/** An index of rows, which the library steps over unread. */
const IGNORED = 0x00d7;

const LONGEST = 8224;
/** A number, a short number, a shared text and a blank cell. */
const FIXED_LENGTHS: Record<number, number> = { 0x0203: 14, 0x027e: 10, 0x00fd: 10, 0x0201: 6 };

/**
 * A copy of a workbook's records in which only the cells count. The library believes any count that it finds in a
 * drawing, a link or a style, and after one wrong length it finds such records everywhere.
 */
export function checkedRecords(stream: ArrayLike<number>): Uint8Array {
  const bytes = Uint8Array.from(stream);
  const view = new DataView(bytes.buffer);
  const startsPart = (at: number): boolean => at + 4 <= bytes.length && STARTS.includes(view.getUint16(at, true));
  let [at, depth] = [0, 0];
  while (depth > 0 || startsPart(at)) {
    if (at + 4 > bytes.length) throw damaged('its records are out of step');
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (length > LONGEST || length !== (FIXED_LENGTHS[type] ?? length)) throw damaged('a record has a wrong length');
    if (STARTS.includes(type)) depth++;
    else if (type === END) depth--;
    else if (!NEEDED.has(type)) view.setUint16(at, IGNORED, true);
    at += 4 + length;
  }
  if (!at) throw damaged('it has no records');
  return bytes.subarray(0, at);
}
