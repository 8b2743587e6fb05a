import { between, readAt } from '../model/between';
import { LENGTH_METRES } from '../model/boxType';
import { degrees, interpolate, maxOf, memoize, minOf, radians } from '../model/math';
import type { Ship } from '../model/types';
import type { Condition } from './condition';
import { angleAt, angleIn, areaUnder, type Criterion, type Levers } from './gz';

// IS Code 2008, part A, 2.3: severe wind and rolling.

const WIND_PASCALS = 504;
const GRAVITY = 9.81;
/** Rails, masts, rigging and lashing gear are in no table of windage, and add this much to its moment. */
const RIGGING = 1.1;
export const GUST = 1.5;
const MOST_STEADY_HEEL = 16;
const DECK_EDGE_SHARE = 0.8;
const LAST_ANGLE = 50;

type Factors = [number, number][];
// prettier-ignore
const BY_BREADTH_TO_DRAFT: Factors = [[2.4, 1], [2.6, 0.96], [2.7, 0.95], [2.9, 0.91], [3, 0.9], [3.5, 0.8]];
// prettier-ignore
const BY_BLOCK: Factors = [[0.45, 0.75], [0.55, 0.89], [0.6, 0.95], [0.65, 0.97], [0.7, 1]];
// prettier-ignore
const BY_BILGE_KEEL_PERCENT: Factors = [[0, 1], [1, 0.98], [1.5, 0.95], [2, 0.88], [2.5, 0.79], [3, 0.74], [4, 0.7]];
// prettier-ignore
const BY_PERIOD: Factors = [[6, 0.1], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]];

/** What wind and sea do to her at one draft with one deck load, whatever her GM. */
export interface Weather {
  /** The heeling lever of the steady wind. */
  lever: number;
  mostHeel: number;
  /** Degrees that she rolls to windward. */
  rollAt: (gm: number, kg: number) => number;
}

/** By bay, the height from which cargo catches the wind. */
const deckHeights = memoize((ship: Ship): number[] =>
  ship.bays.map(({ number }) =>
    minOf(ship.stacks, ({ bay, deck, base }) => (deck && bay === number ? base : Infinity)),
  ),
);

const breadthOf = memoize(
  (ship: Ship): number => ship.hydrostatics!.breadth ?? 2 * maxOf(ship.stacks, ({ y }) => Math.abs(y), 0) + 2.8,
);

/** Her side and her deck cargo, each times its height over the centre of the side under water. In m³. */
function sailMoment(ship: Ship, { draftMid, tops }: Condition): number {
  const windage = ship.hydrostatics!.windage!;
  const place = between(windage, draftMid, ({ draft }) => draft);
  const pivot = readAt(windage, place, ({ underwaterZ }) => underwaterZ);
  let moment = RIGGING * readAt(windage, place, ({ area, z, underwaterZ }) => area * (z - underwaterZ));
  deckHeights(ship).forEach((deck, bay) => {
    if (tops[bay] > deck) moment += LENGTH_METRES[40] * (tops[bay] - deck) * ((tops[bay] + deck) / 2 - pivot);
  });
  return moment;
}

function deckEdgeAngle(ship: Ship, condition: Condition): number {
  const { deckEdgeAngles, depth } = ship.hydrostatics!;
  if (deckEdgeAngles) return angleIn(deckEdgeAngles, condition);
  return depth ? degrees(Math.atan((2 * (depth - condition.draftMid)) / breadthOf(ship))) : Infinity;
}

/** Undefined where her windage is unknown. */
export function weatherOf(ship: Ship, condition: Condition): Weather | undefined {
  const { windage, aftX, foreX, bilgeKeelArea = 0 } = ship.hydrostatics!;
  if (!windage) return undefined;
  const { displacement, water, draftMid: draft } = condition;
  const [length, breadth] = [foreX - aftX, breadthOf(ship)];
  const damping =
    interpolate(BY_BREADTH_TO_DRAFT, breadth / draft) *
    interpolate(BY_BLOCK, displacement / (water * length * breadth * draft)) *
    interpolate(BY_BILGE_KEEL_PERCENT, (100 * bilgeKeelArea) / (length * breadth));
  const gyration = breadth * (0.373 + (0.023 * breadth) / draft - (0.043 * length) / 100);
  return {
    lever: (WIND_PASCALS * sailMoment(ship, condition)) / (1000 * GRAVITY * displacement),
    mostHeel: Math.min(MOST_STEADY_HEEL, DECK_EDGE_SHARE * deckEdgeAngle(ship, condition)),
    rollAt(gm, kg) {
      const steepness = interpolate(BY_PERIOD, (2 * gyration) / Math.sqrt(Math.max(gm, 0.01)));
      const waveSlope = Math.max(0, 0.73 + (0.6 * (kg - draft)) / draft);
      return 109 * damping * Math.sqrt(waveSlope * steepness);
    },
  };
}

/** The area under the levers from the upright to an angle on either side. To windward the list adds to them. */
const areaTo = (levers: Levers, angle: number): number =>
  areaUnder(levers, 0, Math.abs(angle)) + (angle < 0 ? 2 * levers[0] * Math.sin(radians(angle)) : 0);

/** The wind blows her towards her list. */
export function weatherCriteria(levers: Levers, weather: Weather, roll: number, flooding = Infinity): Criterion[] {
  const gust = GUST * weather.lever;
  const steady = angleAt(levers, weather.lever) ?? 90;
  const heel = { name: 'Heel in a steady wind', value: steady, required: weather.mostHeel, unit: '°', atMost: true };
  const balance = angleAt(levers, gust);
  const reserve = { name: 'Reserve against a gust, b/a', value: 0, required: 1, unit: '' };
  if (balance === undefined) return [heel, reserve];
  const lastHeld = levers.findLastIndex((lever) => lever >= gust);
  const overcome = lastHeld + ((levers[lastHeld] - gust) / (levers[lastHeld] - levers[lastHeld + 1]) || 0);
  const end = Math.min(LAST_ANGLE, flooding, overcome);
  const surplus = (from: number, to: number): number =>
    areaTo(levers, to) - areaTo(levers, from) - gust * radians(to - from);
  const driving = Math.max(1e-6, -surplus(steady - roll, balance));
  return [heel, { ...reserve, value: end > balance ? surplus(balance, end) / driving : 0 }];
}
