import { massOf, nameOf } from '../../model/box';
import { tradeName } from '../../model/boxType';
import { groupBy, memoize } from '../../model/math';
import { dischargePortOf, loadPortOf } from '../../model/plan';
import type { Box, Plan } from '../../model/types';

export interface Group {
  id: string;
  boxes: Box[];
}

export const SORTS = { weight: 'Heaviest', light: 'Lightest', number: 'Number' };
export type Sort = keyof typeof SORTS;

const ORDERS: Record<Sort, (a: Box, b: Box) => number> = {
  weight: (a, b) => massOf(b) - massOf(a),
  light: (a, b) => massOf(a) - massOf(b),
  number: (a, b) => (nameOf(a) < nameOf(b) ? -1 : 1),
};

/** Type, and what else keeps a box from being stowed like the others of its type. */
export const kindText = memoize((box: Box): string =>
  [tradeName(box), box.dg && 'DG', box.oog && 'OOG', box.empty && 'empty', box.forecast && 'forecast']
    .filter(Boolean)
    .join(' '),
);

/** Every word of the query must occur: part of a number, a port, a type, an operator, "reefer", "dg", or a weight as in ">20". */
export function matcher(plan: Plan, query: string): (box: Box) => boolean {
  const words = query.toUpperCase().split(/\s+/).filter(Boolean);
  return (box) => {
    if (!words.length) return true;
    const text = [
      nameOf(box),
      dischargePortOf(plan, box),
      `FROM:${loadPortOf(plan, box)}`,
      box.type,
      kindText(box),
      box.operator,
      box.reefer && 'REEFER',
      box.locked && 'LOCKED',
      box.dg?.map(({ un }) => `UN${un}`),
    ]
      .filter(Boolean)
      .join(' ')
      .toUpperCase();
    return words.every((word) =>
      /^[<>]\d/.test(word)
        ? Math.sign(massOf(box) - parseFloat(word.slice(1))) === (word[0] === '>' ? 1 : -1)
        : text.includes(word),
    );
  };
}

/** By port and kind, the furthest port first, since it is loaded first. */
export function groupsOf(boxes: readonly Box[], sort: Sort): Group[] {
  const groups = [...groupBy(boxes, (box) => `${box.discharge} ${kindText(box)}`)].map(([id, members]) => ({
    id,
    boxes: members.sort(ORDERS[sort]),
  }));
  return groups.sort((a, b) => b.boxes[0].discharge - a.boxes[0].discharge || (a.id < b.id ? -1 : 1));
}
