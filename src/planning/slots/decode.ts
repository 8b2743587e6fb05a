import type { Change } from '../../model/stowage';
import { tanksAt } from '../../model/timeline';
import { emptied } from '../../stability/weights';
import type { Job } from '../run/job';
import { FIGURES, TURNED } from './stack/figures';
import { judgeStack } from './stack/judge';
import { LEVELS, LONG, NONE, type Problem, type Snapshot } from './problem';
import { unitsOf } from './units';

export function decode(job: Job, problem: Problem, snapshot: Snapshot): { placed: Change[]; tanks: number[] } {
  const units = unitsOf(problem, snapshot);
  const figures = new Float64Array(FIGURES);
  const placed: Change[] = [];
  snapshot.count.forEach((count, stack) => {
    judgeStack({ ...snapshot, problem, units }, stack, figures, 0);
    for (let level = 0; level < count; level++) {
      const unit = snapshot.cells[stack * LEVELS + level];
      const ends =
        units.kind[unit] & LONG
          ? (['both'] as const)
          : figures[TURNED] & (1 << level)
            ? (['aft', 'fore'] as const)
            : (['fore', 'aft'] as const);
      [units.first[unit], units.second[unit]].forEach((box, index) => {
        if (box !== NONE)
          placed.push({
            box: job.cargo[box],
            to: job.fixed.layout.slotAt(stack, problem.stacks.firstLevel[stack] + level, ends[index]).code,
          });
      });
    }
  });
  const tanks = emptied(job.plan.ship, tanksAt(job.plan, job.call));
  snapshot.ballast.forEach((filling, tank) => (tanks[problem.hull!.tanks.index[tank]] = filling));
  return { placed, tanks };
}
