import { memoize } from '../../model/math';
import type { End, Layout, Slot } from '../../model/slots';
import type { StackContents, Stowed } from '../../model/stackContents';
import { counted } from '../../model/words';
import { nameOf } from '../../model/box';
import type { Finding, Scene, Severity } from '../rule';
import { dgPlace, tooClose, type DgPlace } from './spacing';

// What the rules between two boxes share.

const placesOf = memoize((layout: Layout): Record<End, DgPlace>[] =>
  layout.ship.stacks.map((_, stack) => ({
    fore: dgPlace(layout, stack, 'fore'),
    aft: dgPlace(layout, stack, 'aft'),
    both: dgPlace(layout, stack, 'both'),
  })),
);

export const placeOf = (layout: Layout, { stack, end }: Slot): DgPlace => placesOf(layout)[stack][end];

type Gatherer = <T>(scene: Scene, stack: number, pick: (contents: StackContents) => readonly T[]) => T[];

/** Gathers from the stacks in which a box can be too close, by this code, to one in a given stack. */
export function gathererFor(code: number): Gatherer {
  const inReach = memoize((_: Layout): number[][] => []);
  function stacksNear(layout: Layout, stack: number): number[] {
    const places = placesOf(layout);
    const stacks: number[] = [];
    for (let other = 0; other < places.length; other++)
      if (tooClose(code, places[stack].both, places[other].both)) stacks.push(other);
    return stacks;
  }
  return ({ layout, byStack }, stack, pick) => {
    const found = [];
    for (const other of (inReach(layout)[stack] ??= stacksNear(layout, stack)))
      if (byStack[other].length) for (const item of pick(byStack[other])) found.push(item);
    return found;
  };
}

export interface Conflict {
  other: Stowed;
  severity: Severity;
  message: () => string;
}

export const ASK_BULKHEAD = 'the ship whether a bulkhead lies between them';

/** A box in a heap of others would else have hundreds of faults. */
const MOST_NAMED = 12;

/** Each box of a pair reports it, so that a change shows from either stack. `pair` lets a list show it once. */
export function pairFindings(at: Stowed, conflicts: readonly Conflict[]): Finding[] {
  const ordered = [
    ...conflicts.filter(({ severity }) => severity === 'error'),
    ...conflicts.filter(({ severity }) => severity !== 'error'),
  ];
  const findings = ordered.slice(0, MOST_NAMED).map(({ other, severity, message }): Finding => {
    const [own, theirs] = [at.box.key, other.box.key];
    const pair = own < theirs ? `${own} ${theirs}` : `${theirs} ${own}`;
    return { at, subject: `${own} ${theirs}`, pair, severity, excess: Number(severity === 'error'), message };
  });
  const more = ordered.length - MOST_NAMED;
  if (more <= 0) return findings;
  const message = (): string => `${nameOf(at.box)} is too close to ${counted(more, 'further box')}`;
  return [...findings, { at, severity: ordered[MOST_NAMED].severity, excess: more, message }];
}
