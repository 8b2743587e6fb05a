import { massOf } from '../../../model/box';
import { maxOf, minOf } from '../../../model/math';
import { endsFor, layoutOf } from '../../../model/slots';
import { Stowage } from '../../../model/stowage';
import type { Box, Plan } from '../../../model/types';
import { isError, sceneOf, stackBreaches } from '../../../rules/faults';
import { ERROR_RULES } from '../../../rules/list';
import { weightTolerance } from '../../../rules/stack/heavyOverLight';
import type { PlanOptions } from '../../run/options';

/** Whether these calls follow one another, and the planner leaves them and all later ones to Auto-plan. */
export function isOpenOrder(plan: Plan, calls: readonly number[], options: PlanOptions): boolean {
  const { method, rules, moves, boxes, bays } = options;
  if (method !== 'search' || rules !== 'standard' || moves === 'fewest' || boxes || bays) return false;
  if (!calls.length || calls.some((call, index) => call !== calls[0] + index)) return false;
  return plan.calls.every(
    (call, index) =>
      index < calls[0] ||
      !Object.keys(call.moves).length ||
      (moves === 'all' && calls.includes(index) && !call.received),
  );
}

/** Whether nothing ties one stack to another: no stability, no covers and no aim for the cranes. */
export function hasPlainStacks({ ship, blocked, calls }: Plan): boolean {
  if (ship.hydrostatics || blocked.length || calls.some(({ craneIntensity }) => craneIntensity)) return false;
  return !layoutOf(ship).hatches.some(({ deck, hold }) => deck.length && hold.length);
}

const isPlain = (box: Box): boolean =>
  !(box.locked || box.reefer || box.dg?.length || box.oog || box.breakBulk) &&
  !(box.stow || box.awayFromHeat || box.palletWide);

/** Whether any box may stand in any cell, on any other: the rules must pass a ship full of the worst of them. */
export function areInterchangeable(plan: Plan, cargo: readonly Box[]): boolean {
  const { ship } = plan;
  const [sample] = cargo;
  if (!cargo.every((box) => isPlain(box) && box.length === sample.length)) return false;
  const ends = endsFor(sample);
  const weight = maxOf(cargo, massOf);
  const spread = ends.length * (weight - minOf(cargo, massOf));
  if (ship.stacks.some((stack) => weightTolerance(ship, stack) < spread)) return false;

  const layout = layoutOf(ship);
  const worst = { ...sample, bundle: undefined, weight, height: maxOf(cargo, ({ height }) => height) };
  const slots = ship.stacks.flatMap(({ cells }, stack) =>
    cells.flatMap((_, level) => ends.map((end) => layout.slotAt(stack, level, end).code)),
  );
  const full = Stowage.empty(ship).with(slots.map((to) => ({ box: { ...worst, key: to }, to })));
  const scene = sceneOf(plan, full, undefined);
  return (
    !full.strays.length && ship.stacks.every((_, stack) => !stackBreaches(scene, stack, ERROR_RULES).some(isError))
  );
}
