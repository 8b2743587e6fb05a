import { damaged } from './zip';

const HEADER_ENTRIES = 109;
const ENTRY_BYTES = 128;

/** Chains that run in a circle, or into each other, keep a reader going for ever. */
function checkChains(next: readonly number[]): void {
  const followers = next.filter((sector) => sector >= 0);
  const reached = new Set(followers);
  if (reached.size < followers.length) throw damaged('its sectors are tangled');
  let walked = 0;
  for (const first of next.keys())
    if (!reached.has(first))
      for (let sector = first; sector >= 0 && sector < next.length; sector = next[sector]) walked++;
  if (walked < next.length) throw damaged('its sectors run in a circle');
}

/** Checks the skeleton of an XLS file, which has no checksums: its table of sectors and its tree of streams. */
export function checkCompound(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int = (at: number): number => view.getInt32(at, true);
  const size = 2 ** view.getUint16(30, true);
  if (size !== 512 && size !== 4096) throw damaged('its header is wrong');
  const sectors = Math.ceil(bytes.length / size) - 1;
  const intsOf = (sector: number): number[] =>
    Array.from({ length: size / 4 }, (_, index) => int((sector + 1) * size + 4 * index));

  const tables = Array.from({ length: HEADER_ENTRIES }, (_, index) => int(76 + 4 * index));
  for (let sector = int(68); sector >= 0 && int(72) > 0; sector = tables.pop()!) {
    if (tables.length > sectors + HEADER_ENTRIES) throw damaged('its sectors run in a circle');
    tables.push(...intsOf(sector));
  }
  const next = tables
    .filter((sector) => sector >= 0)
    .slice(0, Math.ceil(sectors / (size / 4)))
    .flatMap(intsOf)
    .slice(0, sectors);
  if (next.some((sector) => sector >= sectors)) throw damaged('it is cut short');
  checkChains(next);

  const chain = (first: number): number[] => {
    const found = [];
    for (let sector = first; sector >= 0; sector = next[sector]) found.push(sector);
    return found;
  };
  const small = chain(int(60)).flatMap(intsOf);
  // Some writers fill the rest of this table with zeros.
  checkChains(small.slice(0, small.findLastIndex((sector) => sector !== 0) + 1));
  const entries = chain(int(48)).flatMap((sector) =>
    Array.from({ length: size / ENTRY_BYTES }, (_, index) => (sector + 1) * size + index * ENTRY_BYTES),
  );
  const links = entries
    .filter((at) => bytes[at + 66] !== 0)
    .flatMap((at) => [int(at + 68), int(at + 72), int(at + 76)])
    .filter((link) => link !== -1);
  if (links.some((link) => link <= 0 || link >= entries.length) || new Set(links).size < links.length)
    throw damaged('its directory is tangled');
}
