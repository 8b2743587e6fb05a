import { removeBoxes } from '../../model/edits';
import { unique } from '../../model/math';
import type { Plan } from '../../model/types';
import { counted } from '../../model/words';
import type { CargoList } from '../source';

/** A list's ports as the rotation spells them: by name where it has no code, and NLRTM where the list says RTM. */
export function inTermsOf(rotation: readonly string[], list: CargoList): CargoList {
  const names = new Map(Object.entries(list.portNames ?? {}));
  const spelling = new Map<string | undefined, string>();
  for (const port of unique(list.entries.flatMap(({ pol, pod }) => [pol, pod]))) {
    if (!port || rotation.includes(port)) continue;
    const alike = unique(rotation).filter(
      (other) => other === names.get(port) || (port.length === 3 && /^[A-Z]{5}$/.test(other) && other.endsWith(port)),
    );
    if (alike.length === 1) spelling.set(port, alike[0]);
  }
  if (!spelling.size) return list;
  const entries = list.entries.map((entry) => ({
    ...entry,
    pol: spelling.get(entry.pol) ?? entry.pol,
    pod: spelling.get(entry.pod) ?? entry.pod,
  }));
  return { ...list, entries };
}

/** Takes the loads that a list marks as cancelled out of the given plan, from `call` on. Returns the notes. */
export function withdrawLoads(plan: Plan, { withdrawn = [] }: CargoList, call: number): string[] {
  const numbers = new Set<string | undefined>(withdrawn);
  const boxes = numbers.size ? Object.values(plan.boxes) : [];
  const keys = boxes
    .filter(({ number, load }) => numbers.has(number) && load !== null && load >= call && !plan.calls[load].received)
    .map(({ key }) => key);
  if (!keys.length) return [];
  removeBoxes(plan, keys);
  return [`${counted(keys.length, 'load')} of the plan cancelled`];
}
