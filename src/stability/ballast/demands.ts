import { clamp } from '../../model/math';
import type { Bound, BoundName } from '../bounds';
import { breachPrice, FOR_CARGO, type Prices } from './prices';
import type { Aims } from './task';

/** One side of a limit or of an aim. */
export interface Demand {
  kind: 'limit' | 'aim';
  /** In the bound's own unit; negative is a miss. */
  room: (bound: Bound) => number;
  /** For each tonne-metre missed. */
  price: number;
}

/** Metres of trim by which the aim keeps clear of the ends of the window. */
const TRIM_CLEARANCE = 0.1;
const MOST_TRIM_RESERVE = 0.5;
const DRAFTS: readonly BoundName[] = ['draft', 'load-line', 'least-draft'];
/** Metres, for a draft cannot be read closer in a swell. */
const DRAFT_RESERVE = 0.05;
/** The share of a limit of stress that the aim leaves unused. */
const STRESS_RESERVE = 0.02;

export function limitsOn(bound: Bound): Demand[] {
  return [
    { kind: 'limit', room: ({ value, min }) => value - min, price: breachPrice(bound, 'min') },
    { kind: 'limit', room: ({ value, max }) => max - value, price: breachPrice(bound, 'max') },
  ];
}

/** Metres at each end of the window that she should not sail in, unless that is the aim. */
const trimReserve = ({ min, max }: Bound): number => Math.min(MOST_TRIM_RESERVE, (max - min) / 4);

function trimAim({ min, max }: Bound, wanted: number): number {
  const clearance = Math.min(TRIM_CLEARANCE, (max - min) / 2);
  return clamp(wanted, min + clearance, max - clearance);
}

export function aimsOn({ name }: Bound, aims: Aims, prices: Prices): Demand[] {
  const aim = (price: number, room: Demand['room']): Demand => ({ kind: 'aim', room, price });
  const exactly = (price: number, off: Demand['room']): Demand[] => [aim(price, off), aim(price, (at) => -off(at))];
  if (name === 'heel') return exactly(prices.heel, ({ value }) => value);
  if (name === 'trim') {
    const target = (bound: Bound): number => trimAim(bound, aims.trim);
    return [
      ...exactly(prices.trim, (bound) => bound.value - target(bound)),
      aim(prices.nearTrimLimit, (bound) => bound.value - Math.min(target(bound), bound.min + trimReserve(bound))),
      aim(prices.nearTrimLimit, (bound) => Math.max(target(bound), bound.max - trimReserve(bound)) - bound.value),
    ];
  }
  if (name === 'gm')
    return [aim(prices.gm, ({ value, min, max }) => value - Math.min(min + aims.gmMargin, (min + max) / 2))];
  if (DRAFTS.includes(name))
    return [
      aim(prices.reserve, ({ value, min }) => value - min - DRAFT_RESERVE),
      aim(prices.reserve, ({ value, max }) => max - DRAFT_RESERVE - value),
    ];
  if (name === 'sight-line' || !FOR_CARGO.includes(name)) return [];
  return [
    aim(prices.reserve, ({ value, min }) => value - min - STRESS_RESERVE * Math.abs(min)),
    aim(prices.reserve, ({ value, max }) => max - STRESS_RESERVE * Math.abs(max) - value),
  ];
}
