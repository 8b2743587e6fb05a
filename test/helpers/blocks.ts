import { range } from '../../src/model/math';
import { outlookOf } from '../../src/planning/blocks/outlook/outlook';
import { Pattern } from '../../src/planning/blocks/pattern';
import { compile } from '../../src/planning/slots/compile/compile';
import { NEEDS } from '../../src/planning/tuning/blocks';
import { planOf } from './plans';
import { jobOf, pontoon, stackAt } from './slotSearch';

/** So many boxes from one call to another. */
export const flow = (count, load, discharge, fields = {}) => range(count).map(() => ({ load, discharge, ...fields }));

/** An empty pattern, with the means to name a twin by one of its slots and a flow by its ports. */
export function blocksOf(boxes, { ship = pontoon(), only, change = () => {} } = {}) {
  const plan = planOf(boxes, ship);
  change(plan);
  const job = jobOf(plan, only);
  const outlook = outlookOf(job, compile(job));
  const pattern = new Pattern(outlook);
  const { twins, flows } = outlook;
  const twinAt = (slot) => twins.stacks.findIndex((stacks) => stacks.includes(stackAt(slot, ship)));
  const flowOf = (from, to) => flows.to.findIndex((port, index) => port === to && flows.from[index] === from);
  const add = (slot, from, to, tiers) => pattern.add(twinAt(slot), flowOf(from, to), tiers);
  return { outlook, pattern, twinAt, flowOf, add };
}

/** A row of figures by entry of `NEEDS`, with their names. */
export const byNeed = (figures, row = 0) =>
  Object.fromEntries(NEEDS.map(({ name }, need) => [name, Number(figures[row * NEEDS.length + need].toFixed(3))]));
