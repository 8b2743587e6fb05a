import { expect, it } from 'vitest';
import { boxLabel } from '../../src/ui/canvas/boxLabel';
import { planOf } from '../helpers/plans';

const measure = (text, size, bold) => text.length * size * (bold ? 0.72 : 0.64);
const { b1 } = planOf([{ type: 'L5R1', weight: 28.4 }]).boxes;
const busy = { ...b1, reefer: true, empty: true, locked: true, temperature: -18, dg: [{ class: '5.1' }] };
const rooms = [13, 15, 22, 31, 45, 70, 140].flatMap((width) =>
  [14, 17, 25, 50, 74].map((height) => ({ width, height })),
);

it.each(rooms)('keeps words apart, inside the box, with weight and class among them: %o', (room) => {
  const words = boxLabel(busy, 'N', 'CNNGB', room, measure);
  expect(words.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['weight', 'hazard']));
  for (const word of words) {
    expect(word.x).toBeGreaterThanOrEqual(0);
    expect(word.x + word.width).toBeLessThanOrEqual(room.width);
    const touching = words.filter(({ x, y, width }) => y === word.y && x < word.x + word.width && word.x < x + width);
    expect(touching).toEqual([word]);
  }
});

it('says everything on a large box', () => {
  const texts = boxLabel(busy, 'N', 'CNNGB', { width: 140, height: 74 }, measure).map(({ text }) => text);
  expect(texts).toEqual(expect.arrayContaining(['N', 'CNNGB', '28.4 t', '5.1', 'R', '45', 'L5R1', '-18°']));
});

it('does not take a weight for the class, or a port for the reefer mark, when they read the same', () => {
  const box = { ...b1, length: 40, weight: 9, reefer: true, dg: [{ class: '9' }] };
  const kinds = boxLabel(box, 'R', 'NLRTM', { width: 31, height: 15 }, measure).map(({ kind }) => kind);
  expect(kinds.sort()).toEqual(['hazard', 'mark', 'port', 'weight']);
});
