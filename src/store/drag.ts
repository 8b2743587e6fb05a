import { create } from 'zustand';
import type { Change } from '../model/stowage';
import { counted } from '../model/words';
import type { Grade } from '../planning/manual/advice';
import { restowsAdded } from '../planning/manual/restowsAdded';
import type { Moves } from '../worker/mirror';
import { analyst, gauges, holdVoyage, latestOnly, useLive } from './live';
import { drop, moveFor, type Target } from './moves';
import { thePlan } from './plan';
import { mayChangeCall } from './sailed';
import { setView, theView } from './view';

export interface Verdict {
  tone: 'fine' | 'warning' | 'error' | 'refused';
  text: string;
}

interface DragState {
  /** The boxes in hand; none between drags. */
  keys: readonly string[];
  target: Target | undefined;
  verdict: Verdict | undefined;
  grades: ReadonlyMap<string, Grade> | undefined;
}

const AT_REST: DragState = { keys: [], target: undefined, verdict: undefined, grades: undefined };
export const useDrag = create<DragState>(() => AT_REST);

/** The stacks that a drop would fill. Undefined where it would go to one slot, ashore or nowhere. */
export function stacksToFill({ keys, target }: DragState): number[] | undefined {
  if (target?.kind === 'stacks') return target.stacks;
  return target?.kind === 'slot' && keys.length > 1 ? [target.slot.stack] : undefined;
}

let hovered: { moves: Moves; text: string } | undefined;
let releaseVoyage: (() => void) | undefined;

const preview = latestOnly(async (isStale) => {
  const asked = hovered;
  if (!asked) return useLive.setState({ preview: undefined });
  const reading = await gauges.ask((mirror) => mirror.readingAfter(theView().call, asked.moves));
  if (isStale()) return;
  useLive.setState({ preview: reading });
  const faults = await gauges.ask((mirror) => mirror.faultsAdded(theView().call, asked.moves));
  if (isStale()) return;
  const worst = faults.find(({ severity }) => severity === 'error') ?? faults[0];
  const newlyBroken = reading?.broken.find((name) => !useLive.getState().reading?.broken.includes(name));
  const problem: Verdict | undefined = worst
    ? { tone: worst.severity, text: worst.message }
    : newlyBroken && { tone: 'error', text: `It breaks the limit of ${newlyBroken === 'gm' ? 'GM' : newlyBroken}` };
  if (problem) useDrag.setState({ verdict: { ...problem, text: `${asked.text}. ${problem.text}` } });
});

export function beginDrag(keys: readonly string[]): boolean {
  if (!mayChangeCall()) return false;
  setView({ phase: 'departure' });
  releaseVoyage ??= holdVoyage();
  useDrag.setState({ ...AT_REST, keys });
  if (keys.length === 1) {
    const graded = analyst.ask((mirror) => mirror.gradedSlots(theView().call, keys[0]));
    // Without the grades the drag still works, only unlit.
    graded.then(
      (grades) => useDrag.getState().keys === keys && useDrag.setState({ grades }),
      () => {},
    );
  }
  return true;
}

const identity = (target: Target | undefined): unknown =>
  target?.kind === 'slot' ? target.slot : target?.kind === 'stacks' ? target.name : target?.kind;

function verdictOn(changes: readonly Change[], target: Target): Verdict {
  const [{ box, to }, other] = changes;
  const { call } = theView();
  const swaps = other && target.kind === 'slot' && !useDrag.getState().grades?.has(to!);
  const verb = swaps ? 'Swap at' : box.load === call ? 'Place at' : 'Restow to';
  const text = to === null ? 'Take ashore' : `${verb} ${to}`;
  const restows = restowsAdded(thePlan(), call, changes);
  return restows > 0
    ? { tone: 'warning', text: `${text}. It costs ${counted(restows, 'restow')}` }
    : { tone: 'fine', text };
}

export function hover(target: Target | undefined): void {
  const { keys, target: last } = useDrag.getState();
  if (identity(target) === identity(last)) return;
  const move = target && moveFor(keys, target);
  let verdict: Verdict | undefined;
  hovered = undefined;
  if (target && !move)
    verdict = {
      tone: 'fine',
      text: `Fill ${target.kind === 'stacks' ? target.name : 'this stack'} with ${counted(keys.length, 'box')}`,
    };
  else if (move && 'refused' in move) verdict = { tone: 'refused', text: move.refused };
  else if (move?.changes.length) {
    verdict = verdictOn(move.changes, target!);
    hovered = { moves: move.changes.map((change) => [change.box.key, change.to]), text: verdict.text };
  }
  useDrag.setState({ target, verdict });
  preview();
}

/** Ends the drag with a drop, or with `false` as if it had never begun. */
export function endDrag(dropping: boolean): void {
  const { keys, target } = useDrag.getState();
  const { preview: expected } = useLive.getState();
  const dropsAsPreviewed = dropping && hovered && expected;
  hovered = undefined;
  useDrag.setState(AT_REST);
  if (dropsAsPreviewed) useLive.setState({ reading: expected });
  preview();
  releaseVoyage?.();
  releaseVoyage = undefined;
  if (dropping && target) drop(keys, target);
}
