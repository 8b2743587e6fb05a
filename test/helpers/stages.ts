import { massOf } from '../../src/model/box';
import { departureAt, tanksAt } from '../../src/model/timeline';
import { benchFor, shifterOn } from '../../src/planning/finish/bench';
import { makeJob, planWith } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { conditionOf } from '../../src/stability/condition';
import { emptied } from '../../src/stability/weights';
import { barge } from './plans';

export const float = (plan, call = 0) => conditionOf(departureAt(plan, call), tanksAt(plan, call));
export const withLimits = (plan, limits) => ({ ...plan, limits: { ...plan.limits, ...limits } });

const stackName = ({ bay, row }) => `${String(bay).padStart(3, '0')}0${row}`;

/** The barge with only these deck stacks, named by bay and row, each of so many tiers. */
export function deckBarge(tiers, changes = {}) {
  const ship = barge(changes);
  const stacks = ship.stacks
    .filter((stack) => stack.deck && stackName(stack) in tiers)
    .map(({ hatch: _, ...stack }) => ({ ...stack, cells: stack.cells.slice(0, tiers[stackName(stack)]) }));
  return { ...ship, stacks };
}

/** Boxes for `planOf` on deck, from the bottom up: each is its tonnes, or `[tonnes, more, type]`. */
export const onDeck = (stacks) =>
  Object.entries(stacks).flatMap(([name, boxes]) =>
    boxes.map((box, level) => {
      const [weight, more, type = '42G1'] = [box].flat();
      return { slot: `${name}${82 + 2 * level}`, type, weight, ...more };
    }),
  );

/** What each stack that is in use holds, from the bottom up. */
export const stowOf = (plan, figure = massOf, call = 0) =>
  Object.fromEntries(
    departureAt(plan, call).byStack.flatMap((contents, stack) =>
      contents.length ? [[stackName(plan.ship.stacks[stack]), contents.map(({ box }) => figure(box))]] : [],
    ),
  );

/** The plan after some of a method's stages, from the stow as it stands, with no last step to make up for them. */
export async function afterStages(stepsOf, wanted, plan, options = {}, call = 0) {
  const job = makeJob(plan, call, { ...DEFAULT_OPTIONS, iterations: 1, ...options }, new Set());
  const departure = departureAt(plan, call);
  const placed = job.cargo.flatMap((box) =>
    departure.find(box.key) ? [{ box, to: departure.positionOf(box.key) }] : [],
  );
  const shifter = shifterOn(benchFor(job, placed, emptied(plan.ship, tanksAt(plan, call))), job, job.clock);
  for (const [name, work] of stepsOf(job, shifter)) if (wanted(name)) await work(async () => {});
  return planWith(job, shifter.bench.changesSince(job.fixed), shifter.bench.tanks);
}

/** Six boxes amidships on a barge that has no tanks, and too little strength for them there. */
export function sagging() {
  const ship = barge({ tanks: [] });
  for (const section of ship.hydrostatics.sections) Object.assign(section, { minShear: -40, maxShear: 40 });
  return [onDeck({ '00600': [30, 30], '00601': [30, 30], '00602': [30, 30] }), ship];
}
