import { groupBy, memoize, unique } from '../../model/math';
import { settingAt } from '../../model/setting';
import type { Change } from '../../model/stowage';
import { arrivalAt, departureAt, tanksAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { isError, toFault, type Fault } from '../../rules/faults';
import type { StackRule } from '../../rules/rule';
import { conditionOf, type Condition } from '../../stability/condition';
import { candidatesFor, obstacle, type Candidate } from '../tools/candidates';
import { departureBench, passageBench, type Restack, type Workbench } from '../tools/workbench';
import { restowsAdded } from './restowsAdded';

/** How good a slot is for the box in hand. Any other warning is graded like a restow. */
export type Grade = 'clean' | 'restow' | 'breach';

export interface Suggestion {
  position: string;
  restows: number;
  gm: number | null;
  trim: number | null;
  heel: number | null;
  /** Limits of the ship that are broken with the box there, and rules that warn of it. */
  breaks: string[];
}

const SUGGESTIONS = 6;

function landingsFor(plan: Plan, call: number, key: string): { bench: Workbench; candidates: Candidate[] } {
  const box = plan.boxes[key];
  const bench = passageBench(
    plan,
    call,
    departureAt(plan, call).without((other) => other === box),
  );
  const possible = ({ bars }: Candidate): boolean => !bars.some(({ rule }) => (rule as StackRule).physical);
  return { bench, candidates: candidatesFor(bench, arrivalAt(plan, call), box).filter(possible) };
}

/** Every slot that the box can be lowered into. */
export function gradedSlots(plan: Plan, call: number, key: string): Map<string, Grade> {
  return new Map(
    landingsFor(plan, call, key).candidates.map(({ slot, bars, restows }) => [
      slot.code,
      bars.some(isError) ? 'breach' : restows || bars.length ? 'restow' : 'clean',
    ]),
  );
}

/** The best slot in each of a few blocks: fewest restows, then among its own port, then the least heel. */
export function suggestSlots(plan: Plan, call: number, key: string): Suggestion[] | string {
  const box = plan.boxes[key];
  const { bench, candidates } = landingsFor(plan, call, key);
  const present = departureAt(plan, call).find(key)?.slot;
  const legal = candidates.filter(({ bars, slot }) => !bars.some(isError) && slot !== present);
  if (!legal.length)
    return obstacle(
      box,
      candidates.map(({ bars }) => bars),
    );
  const scored = legal.map(({ slot, bars, restows }) => {
    const loading = bench.loading(box, slot);
    const condition = bench.conditionAfter(loading);
    const breaks = unique([...bench.shipBreaches(loading), ...bars].map(({ rule }) => rule.title));
    const contents = bench.byStack[slot.stack];
    const company = contents.length ? (contents.at(-1)!.box.discharge === box.discharge ? 0 : 2) : 1;
    const wastesPlug = !box.reefer && bench.layout.cellOf(slot).plugs ? 1.5 : 0;
    const { gm = null, trim = null, heel = null, tcg = 0 } = condition ?? {};
    return {
      slot,
      score: 100 * breaks.length + 10 * restows + company + wastesPlug + Math.abs(tcg),
      suggestion: { position: slot.code, restows, gm, trim, heel, breaks },
    };
  });
  const byBlock = groupBy(
    scored.sort((a, b) => a.score - b.score),
    ({ slot }) => `${bench.layout.stackOf(slot).bay} ${bench.layout.stackOf(slot).deck}`,
  );
  // A box that came on board earlier is itself a restow, and so is all that must be lifted to reach it.
  return [...byBlock.values()].slice(0, SUGGESTIONS).map(([{ suggestion }]) => ({
    ...suggestion,
    restows: Math.max(suggestion.restows, restowsAdded(plan, call, [{ box, to: suggestion.position }])),
  }));
}

/** A drag asks about the same departure at every slot that it passes, so its bench is kept. */
const benchesOf = memoize((_plan: Plan): Workbench[] => []);

function trial(plan: Plan, call: number, changes: readonly Change[]): { bench: Workbench; restack: Restack } {
  const before = departureAt(plan, call);
  const { byStack } = before.with(changes);
  return {
    bench: (benchesOf(plan)[call] ??= departureBench(plan, call, before)),
    restack: new Map([...byStack.entries()].filter(([stack, contents]) => contents !== before.byStack[stack])),
  };
}

/** How the ship would float after some changes. */
export function conditionAfter(plan: Plan, call: number, changes: readonly Change[]): Condition | undefined {
  const before = departureAt(plan, call);
  // A box in no known slot weighs in no stack.
  if (before.strays.length) return conditionOf(before.with(changes), tanksAt(plan, call), settingAt(plan, call));
  const { bench, restack } = trial(plan, call, changes);
  return bench.conditionAfter(restack);
}

/** The faults in stacks that some changes would bring. */
export function faultsAdded(plan: Plan, call: number, changes: readonly Change[]): Fault[] {
  const { bench, restack } = trial(plan, call, changes);
  return bench.breachesAdded(restack).map(toFault);
}
