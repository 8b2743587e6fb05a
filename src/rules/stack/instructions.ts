import { nameOf } from '../../model/box';
import type { Box, Stack } from '../../model/types';
import { isTooWide, wishAgainst } from '../../model/wishes';
import type { Finding, StackRule } from '../rule';

/** Why a box should not go anywhere in a stack, whatever else stands there. */
export const instructionAgainst = (box: Box, stack: Stack): string | undefined =>
  isTooWide(box, stack) ? 'is pallet-wide and does not fit these cell guides' : wishAgainst(box, stack);

/** A box that does not fit is an error. A shipper's wish is only a warning. */
export const instructions: StackRule = {
  id: 'instruction',
  title: 'Stowage instruction',
  severity: 'error',
  check(contents, stack) {
    const findings: Finding[] = [];
    for (const at of contents) {
      const reason = instructionAgainst(at.box, stack);
      const severity = isTooWide(at.box, stack) ? 'error' : 'warning';
      if (reason) findings.push({ at, severity, message: () => `${nameOf(at.box)} ${reason}` });
    }
    return findings;
  },
};
