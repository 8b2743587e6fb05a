import { range, round } from '../../model/math';
import { isoRows, pad, rowOrder } from '../../model/slots';
import type { Bay, Cell, Ship, Stack } from '../../model/types';
import { containerHull, type Dimensions, type HullForm } from './form';
import { typicalLashing } from './lashing';
import { DOUBLE_BOTTOM, outfit, WING_WIDTH } from './outfit';

export interface ShipDesign extends Dimensions {
  name: string;
  deckTiers: number;
  /** Deck tiers that the lashing bridges and rods reach. */
  lashedTiers: number;
  /** How many bays lie forward of the bridge, and forward of the engine room. */
  baysBeforeBridge: number;
  baysBeforeEngine: number;
  covers: number;
  /** Metres of height for each tier in a hold and on deck, on a ship that is built for high cubes. */
  tierHeights?: { hold: number; deck: number };
}

export const BAY_PITCH = 14.2;
const HOUSE_LENGTH = 13;
const ROW_PITCH = 2.5;
const USUAL_TIER_HEIGHTS = { hold: 2.63, deck: 2.78 };
const COAMING = 1.8;

const tierHeightsOf = (design: ShipDesign): typeof USUAL_TIER_HEIGHTS => design.tierHeights ?? USUAL_TIER_HEIGHTS;

function hatchName(design: ShipDesign, bay: number, y: number): string {
  return `${pad(bay, 2)}-${1 + Math.floor((0.5 + (y * 0.999) / design.beam) * design.covers)}`;
}

/** The rows that fit a width, with a centre row where their number is odd. */
function rowsWithin(width: number): { row: number; y: number }[] {
  const count = Math.floor(width / ROW_PITCH);
  return isoRows(count).map((row) => ({
    row,
    y: (rowOrder(row) - (count % 2 ? 0 : Math.sign(rowOrder(row)) / 2)) * ROW_PITCH,
  }));
}

function holdStacks(design: ShipDesign, form: HullForm, bay: Bay, index: number): Stack[] {
  const tierHeight = tierHeightsOf(design).hold;
  const tiers = Math.floor((design.depth + COAMING - DOUBLE_BOTTOM - 0.5) / tierHeight);
  const overEngine = index >= design.baysBeforeEngine;
  return rowsWithin(design.beam - 2 * ROW_PITCH).flatMap(({ row, y }) => {
    const fits = (level: number): boolean =>
      [-6, 6].every(
        (end) =>
          form.halfBreadth(bay.x + end, DOUBLE_BOTTOM + (level + 0.3) * tierHeight) >=
          Math.abs(y) + ROW_PITCH / 2 + WING_WIDTH / 2,
      );
    const levels = range(tiers).filter((level) => fits(level) && !(overEngine && level < 0.45 * tiers));
    if (levels.length < 2) return [];
    const cells = levels.map((level): Cell => ({ tier: 2 * level + 2, takes: ['fore', 'aft', '40'] }));
    const limits = {
      maxHeight: round(levels.length * tierHeight + 0.55, 2),
      max20: 24 * levels.length,
      max40: 30 * levels.length,
    };
    const nearEngine = index === design.baysBeforeEngine || index === design.baysBeforeEngine - 1;
    const base = round(DOUBLE_BOTTOM + levels[0] * tierHeight, 2);
    return [
      {
        bay: bay.number,
        row,
        deck: false,
        y,
        base,
        hatch: hatchName(design, bay.number, y),
        ...limits,
        noPalletWide: true,
        ...(nearEngine && { hot: true, noDg: true }),
        cells,
      },
    ];
  });
}

function deckStacks(design: ShipDesign, form: HullForm, bay: Bay, index: number): Stack[] {
  const tiers =
    index < design.baysBeforeBridge
      ? Math.min(design.deckTiers, design.deckTiers - 2 + Math.floor(index / 2))
      : design.deckTiers;
  const firstTier = design.deckTiers > 9 ? 70 : 82;
  const byBridge = index === design.baysBeforeBridge || index === design.baysBeforeBridge - 1;
  return rowsWithin(design.beam)
    .filter(({ y }) => form.halfBreadth(bay.x + 4, design.depth) + 1.6 >= Math.abs(y) + ROW_PITCH / 2)
    .map(({ row, y }) => ({
      bay: bay.number,
      row,
      deck: true,
      y,
      base: round(design.depth + COAMING, 2),
      hatch: hatchName(design, bay.number, y),
      maxHeight: round(tiers * tierHeightsOf(design).deck, 2),
      max20: 45 + 9 * design.deckTiers,
      max40: 45 + 15 * design.deckTiers,
      ...(byBridge && { noDg: true }),
      cells: range(tiers).map((level): Cell => ({
        tier: firstTier + 2 * level,
        // A 45 overhangs the lashing bridge, so it goes above it.
        takes: level >= 2 && index > 0 ? ['fore', 'aft', '40', '45'] : ['fore', 'aft', '40'],
        ...(level < 2 && index > 0 && { plugs: 1 }),
      })),
    }));
}

/** Derives slots, covers, tanks, light ship and hydrostatics from one hull, so that they agree with each other. */
export function designShip(design: ShipDesign): Ship {
  const { length, beam, depth, baysBeforeBridge, baysBeforeEngine } = design;
  const form = containerHull(design);
  const houses = [...new Set([baysBeforeBridge, baysBeforeEngine])];
  const firstX = length / 2 - 0.055 * length - BAY_PITCH / 2;
  const xOf = (index: number): number =>
    round(firstX - index * BAY_PITCH - HOUSE_LENGTH * houses.filter((house) => index >= house).length, 2);
  const count = range(60).findIndex((index) => xOf(index) < -length / 2 + 5);
  const holdOf = (index: number): number => Math.floor(index / 2) + houses.filter((house) => index >= house).length;
  const bays = range(count).map((index): Bay => ({
    number: 4 * index + 2,
    x: xOf(index),
    endOffset: 3.07,
    hold: holdOf(index),
  }));
  const houseX = (house: number): number => round(xOf(house - 1) - (BAY_PITCH + HOUSE_LENGTH) / 2, 2);
  const sections = [round(length / 2 - 0.025 * length, 2), ...bays.map(({ x }) => x), ...houses.map(houseX)].sort(
    (a, b) => b - a,
  );
  return {
    name: design.name,
    estimated: [],
    weightOrder: { deck: 3 },
    bays,
    stacks: bays.flatMap((bay, index) => [
      ...holdStacks(design, form, bay, index),
      ...deckStacks(design, form, bay, index),
    ]),
    ...outfit(form, sections, houseX(baysBeforeEngine)),
    bridge: {
      x: houseX(baysBeforeBridge) + 5,
      eye: round(depth + COAMING + design.deckTiers * tierHeightsOf(design).deck + 4, 1),
      bowX: length / 2 + 6,
      lengthOverall: length + 12,
    },
    lashing: typicalLashing(beam, depth, design.lashedTiers),
  };
}
