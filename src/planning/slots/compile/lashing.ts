import { maxOf, minBy, range } from '../../../model/math';
import { forcesOn, lashingModel, windbreaksOf, windPerMetre } from '../../../rules/stack/lashing';
import type { Job } from '../../run/job';
import { columns } from '../../tools/columns';
import { stiffestGm } from '../../tools/foresight';
import { NONE, portOf, PORTS, type Roll, type Stacks } from '../problem';

export function compileRoll(job: Job): Roll {
  const { ship } = job.plan;
  const lowest = minBy(ship.stacks, ({ deck, base }) => (deck ? base : Infinity));
  const calm = { steady: 0, perMetre: 0, downward: 0 };
  return columns(
    range(PORTS).map((port) => (ship.lashing && lowest && lashingModel(ship, lowest, stiffestGm(job, port))) || calm),
    ['steady', 'perMetre', 'downward'],
  );
}

type LashingFields = Extract<
  keyof Stacks,
  'lashedAt' | `${'racking' | 'corner' | 'lifting'}Left` | 'fixedWind' | `${string}Windbreak`
>;

/** What the fixed cargo leaves of a stack's lashing. */
export function lashingLeft(job: Job, stack: number): Record<LashingFields, number> {
  const { ship, layout, byStack } = job.fixed;
  const contents = byStack[stack];
  const top = contents.at(-1);
  const model =
    ship.lashing && lashingModel(ship, ship.stacks[stack], top && stiffestGm(job, portOf(job.call, top.box)));
  const left = (force: 'racking' | 'corner' | 'lifting'): number =>
    model
      ? model.limits[force] - maxOf(['fore', 'aft'] as const, (end) => forcesOn(contents, model, end, Infinity)[force])
      : 0;
  const [portWindbreak = NONE, starboardWindbreak = NONE] = windbreaksOf(layout)[stack];
  return {
    lashedAt: model?.lashedAt ?? Infinity,
    rackingLeft: left('racking'),
    cornerLeft: left('corner'),
    liftingLeft: left('lifting'),
    fixedWind: maxOf(contents, ({ box }) => windPerMetre(box.length), 0),
    portWindbreak,
    starboardWindbreak,
  };
}
