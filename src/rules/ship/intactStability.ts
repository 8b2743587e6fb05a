import type { Hydrostatics } from '../../model/types';
import { fixed } from '../../model/words';
import type { Condition } from '../../stability/condition';
import { criteriaOf, type Criteria } from '../../stability/criteria';
import { gzCurve, shortfallOf, type Criterion } from '../../stability/gz';
import type { ShipRule } from '../rule';
import { lacking } from './lacking';

const figure = (value: number, unit: string): string =>
  unit === '°' ? `${fixed(value, 1)}°` : `${fixed(value, 3)} ${unit}`.trim();

const describe = ({ name, value, required, unit, atMost }: Criterion): string =>
  `${name} is ${figure(value, unit)}; the IS Code ${atMost ? `allows ${figure(required, unit)}` : `requires ${required}${unit === '°' ? unit : ''}`}`;

/** The criteria hold wherever they have a say in the bound of GM, which is in a seaway. */
const checking =
  (group: keyof Criteria): ShipRule['check'] =>
  (bounds, condition, { ship }) =>
    (bounds.some(({ statedMin }) => statedMin !== undefined) ? criteriaOf(ship, condition)[group] : [])
      .filter(shortfallOf)
      .map((criterion) => ({
        subject: criterion.name,
        excess: shortfallOf(criterion),
        message: () => describe(criterion),
      }));

const noLevers = (hull: Hydrostatics, condition: Condition): string | false =>
  !gzCurve(hull, condition) && `The ship has no cross curves${hull.knAngles ? ' for this draft' : ''}`;

export const intactStability: ShipRule = {
  id: 'is-code',
  title: 'IS Code',
  severity: 'error',
  check: checking('isCode'),
  unchecked: lacking((hull, condition) => [
    noLevers(hull, condition) || (!hull.floodingAngles && 'Down-flooding is taken to lie beyond 50°'),
  ]),
};

export const weather: ShipRule = {
  id: 'weather',
  title: 'Weather criterion',
  severity: 'error',
  check: checking('weather'),
  unchecked: lacking((hull, condition) => {
    const missing = noLevers(hull, condition) || (!hull.windage && 'The ship has no table of windage');
    if (missing) return [missing];
    return [
      !hull.deckEdgeAngles && !hull.depth && 'The deck edge is taken to stay dry up to 20°',
      !hull.breadth && 'Her breadth is taken from her outermost stacks',
    ];
  }),
};
