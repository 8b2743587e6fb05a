import { mapValues } from 'es-toolkit';
import { Random } from '../../src/model/random';
import { makeJob } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { compile } from '../../src/planning/slots/compile/compile';
import { Chooser } from '../../src/planning/slots/moves/chooser';
import { firstSnapshot } from '../../src/planning/slots/start';
import { Stow } from '../../src/planning/slots/stow';
import { barge } from './plans';

/** The barge without stability or an order of weights. */
export const pontoon = (changes = {}) => barge({ hydrostatics: undefined, weightOrder: {}, ...changes });

/** The index of a slot's stack on the barge. */
export function stackAt(slot, ship = barge()) {
  const [bay, row, tier] = [slot.slice(0, 3), slot.slice(3, 5), slot.slice(5)].map(Number);
  return ship.stacks.findIndex(
    (stack) => Math.abs(stack.bay - bay) <= 1 && stack.row === row && stack.deck === tier > 80,
  );
}

/**
 * A job whose loads start in their slots, over the fixed arrival cargo. Given `only`, every other cost is nothing,
 * but for a trace of the one that turns the picture on.
 */
export function jobOf(plan, only, call = 0) {
  const job = makeJob(plan, call, { ...DEFAULT_OPTIONS, moves: 'fewest', iterations: 1 }, new Set());
  const nothing = mapValues(job.costs, (cost) => (typeof cost === 'number' ? 0 : cost));
  return { ...job, costs: only ? { ...nothing, bare: 1e-9, ...only } : { ...job.costs, leavingHome: 0 } };
}

/** The slot search at its start. `unit('b1')` is the unit that holds a box; `prepare` may change the problem first. */
export function searchOf(plan, only, prepare = () => {}) {
  const job = jobOf(plan, only);
  const problem = compile(job);
  prepare(problem);
  const stow = new Stow(problem, firstSnapshot(problem));
  const chooser = new Chooser(stow, new Random(1));
  chooser.survey();
  const unit = (key) => stow.units.unitOf[job.cargo.findIndex((box) => box.key === key)];
  return { job, problem, stow, chooser, unit };
}

/** Boxes one on another, from a slot upwards. */
export const pile = (slot, ...boxes) =>
  boxes.map((box, level) => ({ ...box, slot: String(Number(slot) + 2 * level).padStart(7, '0') }));
