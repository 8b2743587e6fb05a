import { Inflate } from 'fflate';
import { FileError, quoted } from '../fileError';

const MAX_UNPACKED_BYTES = 300e6;
const STEP = 16_384;
const [END_OF_DIRECTORY, DIRECTORY_ENTRY, LOCAL_HEADER] = [0x06054b50, 0x02014b50, 0x04034b50];
const [STORED, DEFLATED] = [0, 8];

export const damaged = (detail: string): FileError =>
  new FileError(`the workbook is damaged (${detail}); ask its sender for another copy`);

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}

/** In steps, since the size that a file declares may lie. */
function inflated(packed: Uint8Array, room: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP) {
    try {
      inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    } catch {
      throw damaged('it cannot be unpacked');
    }
    if (size > room) throw new FileError(`the workbook unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB`);
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** The parts of a ZIP file, each held to its checksum: a flipped bit can change a weight and still unpack. */
export function checkedParts(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const nameAt = (at: number, length: number): string => new TextDecoder().decode(bytes.subarray(at, at + length));
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw damaged('it is cut short');

  const parts = new Map<string, Uint8Array>();
  let room = MAX_UNPACKED_BYTES;
  // ZIP64 keeps the directory's place in a record of its own, and a part's in its extra field.
  let at = long(end + 16) === 0xffffffff ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const name = nameAt(at + 46, short(at + 28));
    let wide = at + 46 + short(at + 28) - 4;
    const [, size, header] = [24, 20, 42].map((field) =>
      long(long(at + field) === 0xffffffff ? (wide += 8) : at + field),
    );
    if (long(header) !== LOCAL_HEADER || nameAt(header + 30, short(header + 26)) !== name)
      throw damaged(`its part ${quoted(name)} is lost`);
    if (short(at + 8) & 1) throw new FileError('the workbook is locked with a password');
    const start = header + 30 + short(header + 26) + short(header + 28);
    const packed = bytes.subarray(start, start + size);
    const method = short(at + 10);
    const part = method === DEFLATED ? inflated(packed, room) : packed;
    if ((method !== STORED && method !== DEFLATED) || crc32(part) !== long(at + 16))
      throw damaged(`its part ${quoted(name)} fails its checksum`);
    room -= part.length;
    if (room < 0) throw damaged('its parts overlap');
    parts.set(name, part);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  if (parts.size < short(end + 10) && short(end + 10) !== 0xffff) throw damaged('some of its parts are lost');
  return parts;
}
