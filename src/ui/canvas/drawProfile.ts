import { LENGTH_METRES, STANDARD_HEIGHT } from '../../model/boxType';
import { maxOf, memoize, minOf } from '../../model/math';
import { layoutOf, pad } from '../../model/slots';
import type { Stowage } from '../../model/stowage';
import type { Ship } from '../../model/types';
import { waterlineAt, type Condition } from '../../stability/condition';
import { sightLineAt } from '../../stability/sightLine';
import type { Colouring, Swatch } from './colouring';
import { polygon, write, type Pen } from './pen';
import type { Size } from './sheet';
import type { Theme } from './theme';

const HALF_BAY = LENGTH_METRES[40] / 2;
const LABELS = 15;
/** Room for a bow and a stern, even around a single bay. */
const SHORTEST_HULL = 60;

/** For each bay the tiers that it has, with the height of each, and the ship's extent. */
const outlineOf = memoize((ship: Ship) => {
  const tiers = ship.bays.map(({ number }) => {
    const heights = new Map<number, number>();
    for (const stack of layoutOf(ship).stacksInBay.get(number) ?? []) {
      const { cells, base } = ship.stacks[stack];
      cells.forEach(({ tier }, level) =>
        heights.set(tier, Math.min(heights.get(tier) ?? Infinity, base + level * (STANDARD_HEIGHT + 0.04))),
      );
    }
    return heights;
  });
  const top = maxOf(tiers, (heights) => maxOf(heights.values(), (z) => z), 10) + STANDARD_HEIGHT;
  const [first, last] = [maxOf(ship.bays, ({ x }) => x), minOf(ship.bays, ({ x }) => x)];
  const bow = Math.max(ship.bridge?.bowX ?? -Infinity, (ship.hydrostatics?.foreX ?? -Infinity) + 5, first + 20);
  return {
    tiers,
    top: Math.max(top + 3, (ship.bridge?.eye ?? 0) + 2),
    deck: minOf(ship.stacks, ({ deck, base }) => (deck ? base : Infinity), top) - 0.8,
    bow,
    stern: Math.min((ship.hydrostatics?.aftX ?? Infinity) - 3, last - 11, bow - SHORTEST_HULL),
  };
});

/** The ship seen from starboard, bow to the right, with heights and lengths each scaled to fit. */
export function profileScale(
  ship: Ship,
  { width, height }: Size,
): { px: (x: number) => number; py: (z: number) => number } {
  const { bow, stern, top } = outlineOf(ship);
  const perMetre = Math.min(4, (width - 16) / (bow - stern));
  return {
    px: (x) => width / 2 + (x - (bow + stern) / 2) * perMetre,
    py: (z) => height - LABELS - (z / top) * (height - LABELS - 3),
  };
}

export function drawHull(pen: Pen, ship: Ship, size: Size, theme: Theme, condition: Condition | undefined): void {
  const { px, py } = profileScale(ship, size);
  const { bow, stern, deck } = outlineOf(ship);
  const shape = (points: number[][]): void =>
    polygon(
      pen,
      points.map(([x, z]) => [px(x), py(z)]),
    );
  const hull = ship.hydrostatics;
  if (hull && condition?.inTable) {
    pen.fillStyle = theme.sea;
    polygon(pen, [
      [0, py(waterlineAt(hull, condition, stern))],
      [size.width, py(waterlineAt(hull, condition, bow))],
      [size.width, py(-1)],
      [0, py(-1)],
    ]);
    pen.fill();
  }
  pen.fillStyle = theme.hull;
  shape([
    [stern, deck],
    [bow - 14, deck],
    [bow - 12, deck + 2],
    [bow, deck + 3],
    [bow - 8, deck * 0.38],
    [bow - 3, deck * 0.22],
    [bow - 4, deck * 0.05],
    [bow - 12, 0],
    [stern + 24, 0],
    [stern + 12, deck * 0.36],
    [stern, deck * 0.48],
  ]);
  pen.fill();
  const { bridge } = ship;
  if (!bridge) return;
  shape([
    [bridge.x - 10, deck],
    [bridge.x - 10, bridge.eye - 2],
    [bridge.x - 8, bridge.eye + 1.5],
    [bridge.x + 1, bridge.eye + 1.5],
    [bridge.x, deck],
  ]);
  pen.fill();
}

