import { expect } from 'vitest';
import { bm, bookletFiles, DRAFTS, kn } from './booklet';
import { openPlan } from './files';
import { barge, planOf } from './plans';

/**
 * The barge with a deck 12 m up, loaded to a draft with a GM. `row` adds to each row of her table, `fitted` to the
 * ship, and all else to her hydrostatics.
 */
export function box({ draft, gm = 1, lcg = 0, tcg = 0, boxes = [], row = () => ({}), fitted = {}, ...more }) {
  const ship = barge({ tanks: [], ...fitted });
  for (const stack of ship.stacks) if (stack.deck) stack.base = 12;
  const table = [...DRAFTS, 12].map((T) => ({
    draft: T,
    displacement: 2050 * T,
    km: T / 2 + bm(T),
    lcb: 0,
    lcf: 0,
    mct: 170.8333,
    ...(more.knAngles && { kn: more.knAngles.map((angle) => kn(T, angle)) }),
    ...row(T),
  }));
  const lightship = [{ weight: 2050 * draft, x: lcg, y: tcg, z: draft / 2 + bm(draft) - gm }];
  ship.hydrostatics = { aftX: -50, foreX: 50, table, lightship, sections: [], ...more };
  return planOf(boxes, ship);
}

/** The same box from her booklet, light at a draft of 4 m, with other weights. */
export async function booklet(otherWeights = [], boxes = []) {
  const plan = await openPlan(bookletFiles(), {
    open: { plan: planOf(boxes, barge({ hydrostatics: undefined })), call: 0 },
  });
  return {
    ...plan,
    arrival: { ...plan.arrival, tanks: [0, 0] },
    otherWeights: otherWeights.map((weight) => ({ name: '', y: 0, z: 7, ...weight })),
  };
}

export const inWater = (plan, waterDensity) => ({
  ...plan,
  calls: plan.calls.map((call) => ({ ...call, waterDensity })),
});

/** Matches the same lists and objects, with each number right to so many decimals. */
export function about(figures, decimals = 3) {
  if (Number.isFinite(figures)) return expect.closeTo(figures, decimals);
  if (Array.isArray(figures)) return figures.map((figure) => about(figure, decimals));
  if (figures?.constructor !== Object) return figures;
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, about(figure, decimals)]));
}
