import type { Problem } from '../problem';
import type { Units } from '../units';

/** The figures of one stack, at these offsets of a row of `FIGURES` numbers. */
export const COST = 0;
export const MASS = 1;
export const VERTICAL_MOMENT = 2;
/** Tonnes more at the fore end than at the aft end. */
export const SKEW = 3;
export const BOXES = 4;
export const TOP = 5;
/** Bit n is set where the heavier 20 of level n stands aft. */
export const TURNED = 6;
/** Metres left under the ceiling, and tonnes that one more long box may weigh. */
export const SPARE_HEIGHT = 7;
export const SPARE_MASS = 8;
/** The height up to which its neighbours must keep the wind off, or -Infinity. */
export const SHELTER_NEEDED = 9;
export const FIGURES = 10;

/** What the rules of a stack read: the units in each stack, from the bottom up. */
export interface Stacked {
  problem: Problem;
  units: Units;
  cells: Int32Array;
  count: Int32Array;
}

/** The stow as the move under way leaves it, once its stacks have been judged. */
export interface Trial extends Stacked {
  figure: (stack: number, offset: number) => number;
}
