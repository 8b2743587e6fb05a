import { STACK_RULES } from '../../rules/list';
import { sightLineRule } from '../../rules/stack/sightLine';
import { ballastLeast } from '../finish/ballast';
import { levelHeel, targetTrim, trimByExchange, trimByMove } from '../repairs/balance';
import { exchange, freeUp, move, SIGHT, WEIGHT, type Relief } from '../repairs/relieve';
import type { Shifter } from '../repairs/shifter';
import type { Job } from '../run/job';
import type { Host, Outcome, Planner } from '../run/planner';
import { sightCeilings } from '../tools/sightCeilings';
import { mendStrength, runStages, shifterFor, type Step } from '../tools/staged';
import type { Workbench } from '../tools/workbench';
import { GRACE_MS, STAGED } from '../tuning/finish';
import { preplan } from './preplan';
import { levelTwins } from './twins';

/** Twin tanks bring the ship to an even keel, or as near as her limits allow. */
function ballastToEvenKeel(bench: Workbench, job: Job): void {
  const target = targetTrim(bench, bench.condition!);
  const ownLimits = bench.ship.hydrostatics!.table[0].lcg !== undefined;
  ballastLeast(bench, job, {
    ...bench.limits,
    maxHeel: Math.min(bench.limits.maxHeel, STAGED.mostHeel),
    ...(!ownLimits && { trim: [target - STAGED.trimTolerance, target + STAGED.trimTolerance] }),
  });
}

export function zengSteps(job: Job, shifter: Shifter): Step[] {
  const { bench } = shifter;
  // Trim changes from stage to stage. Held to the lowest line that it can give, visibility stays mended.
  const ceilings = sightCeilings(job);
  const sight = { ...SIGHT, rule: sightLineRule((bay) => ceilings[bench.ship.bays.indexOf(bay)]) };
  const others = STACK_RULES.filter((rule) => rule !== WEIGHT.rule && rule !== SIGHT.rule);
  const load: Step[1] = async (pause) => {
    bench.rules = others;
    if (job.cargo.length) await preplan(job, shifter, pause);
    bench.rules = [...others, WEIGHT.rule, sight.rule];
  };
  const bayByBay =
    (step: typeof exchange, relief: Relief): Step[1] =>
    async (pause) => {
      for (const stacks of bench.layout.stacksInBay.values()) {
        step(shifter, relief, stacks);
        await pause();
      }
    };
  return [
    ['Preplan', load],
    ['Stack weight: exchange', bayByBay(exchange, WEIGHT)],
    ['Stack weight: move', bayByBay(move, WEIGHT)],
    ['Stack weight: free up', bayByBay(freeUp, WEIGHT)],
    ['Visibility: swap', bayByBay(exchange, sight)],
    ['Visibility: shift', bayByBay(move, sight)],
    ['Visibility: free up', bayByBay(freeUp, sight)],
    ['Trim: exchange', () => trimByExchange(shifter)],
    ['Trim: move', () => trimByMove(shifter)],
    ['Shear and bending', (pause) => mendStrength(job, shifter, pause)],
    ['Heel, bay by bay', () => levelHeel(shifter)],
  ];
}

function plan(job: Job, host: Host): Promise<Outcome> {
  const shifter = shifterFor(job);
  return runStages(job, host, shifter, zengSteps(job, shifter), {
    name: 'Ballast',
    ownWay: ballastToEvenKeel,
    tidyTanks: () => levelTwins(shifter.bench, job.clock.extended(GRACE_MS.ballast)),
  });
}

export const zeng: Planner = { plan };
