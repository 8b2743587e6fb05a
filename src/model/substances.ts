import type { Box, Cargo, DangerousGoods, ListEntry, Plan } from './types';

/** A planner's list of substances. It is no part of a plan: what it says of the cargo is copied onto the cargo. */
export interface SubstanceList {
  /** Of the file that it came from. */
  name: string;
  /** By UN number, in four digits. */
  entries: Record<string, ListEntry[]>;
}

/** Four digits, however it was written. Files fill an unknown number with zeros. */
export function unNumber(text: string | undefined): string | undefined {
  const digits = /^(?:UN)?[\s.-]*(\d{1,4})$/i.exec(text?.trim() ?? '')?.[1];
  return Number(digits) ? digits!.padStart(4, '0') : undefined;
}

/** `1.4G` is division 1.4 of compatibility group G. The division is empty where the text is no class. */
export function parseClass(text: string): { division: string; letter?: string } {
  const [, main = '', part = '', letter] = /^([1-9])(?:[.,]?(\d))?\s*([A-S]\b)?/.exec(text.trim().toUpperCase()) ?? [];
  const divided = part !== '' && part !== '0' && '12456'.includes(main);
  return { division: divided ? `${main}.${part}` : main, letter: main === '1' ? letter : undefined };
}

/** Whether a list's class is the one declared, or a division of it. */
export function agreesWith(entry: ListEntry, declared: string): boolean {
  const [listed, stated] = [parseClass(entry.class), parseClass(declared)];
  return (
    (listed.division.startsWith(stated.division) || stated.division.startsWith(listed.division)) &&
    (!listed.letter || !stated.letter || listed.letter === stated.letter)
  );
}

/** Whether a list has been asked about the item's UN number, which may have been changed since. */
export const wasLookedUp = (item: DangerousGoods): boolean =>
  item.listed !== undefined && item.listed.un === unNumber(item.un);

/** The rows of the list that the item may be, as far as its class, packing group and labels tell. */
export function entriesOf(item: DangerousGoods): ListEntry[] {
  const clues: ((entry: ListEntry) => boolean)[] = [
    (entry) => agreesWith(entry, item.class),
    (entry) => !item.packingGroup || !entry.packingGroup || entry.packingGroup === item.packingGroup,
    (entry) => (item.subsidiary ?? []).every((label) => entry.subsidiary?.includes(label)),
  ];
  return clues.reduce(
    (entries, fits) => (entries.some(fits) ? entries.filter(fits) : entries),
    wasLookedUp(item) ? item.listed!.entries : [],
  );
}

function lookUp(item: DangerousGoods, list: SubstanceList): DangerousGoods {
  const un = unNumber(item.un);
  if (!un) return item;
  const entries = list.entries[un] ?? [];
  // A short list of a company's own leaves alone what a fuller one has said of other numbers.
  if (!entries.length && wasLookedUp(item)) return item;
  const only = entries.every((entry) => entry.class === entries[0].class) ? entries[0]?.class : undefined;
  const next = { ...item, class: item.class || (only ?? ''), listed: { un, entries } };
  return JSON.stringify(next) === JSON.stringify(item) ? item : next;
}

function mapIfChanged<T>(items: T[] | undefined, change: (item: T) => T): T[] | undefined {
  const next = items?.map(change);
  return next?.some((item, at) => item !== items![at]) ? next : undefined;
}

function cargoWithList<T extends Cargo>(cargo: T, list: SubstanceList): T {
  const dg = mapIfChanged(cargo.dg, (item) => lookUp(item, list));
  return dg ? { ...cargo, dg } : cargo;
}

/** The boxes of which the list has something new to say, with that copied onto them. */
export function boxesLookedUp(boxes: Plan['boxes'], list: SubstanceList): Box[] {
  return Object.values(boxes).flatMap((box) => {
    const bundle = mapIfChanged(box.bundle, (unit) => cargoWithList(unit, list));
    const next = cargoWithList(bundle ? { ...box, bundle } : box, list);
    return next === box ? [] : [next];
  });
}

/** The same plan where the list adds nothing to it. */
export function withSubstances(plan: Plan, list: SubstanceList): Plan {
  const changed = boxesLookedUp(plan.boxes, list);
  if (!changed.length) return plan;
  return { ...plan, boxes: { ...plan.boxes, ...Object.fromEntries(changed.map((box) => [box.key, box])) } };
}
