import { memoize, range } from '../../model/math';
import type { End, Layout, Slot } from '../../model/slots';
import type { Stowed } from '../../model/stackContents';
import { counted } from '../../model/words';
import { nameOf } from '../../model/box';
import type { Finding, Severity } from '../rule';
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

/** Gives the stacks in which a box can be too close, by any of these codes, to one in a given stack. */
export function reachOfCodes(...codes: number[]): (layout: Layout, stack: number) => number[] {
  const known = memoize((_: Layout): number[][] => []);
  return (layout, stack) => {
    const places = placesOf(layout);
    return (known(layout)[stack] ??= range(places.length).filter((other) =>
      codes.some((code) => tooClose(code, places[stack].both, places[other].both)),
    ));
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