export function drawSightLine(pen: Pen, ship: Ship, size: Size, theme: Theme, condition: Condition | undefined): void {
  const { px, py } = profileScale(ship, size);
  const { bow } = outlineOf(ship);
  const { bridge } = ship;
  if (!bridge || !condition) return;
  pen.strokeStyle = theme.text;
  pen.lineWidth = 1;
  pen.setLineDash([5, 3]);
  pen.beginPath();
  pen.moveTo(px(bridge.x), py(bridge.eye));
  pen.lineTo(px(bow), py(sightLineAt(ship, condition, bow)));
  pen.stroke();
  pen.setLineDash([]);
  pen.fillStyle = theme.faint;
  pen.textBaseline = 'bottom';
  write(pen, 'sight line', px(bow), py(sightLineAt(ship, condition, bow - 20)) - 2, 10, 'right');
}

/** All but the stowage that decides how the cargo looks. */
export interface CargoLook {
  size: Size;
  theme: Theme;
  colouring: Colouring;
  highlight: string | undefined;
}

/** Each tier of a bay is a bar, filled by the share of its slots that each colour has. */
export function drawBayCargo(
  pen: Pen,
  { size, theme, colouring, highlight }: CargoLook,
  stowage: Stowage,
  index: number,
): void {
  const { ship, layout } = stowage;
  const { number, x } = ship.bays[index];
  const { px, py } = profileScale(ship, size);
  const height = Math.max(1, py(0) - py(STANDARD_HEIGHT) - 0.6);
  // On whole pixels, so that clearing the bay leaves no fringe.
  const [left, width] = [Math.round(px(x - HALF_BAY)), Math.floor(px(x + HALF_BAY) - px(x - HALF_BAY))];
  const room = new Map<number, number>();
  const filled = new Map<number, Map<Swatch, number>>();
  for (const stack of layout.stacksInBay.get(number) ?? []) {
    const { cells } = ship.stacks[stack];
    for (const { tier } of cells) room.set(tier, (room.get(tier) ?? 0) + 2);
    for (const { box, slot } of stowage.byStack[stack]) {
      const { tier } = cells[slot.level];
      const shares = filled.get(tier) ?? filled.set(tier, new Map()).get(tier)!;
      const swatch = colouring.of(box);
      shares.set(swatch, (shares.get(swatch) ?? 0) + (slot.end === 'both' ? 2 : 1));
    }
  }
  pen.clearRect(left, 0, width, size.height);
  for (const [tier, z] of outlineOf(ship).tiers[index]) {
    let at = left;
    pen.fillStyle = theme.cell;
    pen.fillRect(left, py(z) - height, width, height);
    for (const [swatch, teu] of [...(filled.get(tier) ?? [])].sort(([a], [b]) => (a.id < b.id ? -1 : 1))) {
      pen.globalAlpha = highlight === undefined || highlight === swatch.id ? 1 : 0.16;
      pen.fillStyle = swatch.colour;
      const length = Math.min((width * teu) / room.get(tier)!, left + width - at);
      pen.fillRect(at, py(z) - height, length, height);
      at += length;
    }
    pen.globalAlpha = 1;
  }
}

export function drawBayNumbers(pen: Pen, ship: Ship, size: Size, theme: Theme): void {
  const { px } = profileScale(ship, size);
  pen.fillStyle = theme.text;
  pen.textBaseline = 'middle';
  for (const { number, x } of ship.bays) write(pen, pad(number, 2), px(x), size.height - LABELS / 2 + 1, 10.5);
}

export function drawBayMark(pen: Pen, ship: Ship, size: Size, bay: number, colour: string, filled: boolean): void {
  const { px } = profileScale(ship, size);
  const x = ship.bays.find(({ number }) => number === bay)?.x;
  if (x === undefined) return;
  const [left, width] = [px(x - HALF_BAY) - 2, px(x + HALF_BAY) - px(x - HALF_BAY) + 4];
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = 2;
  if (filled) pen.fillRect(left + 3, size.height - 2, width - 6, 2);
  else pen.strokeRect(left, 1, width, size.height - 2);
}
