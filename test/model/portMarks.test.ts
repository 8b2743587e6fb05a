import { expect, it } from 'vitest';
import { chooseMark, keepMarks, PALETTE, portMarks } from '../../src/model/marks';

const rotation = (...ports) => ports.map((port) => ({ port }));

it('keeps each mark through a new port and a swap, and gives the new port its own', () => {
  const calls = rotation('CNSHA', 'SGSIN', 'NLRTM');
  const [shanghai, singapore, rotterdam] = portMarks([...calls]);
  keepMarks(calls);
  const [added, ...kept] = portMarks([{ port: 'BRSSZ' }, calls[0], calls[2], calls[1]]);
  expect(kept).toEqual([shanghai, rotterdam, singapore]);
  expect(added).toEqual({ letter: 'Z', colour: PALETTE.Yellow });
});

it('exchanges a colour or a letter that another call has', () => {
  const calls = rotation('CNSHA', 'NLRTM');
  chooseMark(calls, 0, { letter: 'R' });
  chooseMark(calls, 1, { colour: PALETTE.Rose });
  expect(portMarks(calls)).toEqual([
    { letter: 'R', colour: PALETTE.Sky },
    { letter: 'S', colour: PALETTE.Rose },
  ]);
});

it('offers no green, which is for good slots', () => {
  const green = Object.values(PALETTE).filter((colour) => {
    const [r, g, b] = colour.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    return g > r + 10 && g > b + 10;
  });
  expect(green).toEqual([]);
});
