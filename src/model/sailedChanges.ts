import { isEqual } from 'es-toolkit';
import { isLocked } from './sailed';
import { tanksAt } from './timeline';
import type { Box, Plan } from './types';

/** A box on board may still be sent to another port, and be locked in its slot. */
const cargoOf = ({ load: _load, discharge: _discharge, locked: _locked, ...cargo }: Box): unknown => cargo;

function partAt(call: number, box: Box | undefined): 'discharged' | 'on board' | undefined {
  if (!box || (box.load ?? 0) > call || box.discharge < call) return undefined;
  return box.discharge === call ? 'discharged' : 'on board';
}

function sameCargo({ boxes: before }: Plan, { boxes: after }: Plan, call: number): boolean {
  if (before === after) return true;
  return Object.keys({ ...before, ...after }).every((key) => {
    const [was, is] = [before[key], after[key]];
    if (was === is) return true;
    const part = partAt(call, was);
    return part === partAt(call, is) && (!part || isEqual(cargoOf(was), cargoOf(is)));
  });
}

/** Another profile brings its own tanks, so there is nothing to compare. */
function sameBallast(before: Plan, after: Plan, call: number): boolean {
  if (before.ship !== after.ship) return true;
  const [was, is] = [tanksAt(before, call), tanksAt(after, call)];
  return before.ship.tanks.every(({ holds }, tank) => holds !== 'ballast' || was[tank] === is[tank]);
}

const sameStow = (before: Plan, after: Plan, call: number): boolean =>
  isEqual(before.arrival.stow, after.arrival.stow) &&
  before.calls
    .slice(0, call + 1)
    .every(({ port, moves }, at) => port === after.calls[at]?.port && isEqual(moves, after.calls[at].moves));

/** The first locked call whose place in the rotation, cargo, slots or ballast a change would alter. */
export const lockedCallAltered = (before: Plan, after: Plan): number | undefined =>
  [...before.calls.keys()].find(
    (call) => isLocked(before, call) && ![sameStow, sameCargo, sameBallast].every((same) => same(before, after, call)),
  );
