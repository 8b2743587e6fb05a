import { nameOf } from '../../model/box';
import { memoize, minBy } from '../../model/math';
import type { Layout } from '../../model/slots';
import type { StackContents, Stowed } from '../../model/stackContents';
import type { StackRule } from '../rule';
import { isExplosive } from './classTable';
import { asking, boxLabel, goodsOf, questionsAbout } from './goods';
import { ASK_BULKHEAD, pairFindings, placeOf, reachOfCodes, type Conflict } from './pairs';
import { holdsFor, type Reading } from './readings';
import { ignitionCode } from './separation';
import { EXPLOSIVE, FLAMMABLE, tooClose } from './spacing';

const stacksInReach = reachOfCodes(FLAMMABLE | EXPLOSIVE);
const involvedIn = memoize((contents: StackContents): Stowed[] =>
  contents.filter(({ box }) => box.reefer || ignitionCode(box)),
);

const DANGERS: [code: number, test: (reading: Reading) => boolean, distance: (deck: boolean) => string][] = [
  [EXPLOSIVE, ({ division }) => isExplosive(division), () => '6 m from'],
  [FLAMMABLE, ({ flammable }) => flammable, (deck) => (deck ? '2.4 m from' : 'out of the hold of')],
];

/** `other` is whichever of the two is not reporting. */
function conflictsOf(cargo: Stowed, reefer: Stowed, other: Stowed, layout: Layout): Conflict[] {
  if (!reefer.box.reefer || !ignitionCode(cargo.box)) return [];
  const [here, there] = [placeOf(layout, cargo.slot), placeOf(layout, reefer.slot)];
  return DANGERS.filter(([code]) => tooClose(code, here, there)).flatMap(([code, test, distance]) =>
    goodsOf(cargo.box).substances.flatMap((substance): Conflict[] => {
      const open = holdsFor(substance.nature.readings, test)?.questions;
      if (!open) return [];
      const bulkhead = tooClose(code, here, there, true) ? [] : [ASK_BULKHEAD];
      const message = (): string =>
        `${boxLabel(cargo.box, substance)} at ${cargo.slot.code} ${open.length ? 'may have to' : 'must'} stay ` +
        `${distance(here.deck)} the running reefer ${nameOf(reefer.box)} at ${reefer.slot.code}, unless that is ` +
        `certified safe${asking([...questionsAbout(cargo.box, substance, open), ...bulkhead])}`;
      return [{ other, severity: open.length || bulkhead.length ? 'warning' : 'error', message }];
    }),
  );
}

export const ignition: StackRule = {
  id: 'dg-ignition',
  title: 'Source of ignition',
  severity: 'error',
  check: (contents, _stack, { layout, byStack }) => {
    const involved = involvedIn(contents);
    if (!involved.length) return [];
    const near = stacksInReach(layout, contents[0].slot.stack).flatMap((stack) => involvedIn(byStack[stack]));
    const endangered = near.filter(({ box }) => ignitionCode(box));
    return involved.flatMap((own) => {
      const conflicts = (ignitionCode(own.box) ? near : endangered).flatMap((other) => {
        if (other.box === own.box || !(own.box.reefer || other.box.reefer)) return [];
        const found = [...conflictsOf(own, other, other, layout), ...conflictsOf(other, own, other, layout)];
        return minBy(found, ({ severity }) => Number(severity !== 'error')) ?? [];
      });
      return pairFindings(own, conflicts);
    });
  },
};
