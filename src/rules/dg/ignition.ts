import { nameOf } from '../../model/box';
import { memoize, minBy } from '../../model/math';
import type { Layout } from '../../model/slots';
import type { StackContents, Stowed } from '../../model/stackContents';
import type { Box } from '../../model/types';
import type { StackRule } from '../rule';
import { isExplosive } from './classTable';
import { asking, boxLabel, goodsOf, isDangerous, questionsAbout } from './goods';
import { ASK_BULKHEAD, pairFindings, placeOf, gathererFor, type Conflict } from './pairs';
import { holdsFor, type Reading } from './readings';
import { ignitionCode } from './separation';
import { EXPLOSIVE, FLAMMABLE, tooClose } from './spacing';

const gatherNear = gathererFor(FLAMMABLE | EXPLOSIVE);
const isInvolved = ({ box }: Stowed): boolean => box.reefer === true || ignitionCode(box) !== 0;
const involvedIn = memoize((contents: StackContents): Stowed[] => contents.filter(isInvolved));

const DANGERS: [code: number, test: (reading: Reading) => boolean, distance: (deck: boolean) => string][] = [
  [EXPLOSIVE, ({ division }) => isExplosive(division), () => '6 m from'],
  [FLAMMABLE, ({ flammable }) => flammable, (deck) => (deck ? '2.4 m from' : 'out of the hold of')],
];

/** What in a box may catch fire from a reefer, the certain dangers first. */
const dangersOf = memoize((box: Box) =>
  DANGERS.flatMap(([code, test, distance]) => {
    const found = goodsOf(box).substances.flatMap((substance) => {
      const open = holdsFor(substance.nature.readings, test)?.questions;
      return open ? [{ code, distance, substance, open }] : [];
    });
    return minBy(found, ({ open }) => open.length) ?? [];
  }).sort((a, b) => a.open.length - b.open.length),
);

/** `other` is whichever of the two is not reporting. */
function conflictOf(cargo: Stowed, reefer: Stowed, other: Stowed, layout: Layout): Conflict | undefined {
  if (!reefer.box.reefer || !isDangerous(cargo.box)) return undefined;
  const [here, there] = [placeOf(layout, cargo.slot), placeOf(layout, reefer.slot)];
  const danger = dangersOf(cargo.box).find(({ code }) => tooClose(code, here, there));
  if (!danger) return undefined;
  const { code, distance, substance, open } = danger;
  const bulkhead = tooClose(code, here, there, true) ? [] : [ASK_BULKHEAD];
  const message = (): string =>
    `${boxLabel(cargo.box, substance)} at ${cargo.slot.code} ${open.length ? 'may have to' : 'must'} stay ` +
    `${distance(here.deck)} the running reefer ${nameOf(reefer.box)} at ${reefer.slot.code}, unless that is ` +
    `certified safe${asking([...questionsAbout(cargo.box, substance, open), ...bulkhead])}`;
  return { other, severity: open.length || bulkhead.length ? 'warning' : 'error', message };
}

export const ignition: StackRule = {
  id: 'dg-ignition',
  title: 'Source of ignition',
  severity: 'error',
  check: (contents, _stack, scene) => {
    if (!contents.some(isInvolved)) return [];
    const { layout } = scene;
    const near = gatherNear(scene, contents[0].slot.stack, involvedIn);
    const endangered = near.filter(({ box }) => ignitionCode(box));
    return involvedIn(contents).flatMap((own) => {
      const conflicts: Conflict[] = [];
      for (const other of ignitionCode(own.box) ? near : endangered) {
        if (other.box === own.box) continue;
        const [ours, theirs] = [conflictOf(own, other, other, layout), conflictOf(other, own, other, layout)];
        const conflict = ours?.severity === 'error' ? ours : (theirs ?? ours);
        if (conflict) conflicts.push(conflict);
      }
      return pairFindings(own, conflicts);
    });
  },
};
