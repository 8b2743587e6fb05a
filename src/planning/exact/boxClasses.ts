import { groupBy } from '../../model/math';
import type { Item, Location } from './location';

/** Items that differ in nothing but weight. */
export interface BoxClass extends Item {
  /** The lightest first. */
  members: number[];
  /** The total of the lightest 0, 1, 2… members. */
  lightest: number[];
}

export function classesOf({ items }: Location): BoxClass[] {
  const groups = groupBy(items.keys(), (item) =>
    [items[item].long, items[item].height, items[item].port, items[item].reefer].join(),
  );
  return [...groups.values()].map((members) => {
    let tonnes = 0;
    members.sort((a, b) => items[a].mass - items[b].mass);
    return { ...items[members[0]], members, lightest: [0, ...members.map((item) => (tonnes += items[item].mass))] };
  });
}

/** The total of the heaviest `count` members. */
export const heaviest = ({ lightest }: BoxClass, count: number): number => lightest.at(-1)! - lightest.at(-1 - count)!;

/** Lets several counts be written as one key: the sum of each count times its place. Undefined for too many keys. */
export function placesFor(mostOfEach: readonly number[], mostKeys: number): number[] | undefined {
  let keys = 1;
  const places = mostOfEach.map((most) => {
    const place = keys;
    keys *= most + 1;
    return place;
  });
  return keys > mostKeys ? undefined : places;
}
