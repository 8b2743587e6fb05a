import type { Layout } from '../../model/slots';
import { boundId, breachOf, type Bound, type BoundName } from '../../stability/bounds';
import type { Condition } from '../../stability/condition';
import type { ShipRule } from '../rule';
import { lacking, type Lacks } from './lacking';

/** A rule that is broken wherever a bound of that name is. */
export function boundRule(
  id: BoundName,
  title: string,
  describe: (bound: Bound, condition: Condition, layout: Layout) => string,
  lacks?: Lacks,
): ShipRule {
  return {
    id,
    title,
    severity: 'error',
    unchecked: lacking(lacks),
    check: (bounds, condition, layout) =>
      bounds
        .filter((bound) => bound.name === id && breachOf(bound))
        .map((bound) => ({
          subject: boundId(bound),
          excess: breachOf(bound),
          message: () => describe(bound, condition, layout),
        })),
  };
}
