import { nameOf } from '../../model/box';
import type { StackContents } from '../../model/stackContents';
import type { Box, Ship, Stack } from '../../model/types';
import { eachBox, type Finding, type StackRule } from '../rule';
import { barMet, PERMIT_BARS, STOWAGE_BARS, type Bar } from './bars';
import { isDangerous } from './goods';
import { permitsUnchecked, stowageUnchecked } from './unchecked';

const isBarred = (box: Box, stack: Stack): boolean => stack.noDg === true && isDangerous(box);
const barredText = (box: Box): string => `${nameOf(box)} holds dangerous goods, which are barred here`;

/** Why a box should stay out of a stack, at either end, whatever else is on board. Warnings count too. */
export const dgBar = (box: Box, ship: Ship, stack: Stack): string | undefined =>
  isBarred(box, stack)
    ? barredText(box)
    : barMet([...PERMIT_BARS, ...STOWAGE_BARS], box, ship, stack, 'both')?.message();

function findingsOf(bars: readonly Bar[], contents: StackContents, ship: Ship, stack: Stack): Finding[] {
  const findings: Finding[] = [];
  for (const at of contents) {
    const met = barMet(bars, at.box, ship, stack, at.slot.end);
    if (met) findings.push({ at, severity: met.certain ? 'error' : 'warning', message: met.message });
  }
  return findings;
}

export const dgBarred: StackRule = {
  id: 'dg-barred',
  title: 'Dangerous goods barred',
  severity: 'error',
  check: (contents, stack, { layout }) =>
    stack.noDg
      ? eachBox(contents, ({ box }) => isDangerous(box) && (() => barredText(box)))
      : findingsOf(PERMIT_BARS, contents, layout.ship, stack),
  unchecked: permitsUnchecked,
};

export const dgStowage: StackRule = {
  id: 'dg-stowage',
  title: 'Stowage of a substance',
  severity: 'error',
  check: (contents, stack, { layout }) => findingsOf(STOWAGE_BARS, contents, layout.ship, stack),
  unchecked: stowageUnchecked,
};
