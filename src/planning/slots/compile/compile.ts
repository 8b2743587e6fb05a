import { massOf } from '../../../model/box';
import { LENGTH_METRES } from '../../../model/boxType';
import { overLengthOf } from '../../../model/clearance';
import { jutsOut } from '../../../model/outOfGauge';
import { departureAt } from '../../../model/timeline';
import type { Box } from '../../../model/types';
import { isDangerous } from '../../../rules/dg/goods';
import { mustSail, type Job } from '../../run/job';
import { columns } from '../../tools/columns';
import { needsSecondPlugs } from '../../tools/secondPlugs';
import * as P from '../problem';
import { compileBars, compileHazards } from './bars';
import { compileCranes } from './cranes';
import { compileFacing } from './facing';
import { compileHatches, hatchesOf } from './hatches';
import { compileHull } from './hull';
import { compileRoll } from './lashing';
import { compilePicture } from './picture';
import { compileStacks } from './stacks';

/** A 20 may stand at either end, so its cargo counts as if it reached out of the bay. */
const overhangOf = (box: Box, side: number): number =>
  overLengthOf(box, side) + (box.length === 45 ? (LENGTH_METRES[45] - LENGTH_METRES[40]) / 2 : 0);

function homeOf(
  job: Job,
  stacks: P.Stacks,
  barred: Uint8Array,
  bars: number,
  box: Box,
): { home: number; homeAft: number } {
  const slot = job.options.moves === 'fewest' ? departureAt(job.plan, job.call).find(box.key)?.slot : undefined;
  const level = slot ? slot.level - stacks.firstLevel[slot.stack] : P.NONE;
  if (!slot || level < 0 || level >= stacks.room[slot.stack] || barred[bars * stacks.room.length + slot.stack])
    return { home: P.NONE, homeAft: 0 };
  return { home: slot.stack * P.LEVELS + level, homeAft: Number(slot.end === 'aft') };
}

function compileBoxes(
  job: Job,
  stacks: P.Stacks,
  { barsOf, barred }: ReturnType<typeof compileBars>,
  hazardOf: number[],
): P.Boxes {
  const boxes = job.cargo.map((box, index) => {
    const { home, homeAft } = homeOf(job, stacks, barred, barsOf[index], box);
    return {
      mass: massOf(box),
      height: box.height,
      overHeight: box.oog?.top ?? 0,
      overhangFore: overhangOf(box, 0),
      overhangAft: overhangOf(box, 1),
      ashoreCost: job.costs.ashore * (mustSail(job, box) ? 10 : box.forecast ? 0.5 : 1),
      kind: box.length === 20 ? P.SINGLE : box.length === 40 ? P.FORTY : P.FORTY_FIVE,
      port: P.portOf(job.call, box),
      reefer: Number(box.reefer ?? false),
      dangerous: Number(isDangerous(box)),
      juts: Number(jutsOut(box, 0)) | (Number(jutsOut(box, 1)) << 1),
      bars: barsOf[index],
      hazard: hazardOf[index],
      home,
      homeAft,
    };
  });
  return columns(
    boxes,
    ['mass', 'height', 'overHeight', 'overhangFore', 'overhangAft', 'ashoreCost'],
    ['kind', 'port', 'reefer', 'dangerous', 'juts', 'bars', 'hazard', 'home', 'homeAft'],
  );
}

export function compile(job: Job): P.Problem {
  const { costs } = job;
  const { hatches, hatchOf } = hatchesOf(job);
  const hull = compileHull(job);
  const { stacks, levels } = compileStacks(job, hatchOf, hull?.bentFrom ?? Infinity);
  const { hazards, hazardOf } = compileHazards(job);
  const bars = compileBars(job, hazards);
  const boxes = compileBoxes(job, stacks, bars, hazardOf);
  const price = new Float64Array(stacks.room.length * P.PORTS);
  for (let at = 0; at < price.length; at++)
    if (!stacks.deck[Math.floor(at / P.PORTS)]) price[at] = -costs.farPortBelow * (at % P.PORTS);
  return {
    stacks,
    levels,
    boxes,
    hatches: compileHatches(job, hatches, stacks),
    costs: needsSecondPlugs(job.plan, job.call) ? costs : { ...costs, idleSecondPlug: 0 },
    price,
    barred: bars.barred,
    hazards,
    facing: compileFacing(job, boxes),
    roll: compileRoll(job),
    picture: costs.bare ? compilePicture(job) : undefined,
    cranes: compileCranes(job),
    hull,
  };
}
