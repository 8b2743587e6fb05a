import { applyPatches, enablePatches, produceWithPatches, setAutoFreeze, type Patch } from 'immer';
import { create } from 'zustand';
import { newPlan } from '../model/plan';
import type { Plan } from '../model/types';
import { joinParts, partsOf } from '../worker/planParts';

enablePatches();
// Freezing a plan of 15,000 boxes would take longer than a frame.
setAutoFreeze(false);

/** An edit that can be run either way. */
export interface Step {
  label: string;
  patches: Patch[];
  inverse: Patch[];
  /** Steps in a row with the same stroke are undone as one. */
  stroke?: unknown;
}

interface PlanState {
  plan: Plan;
  /** False until the first plan has been loaded. */
  ready: boolean;
  past: Step[];
  future: Step[];
  /** What led to `plan`, for the copies in workers and storage. */
  patches: Patch[];
}

const MOST_STEPS = 200;
const NO_PLAN = newPlan({ name: '', estimated: [], weightOrder: {}, bays: [], stacks: [], tanks: [] }, ['START']);

export const usePlan = create<PlanState>(() => ({ plan: NO_PLAN, ready: false, past: [], future: [], patches: [] }));
export const thePlan = (): Plan => usePlan.getState().plan;

const replacing = (plan: Plan): Patch[] => [{ op: 'replace', path: [], value: plan }];
export const replacesAll = (patches: readonly Patch[]): boolean => patches.some(({ path }) => !path.length);

function commit(plan: Plan, step: Step): void {
  const { past } = usePlan.getState();
  const last = past.at(-1);
  const joins = step.stroke !== undefined && step.stroke === last?.stroke;
  const joined = joins
    ? { ...step, patches: [...last!.patches, ...step.patches], inverse: [...step.inverse, ...last!.inverse] }
    : step;
  usePlan.setState({
    plan,
    patches: step.patches,
    past: [...past.slice(1 - MOST_STEPS, joins ? -1 : undefined), joined],
    future: [],
  });
}

type Guard = (before: Plan, after: Plan) => boolean;
let allows: Guard = () => true;

/** Sets what every edit must pass. The guard tells the planner why it refuses. */
export const guardEdits = (guard: Guard): void => void (allows = guard);

/** False if the edit was refused. */
export function edit(label: string, recipe: (draft: Plan) => void, stroke?: unknown, guard = allows): boolean {
  const [plan, patches, inverse] = produceWithPatches(thePlan(), (draft) => void recipe(draft));
  if (!guard(thePlan(), plan)) return false;
  if (patches.length) commit(plan, { label, patches, inverse, stroke });
  return true;
}

/** An edit that takes down what a file reports. It needs no leave, even where she has sailed. */
export const record = (label: string, recipe: (draft: Plan) => void, stroke?: unknown): boolean =>
  edit(label, recipe, stroke, () => true);

/** Puts another plan in place of this one. Only the very first cannot be undone. */
export function replacePlan(label: string, plan: Plan): void {
  if (usePlan.getState().ready) commit(plan, { label, patches: replacing(plan), inverse: replacing(thePlan()) });
  else usePlan.setState({ plan, ready: true, patches: replacing(plan) });
}

const applied = (patches: Patch[]): Plan =>
  replacesAll(patches) ? patches[0].value : applyPatches(thePlan(), patches);

export function undo(): void {
  const { past, future } = usePlan.getState();
  const step = past.at(-1);
  if (step)
    usePlan.setState({
      plan: applied(step.inverse),
      patches: step.inverse,
      past: past.slice(0, -1),
      future: [...future, step],
    });
}

export function redo(): void {
  const { past, future } = usePlan.getState();
  const step = future.at(-1);
  if (step)
    usePlan.setState({
      plan: applied(step.patches),
      patches: step.patches,
      past: [...past, step],
      future: future.slice(0, -1),
    });
}

export const planAsJson = (plan = thePlan()): string => joinParts(partsOf(plan));
