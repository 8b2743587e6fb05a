import { layoutOf } from '../../model/slots';
import type { Plan, Ship } from '../../model/types';
import { isSameVessel } from '../edifact/vessel';

/** What putting the open plan's cargo on the ship of a profile would do. */
export interface ShipChange {
  from: string;
  to: string;
  sameVessel: boolean;
  /** Boxes that have a slot, and those of them whose slot the new ship lacks. */
  placed: number;
  lost: number;
}

/** Undefined where there is nothing to ask: it is her own profile, and every box keeps its slot. */
export function shipChangeOf(plan: Plan, ship: Ship): ShipChange | undefined {
  const [old, next] = [layoutOf(plan.ship), layoutOf(ship)];
  const slots = [plan.arrival.stow, ...plan.calls.map(({ moves }) => moves)].flatMap((moves) => Object.entries(moves));
  const boxesIn = (some: typeof slots): number => new Set(some.map(([key]) => key)).size;
  const lost = boxesIn(slots.filter(([, code]) => old.find(code) && !next.find(code)));
  const sameVessel = isSameVessel(ship, plan.ship);
  if (sameVessel && !lost) return undefined;
  return { from: plan.ship.name, to: ship.name, sameVessel, placed: boxesIn(slots), lost };
}
