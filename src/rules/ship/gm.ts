import { metres } from '../../model/words';
import { boundId, breachOf, type Bound } from '../../stability/bounds';
import type { Condition } from '../../stability/condition';
import { isPublishedModel } from '../../stability/heel';
import { likelyLoss, namesOf, unknownSurfaces } from '../../stability/slackTanks';
import type { ShipRule } from '../rule';
import { lacking } from './lacking';

function describe({ value, min, max }: Bound, { heel }: Condition): string {
  if (value > max) return `GM ${metres(value)} is above the ceiling of ${metres(max)}: the ship is too stiff`;
  return `${heel === null ? 'The ship is unstable: ' : ''}GM ${metres(value)} is below the required ${metres(min)}`;
}

export const gm: ShipRule = {
  id: 'gm',
  title: 'GM',
  severity: 'error',
  check(bounds, condition, { ship }) {
    const raised = bounds.find(({ name }) => name === 'gm')!;
    // What the criteria ask on top is reported by their own rules.
    const bound = { ...raised, min: raised.statedMin ?? raised.min };
    const excess = breachOf(bound);
    if (excess) return [{ subject: boundId(bound), excess, message: () => describe(bound, condition) }];
    const slack = isPublishedModel(ship.hydrostatics!) ? [] : unknownSurfaces(ship, condition);
    const loss = likelyLoss(slack, condition);
    if (!loss || bound.value - loss >= bound.min) return [];
    const message = (): string =>
      `GM ${metres(bound.value)} leaves out the free surface of ${namesOf(slack)}, which may cost about ` +
      `${metres(loss)}: give the moment in the ship editor, or press up or empty the tank`;
    return [{ subject: 'free surface', severity: 'warning', message }];
  },
  unchecked: lacking((hull, condition, ship) => {
    const { fillings, setting } = condition.weights;
    const slack = unknownSurfaces(ship, condition);
    const guessed = ship.tanks.filter((tank, at) => tank.densityAssumed && fillings[at] && !setting.densities?.[at]);
    return [
      !hull.requiredGm?.length && 'The ship has no curve of required GM, so damage stability is not covered',
      slack.length > 0 && `No free-surface moment is known for slack ${namesOf(slack)}: the true GM is lower`,
      guessed.length > 0 && `A typical density is assumed for ${namesOf(guessed)}`,
      !ship.tanks.length && 'The ship has no tanks: ballast, fuel and their free surfaces are left out',
    ];
  }),
};
