import { withChanges } from '../../model/plan';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import type { BoundName } from '../../stability/bounds';
import { Clock } from '../run/clock';
import { passageBench } from '../tools/workbench';
import { levelHeel, trimByExchange, trimByMove } from './balance';
import { acrossStations, sortStacks } from './raiseGm';
import { exchange, freeUp, move, SIGHT, WEIGHT, type Relief } from './relieve';
import { Shifter } from './shifter';

const relieve =
  (relief: Relief) =>
  (shifter: Shifter): void =>
    [exchange, move, freeUp].forEach((step) => step(shifter, relief));

/** In their order, each with the limits of the repairs before it. No repair ever breaks a stack rule. */
const REPAIRS = {
  'stack-weight': { keeps: [], run: relieve(WEIGHT) },
  // Moving boxes changes the trim, and with it the line, so this goes round twice.
  'sight-line': { keeps: [], run: (shifter) => [SIGHT, SIGHT].forEach((relief) => relieve(relief)(shifter)) },
  trim: { keeps: ['sight-line'], run: (shifter) => [trimByExchange, trimByMove].forEach((step) => step(shifter)) },
  heel: { keeps: ['sight-line', 'trim'], run: levelHeel },
  gm: {
    keeps: ['sight-line', 'trim', 'heel'],
    run(shifter) {
      acrossStations(shifter);
      sortStacks(shifter, ({ locked }) => !locked);
    },
  },
} satisfies Record<string, { keeps: BoundName[]; run: (shifter: Shifter) => void }>;

export type RepairName = keyof typeof REPAIRS;

const EVERY_LIMIT: BoundName[] = [
  'gm',
  'trim',
  'heel',
  'draft',
  'least-draft',
  'shear',
  'bending',
  'torsion',
  'sight-line',
];

/**
 * Mends one kind of fault in a plan as it stands, by shifting the call's own loads. With `mostHeel` no shift takes her
 * past that, or breaks any limit further.
 */
export function repair(plan: Plan, call: number, name: RepairName, clock = new Clock(), mostHeel?: number): Plan {
  const before = departureAt(plan, call);
  const bench = passageBench(plan, call, before);
  const shifter = new Shifter(bench, arrivalAt(plan, call), (box: Box) => box.load === call && !box.locked);
  shifter.clock = clock;
  shifter.guarded = mostHeel === undefined ? REPAIRS[name].keeps : EVERY_LIMIT;
  shifter.mostHeel = mostHeel;
  REPAIRS[name].run(shifter);
  return withChanges(plan, call, bench.changesSince(before));
}
