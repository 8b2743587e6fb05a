/** Sets of calls are the bits of one integer, and call 0 is taken. */
export const MOST_CALLS = 31;

/**
 * A voyage of boxes that differ in nothing but their calls. Call 1 is the first to plan; call 0 stands for all before
 * it. A box here is what fills one cell, so it may be a pair of 20s.
 */
export interface TierProblem {
  /** The call of the last discharge. */
  lastCall: number;
  /** The cells of each stack. */
  heights: number[];
  /** By stack, from the bottom up: the discharge call of each box that arrives on board. */
  arrival: number[][];
  /** By load call and discharge call: the boxes to load. */
  loads: number[][];
}

/** By call, from 0, and by stack, from the bottom up: the discharge call of each box with which she leaves. */
export type Pattern = number[][][];

/** The boxes that stay on board through a call. */
export function passing({ arrival, loads }: TierProblem, call: number): number {
  let boxes = arrival.flat().filter((discharge) => discharge > call).length;
  for (const row of loads.slice(0, call)) for (const count of row.slice(call + 1)) boxes += count;
  return boxes;
}

/** The cells that are empty as she leaves a call; negative where the cargo does not fit. */
export function emptyCells(problem: TierProblem, call: number): number {
  const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);
  return total(problem.heights) - passing(problem, call) - total(problem.loads[call]);
}
