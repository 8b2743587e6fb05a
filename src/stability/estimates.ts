import { memoize, sum } from '../model/math';
import type { StackContents } from '../model/stackContents';
import type { Stowage } from '../model/stowage';
import type { Ship } from '../model/types';
import { counted } from '../model/words';
import type { Condition } from './condition';
import { unknownSurfaces } from './slackTanks';

export type Figure = 'gm' | 'trim' | 'heel' | 'draft';

/** A guess that the plan rests on, and the figures that it makes uncertain. */
export interface Estimate {
  what: string;
  affects: Figure[];
}

const ALL: Figure[] = ['gm', 'trim', 'heel', 'draft'];

export const SHIP_ESTIMATES: Record<Ship['estimated'][number], Estimate> = {
  slots: { what: 'slots are inferred from the stowage', affects: [] },
  design: { what: 'slots, plugs and stack limits are those of a typical ship', affects: [] },
  geometry: { what: 'positions of stacks are typical ones', affects: ['gm', 'trim', 'heel'] },
  hatches: { what: 'hatch covers are guessed', affects: [] },
  hydrostatics: { what: 'hydrostatics, light ship and tanks are those of a typical hull', affects: ALL },
  lashing: { what: 'lashing is that of a typical ship of this size', affects: [] },
  plugs: { what: 'some reefer plugs are guessed', affects: [] },
  draft: { what: 'draft and moment to trim are worked out from the buoyancy', affects: ['trim', 'draft'] },
};

const unweighedIn = memoize(
  (contents: StackContents): number => contents.filter(({ box }) => box.weight === null).length,
);

export function estimatesIn(stowage: Stowage, condition?: Condition): Estimate[] {
  const estimates = stowage.ship.estimated.map((part) => SHIP_ESTIMATES[part]);
  const unweighed = sum(stowage.byStack, unweighedIn);
  if (unweighed)
    estimates.push({
      what: `typical figures stand in for ${counted(unweighed, 'box')} without a weight`,
      affects: ALL,
    });
  if (stowage.strays.length)
    estimates.push({
      what: `${counted(stowage.strays.length, 'box')} in no known slot ${stowage.strays.length > 1 ? 'count' : 'counts'} as on the centre line`,
      affects: ALL,
    });
  const slack = condition ? unknownSurfaces(stowage.ship, condition).length : 0;
  if (slack)
    estimates.push({
      what: `the free surface of ${counted(slack, 'slack tank')} is left out`,
      affects: ['gm', 'heel'],
    });
  return estimates;
}

export const isEstimated = (estimates: readonly Estimate[], figure: Figure): boolean =>
  estimates.some(({ affects }) => affects.includes(figure));
