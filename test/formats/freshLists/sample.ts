import * as XLSX from '@e965/xlsx';
import type { Box } from '../../../src/model/types';

/**
 * A load list and what its sender means. All are model-typed and model-labelled, before a look at the reader.
 * @1, @2… stand for container numbers. A meaning is `[count*]port size tonnes` and the particulars, in the order of
 * `described`; H is a high cube, and over-dimensions are in centimetres.
 */
export interface Sample {
  name: string;
  bytes: Uint8Array;
  means: string[];
}

function containerNumber(serial: number) {
  const digits = String(410000 + serial * 1373);
  const sum = [31, 13, 21, 32, ...[...digits].map(Number)].reduce((total, value, at) => total + value * 2 ** at, 0);
  return `TCKU${digits}${(sum % 11) % 10}`;
}

const numbered = (typed: string) => typed.replace(/@(\d)/g, (_, serial) => containerNumber(Number(serial)));

/** Node can only decode the old code pages, so the way back is found by decoding every code. */
function encoded(typed: string, encoding: string) {
  if (encoding === 'utf-8') return Buffer.from(typed);
  if (encoding === 'utf-16le') return Buffer.from(`\ufeff${typed}`, 'utf16le');
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  for (let code = 0xfefe; code >= 0x80; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...typed].flatMap((letter) => (letter < '\x80' ? letter.charCodeAt(0) : codes.get(letter)!)));
}

/** In a .txt file, ¦ stands for a tab. */
export function text({ name, encoding = 'utf-8', typed, means }): Sample {
  return {
    name,
    means,
    bytes: encoded(numbered(typed.slice(1)).replaceAll('¦', '\t').replaceAll('\n', '\r\n'), encoding),
  };
}

/** Cells are parted by ¦; figures become number cells. A sheet is `{ typed, merges }`. */
export function workbook({ name, sheets, means }): Sample {
  const book = XLSX.utils.book_new();
  const cell = (typed: string) => (/^-?\d+(\.\d+)?$/.test(typed) ? Number(typed) : typed || null);
  for (const [title, { typed, merges = [] }] of Object.entries(sheets)) {
    const lines = numbered(typed.slice(1)).split('\n');
    const sheet = XLSX.utils.aoa_to_sheet(lines.map((line) => line.split('¦').map(cell)));
    sheet['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
    XLSX.utils.book_append_sheet(book, sheet, title);
  }
  const bookType = name.endsWith('.xls') ? 'biff8' : 'xlsx';
  return { name, means, bytes: new Uint8Array(XLSX.write(book, { type: 'array', bookType })) };
}

export function described(box: Box, port: string) {
  const sides = ['top', 'left', 'right', 'front', 'back'] as const;
  return [
    port,
    `${box.length}${box.height > 2.8 ? 'H' : ''}`,
    box.weight === null ? '?' : Number(box.weight.toFixed(2)),
    box.empty && 'empty',
    ...(box.dg ?? []).map((goods) => `dg:${goods.class}/${goods.un}`),
    box.reefer && `reefer:${box.temperature === undefined ? '?' : Number(box.temperature.toFixed(1))}`,
    ...sides.map((side) => box.oog?.[side] && `${side}:${Math.round(box.oog[side] * 100)}`),
    box.stow,
    box.awayFromHeat && 'cool',
  ]
    .filter(Boolean)
    .join(' ');
}

export const oneByOne = (means: string[]) =>
  means.flatMap((line) => {
    const [, count = 1, box] = /^(?:(\d+)\*)?(.*)$/.exec(line)!;
    return Array<string>(Number(count)).fill(box);
  });
