import { round } from '../../model/math';
import { settingAt } from '../../model/setting';
import { capacityOf, densityOf, liquidIn } from '../../model/tanks';
import { tanksAt } from '../../model/timeline';
import type { Plan, Tank } from '../../model/types';
import type { Draft, Line } from '../edifact/draft';
import { interchange } from '../edifact/envelope';
import { tanstaHeader } from '../edifact/writeHeader';
import type { ExportOptions } from '../exportList';
import { FileError } from '../fileError';
import type { Output } from '../source';
import { codeOf } from './match';
import type { ReportedTank } from './report';

const CONTENT_NAMES: Record<Tank['holds'], string> = {
  ballast: 'WATERBALLAST',
  fuel: 'FUEL OIL',
  water: 'FRESH WATER',
  stores: 'MISCELLANEOUS',
  unknown: '',
};

function tankGroup(
  draft: Draft,
  { code, name, holds, weight, density, volume, percent, centre }: ReportedTank,
  aftX: number,
): Line[] {
  const measure = (purpose: string, unit: string, value: number | undefined, digits: number): Line[] =>
    value === undefined ? [] : [draft.segment('MEA', purpose, '', [unit, round(value, digits)])];
  return [
    draft.segment('LOC', 'ZZZ', [code, '', '', name]),
    ...measure('WT', 'TNE', weight, 3),
    ...measure('DEN', 'D41', density, 4),
    ...measure('VOL', 'MTQ', volume, 3),
    ...measure('ACA', 'P1', percent, 1),
    draft.segment('DIM', 1, ['MTR', ...[centre!.x - aftX, centre!.y, centre!.z].map((metres) => round(metres, 3))]),
    ...(CONTENT_NAMES[holds] ? [draft.segment('FTX', 'AAI', '', '', CONTENT_NAMES[holds])] : []),
  ];
}

/** The tanks at a departure, with their centres from the aft perpendicular. */
export function writeTansta(plan: Plan, call: number, now = new Date(), { utf8 }: ExportOptions = {}): Output {
  const { ship } = plan;
  if (!ship.tanks.length) throw new FileError(`${ship.name || 'this ship'} has no tanks to report`);
  const fillings = tanksAt(plan, call);
  const own = ship.tanks.map((tank, index): ReportedTank => {
    const [weight, density] = [fillings[index], plan.densities?.[index] ?? densityOf(tank)];
    const percent = (100 * weight) / capacityOf(tank, density);
    const centre = liquidIn(tank, weight, density);
    return {
      code: codeOf(tank, index),
      name: tank.name,
      holds: tank.holds,
      weight,
      density,
      volume: weight / density,
      percent,
      centre,
    };
  });
  const strays = settingAt(plan, call)
    .otherWeights.filter(({ from }) => from === 'tank-report')
    .map(({ name, weight, ...centre }, index): ReportedTank => ({
      code: `X${index + 1}`,
      name,
      holds: 'unknown',
      weight,
      centre,
    }));
  // Its directory, D.04B, has the longer fields of version 3.
  const envelope = { identifier: 'TANSTA:4:04B:UN:SMDG03', version: 3, parties: plan.parties, now, utf8 } as const;
  const { bytes, losses } = interchange(envelope, (draft, stamp) => [
    [
      ...tanstaHeader(draft, plan, call, stamp),
      ...[...own, ...strays].flatMap((tank) => tankGroup(draft, tank, ship.hydrostatics?.aftX ?? 0)),
    ],
  ]);
  const typical = ship.tanks.some(
    ({ density, densityAssumed }, tank) => (!density || densityAssumed) && !plan.densities?.[tank],
  );
  return {
    bytes,
    losses: ['Cargo, other weights and the other calls are left out.', ...losses],
    warnings: [
      ...(ship.estimated.includes('hydrostatics') ? ["These are a typical hull's tanks, not the ship's own."] : []),
      ...(typical
        ? ['Where her tables give no density, a typical one is written, and the volume follows from it.']
        : []),
    ],
  };
}
