import { isLong } from '../../../model/box';
import { maxOf, minOf, range, sum } from '../../../model/math';
import { massIn, occupants, type StackContents } from '../../../model/stackContents';
import type { Ship, Stack } from '../../../model/types';
import { weightTolerance } from '../../../rules/stack/heavyOverLight';
import { massByEnd } from '../../../rules/stack/stackWeight';
import type { Cargo } from './cargoKinds';

// What a stack can still take, over the boxes that stay. Each figure errs to the side of more room.

/** A figure for each new cell of a stack, by its parts. */
export interface CellRates {
  perTonne: number;
  perLongTonne: number;
  perTall: number;
  perCell: number;
}

/** A limit on the sum of such a figure. */
export interface StackLimit extends CellRates {
  most: number;
}

export interface FreeStack {
  /** The cells above all that stays. `z` is the least height of the underside. */
  cells: { plugs: number; z: number }[];
  /** Free ends of cells beside or under what stays, as the first port below each. No rule is held against them. */
  gaps: { plugs: number; firstBelow: number }[];
  /** The most that the first new cell may weigh, and by which any may outweigh the one below. */
  heaviest: number;
  tolerance: number;
  takesTwenties: boolean;
  limits: StackLimit[];
}

const SLACK = 1e-5;
const NO_PARTS = { perTonne: 0, perLongTonne: 0, perTall: 0, perCell: 0 };

/** A straight line over the counts of tall boxes that fit, from the last count of cells at which all may be tall. */
function heightLimit(metres: number, cells: number, [low, tall]: Cargo['heights']): StackLimit[] {
  const allTall = Math.floor(metres / tall);
  if (!cells || tall === Infinity || allTall >= cells) return [];
  const tallAmong = (count: number): number => Math.floor((metres - count * low) / (tall - low));
  const slope = minOf(range(cells - allTall), (more) => (allTall - tallAmong(allTall + more + 1)) / (more + 1));
  const scale = 1 + slope;
  return [{ ...NO_PARTS, perTall: 1 / scale, perCell: slope / scale, most: allTall }];
}

/** Only on the research ships does every limit apply whatever the stack holds. */
function weightLimits(contents: StackContents, { max20 = Infinity, max40 = Infinity }: Stack): StackLimit[] {
  const { fore, aft, both } = massByEnd(contents);
  return [
    { ...NO_PARTS, perTonne: 1, most: 2 * max20 - fore - aft - both },
    { ...NO_PARTS, perLongTonne: 1, most: max40 - both - (fore + aft) / 2 },
  ].map((limit) => ({ ...limit, most: Math.max(0, limit.most + SLACK) }));
}

export function freeStack(ship: Ship, stack: Stack, contents: StackContents, cargo: Cargo): FreeStack {
  const level = maxOf(contents, ({ slot }) => slot.level + 1, 0);
  const top = contents.filter(({ slot }) => slot.level === level - 1);
  const gaps = range(level).flatMap((below) =>
    (['fore', 'aft'] as const)
      .filter((end) => !occupants(contents, below, end).length)
      .map(() => ({
        plugs: stack.cells[below].plugs ?? 0,
        firstBelow: minOf(contents, ({ box, slot }) => (slot.level < below ? box.discharge : Infinity)),
      })),
  );
  const height = maxOf(['fore', 'aft'], (end) =>
    sum(contents, ({ box, slot }) => (slot.end === end || slot.end === 'both' ? box.height : 0)),
  );
  const metres = (stack.maxHeight ?? Infinity) - height + SLACK;
  const cells = stack.cells
    .slice(level, level + Math.max(0, Math.floor(metres / cargo.heights[0])))
    .map(({ plugs = 0 }, above) => ({ plugs, z: stack.base + height + above * cargo.heights[0] }));

  const tolerance = cargo.weighed ? weightTolerance(ship, stack) + SLACK : Infinity;
  const onLong = top.some(({ box }) => isLong(box));
  const beside = top.length === 1 && !onLong ? maxOf(cargo.kinds, ({ long, mass }) => (long ? 0 : mass), 0) : 0;
  const heaviest = top.length ? massIn(top) + beside + tolerance : Infinity;
  const canBind = ({ perTonne, perLongTonne, most }: StackLimit): boolean =>
    most < cells.length * maxOf(cargo.fillings, ({ mass, longMass }) => perTonne * mass + perLongTonne * longMass);
  const limits = [
    ...heightLimit(metres, cells.length, cargo.heights),
    ...(ship.numbering ? weightLimits(contents, stack).filter(canBind) : []),
  ];
  return { cells, gaps, heaviest, tolerance, takesTwenties: !onLong, limits };
}
