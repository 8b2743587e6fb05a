import { capacityFor, CONSUMABLE_NAMES, CONSUMABLES, stockOf } from '../../model/consumables';
import { usedOnLeg } from '../../model/schedule';
import { tanksAt, type Phase } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { tonnes } from '../../model/words';

import type { Severity, RuleFinding } from '../rule';

/** Tonnes that no sounding would show. */
const NEGLIGIBLE = 0.05;

/** On arrival, what the leg used and she did not have. On departure, bunkers that her tanks had no room for. */
export function consumableBreaches(plan: Plan, call: number, phase: Phase): RuleFinding[] {
  const { ship, calls } = plan;
  return CONSUMABLES.flatMap((kind): RuleFinding[] => {
    const wanted = phase === 'arrival' ? usedOnLeg(plan, call, kind) : calls[call].bunkers?.[kind];
    // A profile without such tanks says nothing about her stock.
    if (!wanted || !capacityFor(ship, kind)) return [];
    const name = CONSUMABLE_NAMES[kind];
    const breach = (severity: Severity, had: number, message: string): RuleFinding[] =>
      wanted - had > NEGLIGIBLE
        ? [{ rule: { id: 'consumables' }, severity, subject: kind, excess: wanted - had, message: () => message }]
        : [];
    if (phase === 'arrival') {
      const stock = stockOf(ship, tanksAt(plan, call - 1), kind);
      const figures = `the leg from ${calls[call - 1].port} uses ${tonnes(wanted)}, and she leaves with ${tonnes(stock)}`;
      return breach('error', stock, `She runs out of ${name}: ${figures}`);
    }
    const room = capacityFor(ship, kind, plan.densities) - stockOf(ship, tanksAt(plan, call, 'arrival'), kind);
    return breach(
      'warning',
      room,
      `Only ${tonnes(room)} of the ${tonnes(wanted)} of ${name} to be taken fit her tanks`,
    );
  });
}
