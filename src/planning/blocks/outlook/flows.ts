import { massOf, reachOf, teuOf } from '../../../model/box';
import { STANDARD_HEIGHT } from '../../../model/boxType';
import { groupBy, minOf, range, sum } from '../../../model/math';
import { loadsAt } from '../../../model/plan';
import { capacityTeu } from '../../../model/slots';
import type { Box, Plan } from '../../../model/types';
import { isOverHeight, jutsOut } from '../../../model/outOfGauge';
import { isDangerous } from '../../../rules/dg/goods';
import type { Job } from '../../run/job';
import { portOf, PORTS } from '../../slots/problem';
import { columns, type Columns } from '../../tools/columns';
import { NEEDS } from '../../tuning/blocks';
import type { Stay } from './stays';

/** A flow is all cargo from one port to another. They are sorted by `to`, and their figures are for one cell. */
export type Flows = Columns<
  'mass' | 'lightMass' | 'heavyMass' | 'reeferMass' | 'height' | 'leastHeight' | 'boxes',
  'from' | 'to'
> & {
  /** By flow and entry of `NEEDS`. */
  needs: Float64Array;
};

/** A box that is to get a slot at a port. */
export interface Trip {
  box: Box;
  from: number;
}

/** Of a call with more loads than the ship holds, a fair sample that would fill her. */
function loadsInView(plan: Plan, call: number): Box[] {
  const loads = loadsAt(plan, call);
  const step = Math.floor(sum(loads, teuOf) / capacityTeu(plan.ship));
  return step > 1 ? loads.filter((_, index) => index % step === 0) : loads;
}

/** The job's cargo, the loads of later calls, and the boxes on board that a later call must restow. */
export function tripsOf({ plan, call, cargo }: Job, stays: readonly Stay[][]): Trip[] {
  const later = range(plan.calls.length - 1 - call).map((index) => index + 1);
  return [
    ...cargo.map((box) => ({ box, from: 0 })),
    ...later.flatMap((from) => loadsInView(plan, call + from).map((box) => ({ box, from }))),
    ...stays.flat().map(({ box, until }) => ({ box, from: until })),
  ].filter(({ box, from }) => from < portOf(call, box));
}

const cellsOf = (boxes: readonly Box[]): number => sum(boxes, teuOf) / 2;

/** Out-of-gauge cargo kills about this many cells besides its own. */
const killedBy = (box: Box): number =>
  Number(isOverHeight(box)) + 1.5 * (Number(jutsOut(box, 0)) + Number(jutsOut(box, 1)));

function needsOf(boxes: readonly Box[]): Record<(typeof NEEDS)[number]['name'], number> {
  const cellsWhere = (test: (box: Box) => unknown): number => cellsOf(boxes.filter(test));
  const twenties = Math.ceil(cellsWhere(({ length }) => length === 20));
  const forties = cellsWhere(({ length }) => length > 20);
  return {
    cells: twenties + forties + sum(boxes, killedBy),
    tonnes: cellsOf(boxes),
    highCubes: cellsWhere((box) => reachOf(box) > STANDARD_HEIGHT + 0.05),
    plugs: boxes.filter(({ reefer }) => reefer).length,
    plugCells: cellsWhere(({ reefer }) => reefer),
    twenties,
    forties,
    fortyFives: cellsWhere(({ length }) => length === 45),
    onDeck: cellsWhere((box) => box.stow === 'deck' || box.palletWide || isDangerous(box)),
    inHold: cellsWhere(({ stow }) => stow === 'hold'),
  };
}

export function flowsOf(call: number, trips: readonly Trip[]): Flows {
  const groups = [...groupBy(trips, ({ box, from }) => portOf(call, box) * PORTS + from)].sort(([a], [b]) => a - b);
  const flows = groups.map(([, members]) => {
    const boxes = members.map(({ box }) => box).sort((a, b) => massOf(a) / teuOf(a) - massOf(b) / teuOf(b));
    const massPerCell = (some: readonly Box[]): number => Math.max(1, sum(some, massOf) / cellsOf(some));
    const longReefers = boxes.filter(({ reefer, length }) => reefer && length > 20);
    const third = Math.ceil(boxes.length / 3);
    return {
      from: members[0].from,
      to: portOf(call, boxes[0]),
      mass: massPerCell(boxes),
      lightMass: massPerCell(boxes.slice(0, third)),
      heavyMass: 1.2 * massPerCell(boxes.slice(-third)),
      reeferMass: massPerCell(longReefers.length ? longReefers : boxes),
      height: sum(boxes, (box) => box.height * teuOf(box)) / sum(boxes, teuOf),
      leastHeight: Math.max(
        STANDARD_HEIGHT,
        minOf(boxes, ({ height }) => height),
      ),
      boxes: boxes.length / cellsOf(boxes),
      needs: needsOf(boxes),
    };
  });
  return {
    ...columns(
      flows,
      ['mass', 'lightMass', 'heavyMass', 'reeferMass', 'height', 'leastHeight', 'boxes'],
      ['from', 'to'],
    ),
    needs: Float64Array.from(flows.flatMap(({ needs }) => NEEDS.map(({ name }) => needs[name]))),
  };
}
