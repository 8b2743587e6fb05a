import { SEA_WATER } from '../../model/setting';
import { fixed, metres, tonnes } from '../../model/words';
import { wallSidedHeel } from '../../stability/heel';
import { deckHeightOf } from '../../stability/loadLine';
import { boundRule } from './boundRule';

const PLACES = ['forward', 'aft', 'amidships'];
/** Metres of trim by which a table may be left before KM is in doubt. */
const TRIM_REACH = 0.5;

export const displacement = boundRule(
  'displacement',
  'Displacement',
  ({ value, min, max }) =>
    `Displacement ${tonnes(value)} is outside the hydrostatic table (${tonnes(min)} to ${tonnes(max)})`,
);

export const trim = boundRule(
  'trim',
  'Trim',
  ({ value, min, max }) => `Trim ${metres(value)} is outside ${metres(min)} to ${metres(max)}`,
  ({ trims }, condition) => [
    trims !== undefined &&
      Math.max(trims[0] - condition.trim, condition.trim - trims.at(-1)!) > TRIM_REACH &&
      `Her tables end at trims of ${metres(trims[0])} and ${metres(trims.at(-1)!)}; KM and GZ are those of the nearest`,
  ],
);

export const heel = boundRule('heel', 'Heel', ({ value, max }, condition) => {
  const side = value > 0 ? 'starboard' : 'port';
  if (condition.heel === null)
    return `The centre of gravity is ${fixed(Math.abs(value), 3)} m to ${side}, against ${fixed(max, 3)} m`;
  const allowed = wallSidedHeel(max, condition.gm, condition.bm);
  return `Heel is ${fixed(Math.abs(condition.heel), 2)}° to ${side}, against ${fixed(allowed, 2)}°`;
});

export const draft = boundRule(
  'draft',
  'Draft',
  ({ index, value, max }) => `Draft ${PLACES[index]} is ${metres(value)} against this port's ${metres(max)}`,
);

export const loadLine = boundRule(
  'load-line',
  'Load line',
  ({ value, max }, { water }, { ship }) => {
    const deck = deckHeightOf(ship);
    if (!ship.hydrostatics!.summerDraft || max === deck)
      return `Draft amidships is ${metres(value)} with the deck at ${metres(deck)}: she is over any load line`;
    const allowance = water === SEA_WATER ? '' : `, with the allowance for water of ${fixed(water, 3)} t/m³`;
    return `Draft amidships is ${fixed(value, 3)} m against a summer load line of ${fixed(max, 3)} m${allowance}`;
  },
  ({ summerDraft }) => [!summerDraft && 'The ship has no summer draft'],
);

export const leastDraft = boundRule(
  'least-draft',
  'Least draft',
  ({ index, value }, _, { ship }) => {
    const hull = ship.hydrostatics!;
    const least = [hull.leastDraftFore, hull.leastDraftAft, hull.leastDraft][index]!;
    return `Draft ${PLACES[index]} is ${metres(value)}; at sea she needs at least ${metres(least)}`;
  },
  (hull) => [!(hull.leastDraft ?? hull.leastDraftFore ?? hull.leastDraftAft) && 'The ship has no least draft at sea'],
);
