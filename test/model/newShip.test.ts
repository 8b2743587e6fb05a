import { describe, expect, it } from 'vitest';
import { shipFromDocument } from '../../src/formats/json/document';
import { shipToJson } from '../../src/formats/json/write';
import { cellAt, stackAt } from '../../src/model/shipEdits';
import { copyBay, mirrorBay, paint } from '../../src/model/shipPainting';
import { capacityTeu } from '../../src/model/slots';
import { dimensionsProblem, emptyShip, shipFromDimensions } from '../../src/stability/design/newShip';
import { barge } from '../helpers/plans';

const at = (row, tier, bay = 2) => ({ bay, row, tier, deck: tier > 50 });
const tiers = (ship, row, bay = 2) => stackAt(ship, at(row, 82, bay))?.cells.map(({ tier }) => tier);
const readBack = (ship) => shipFromDocument(JSON.parse(shipToJson(ship)));

describe('a ship from main dimensions', () => {
  it.each([
    [90, 15, 8, 3, 100, 400],
    [90, 20, 8, 14, 300, 1500],
    [142, 15, 10.7, 3, 200, 700],
    [245, 32.6, 19.3, 6, 3500, 5200],
    [280, 62, 25, 8, 7000, 14_000],
    [400, 62, 35, 12, 20_000, 27_000],
  ])('%d by %d by %d m is a sound profile, marked as an estimate', (length, beam, depth, deckTiers, least, most) => {
    const dimensions = { length, beam, depth, deckTiers, covers: 3 };
    expect(dimensionsProblem(dimensions)).toBeUndefined();
    const ship = readBack(shipFromDimensions('New', dimensions));
    expect(capacityTeu(ship)).toBeGreaterThan(least);
    expect(capacityTeu(ship)).toBeLessThan(most);
    expect(ship.estimated).toEqual(expect.arrayContaining(['design', 'hydrostatics', 'lashing']));
  });

  it('is refused where no typical hull has them', () => {
    expect(dimensionsProblem({ length: 100, beam: 50, depth: 25 })).toContain('length is 2.00 times her beam');
  });
});

describe('painting', () => {
  it('fills a rectangle, under one cover', () => {
    const ship = emptyShip('New', 2);
    paint(ship, 'cell', at(2, 86), at(1, 82));
    paint(ship, 'cell', at(2, 2), at(1, 4));
    expect(capacityTeu(readBack(ship))).toBe(30);
    expect(new Set(ship.stacks.map(({ hatch }) => hatch))).toEqual(new Set(['2-1']));
  });

  it('adds no centre row to a bay without one', () => {
    const ship = barge();
    ship.stacks = ship.stacks.filter(({ row }) => row);
    paint(ship, 'cell', at(2, 90), at(1, 90));
    expect([2, 0, 1].map((row) => tiers(ship, row)?.length)).toEqual([5, undefined, 5]);
  });

  it('clears no more than the rectangle', () => {
    const ship = barge();
    paint(ship, 'cell', at(4, 84), at(2, 88));
    paint(ship, 'cell', at(1, 86), at(1, 82));
    expect([4, 2, 0, 1].map((row) => tiers(ship, row))).toEqual([[82], [82], [82, 84, 86, 88], [88]]);
  });

  it('gives all cells the plugs that the first gets', () => {
    const ship = barge();
    paint(ship, 'plug', at(2, 84), at(0, 82));
    expect([at(2, 84), at(0, 84), at(0, 82), at(1, 84)].map((place) => cellAt(ship, place).plugs)).toEqual([
      1,
      1,
      1,
      undefined,
    ]);
  });
});

it('mirrors a side, which keeps its own cover', () => {
  const ship = barge();
  for (const stack of ship.stacks) if (stack.y > 0) stack.hatch += 'S';
  paint(ship, 'cell', at(4, 88), at(4, 86));
  mirrorBay(ship, 2, 'port');
  expect(stackAt(ship, at(3, 82))).toMatchObject({ y: 5, hatch: '2S', cells: [{ plugs: 1 }, { tier: 84 }] });
  expect([tiers(ship, 3, 6).length, ship.stacks.length]).toEqual([4, 30]);
});

it('copies a bay, with covers of its own and the bans of its place', () => {
  const ship = barge();
  stackAt(ship, at(4, 82, 6)).noDg = true;
  paint(ship, 'cell', at(4, 88), at(4, 86));
  copyBay(ship, 2, [2, 6]);
  expect([2, 6, 10].map((bay) => tiers(ship, 4, bay).length)).toEqual([2, 2, 4]);
  expect(stackAt(ship, at(4, 82, 6))).toMatchObject({ noDg: true, hatch: '6-2' });
});
