import { massOf } from '../../../model/box';
import { sum } from '../../../model/math';
import { DEFAULT_CRANES } from '../../../model/plan';
import type { Hatch } from '../../../model/slots';
import { arrivalAt, departureAt } from '../../../model/timeline';
import type { Box } from '../../../model/types';
import { cranesClash } from '../../../rules/cranes';
import { bayWork, liftsIn } from '../../../rules/sequence';
import { dgPlace, hazardsOf, segregationLevel, tooClose } from '../../../rules/dg/imdg';
import { openedHatches } from '../../../rules/restows';
import { isBarred } from '../../../rules/dg/dgBarred';
import { instructionAgainst } from '../../../rules/stack/instructions';
import { rollAcceleration } from '../../../rules/stack/lashing';
import { jutsOut } from '../../../rules/stack/outOfGauge';
import { mustSail, type Job } from '../../run/job';
import { compileHull } from './hull';
import { compileStacks, portOf } from './stacks';
import * as P from '../problem';

/** The ship's hatches, and one more for the hold and one for the deck of each bay that has stacks without a cover. */
function hatchesOf({ fixed: { layout, ship } }: Job): { hatches: Hatch[]; hatchOf: number[] } {
  const hatches = [...layout.hatches];
  const hatchOf = ship.stacks.map(({ bay, deck }, stack) => {
    if (layout.hatchOf[stack]) return hatches.indexOf(layout.hatchOf[stack]);
    const name = `open ${bay} ${deck}`;
    if (!hatches.some((hatch) => hatch.name === name)) hatches.push({ name, deck: [], hold: [] });
    const index = hatches.findIndex((hatch) => hatch.name === name);
    hatches[index][deck ? 'deck' : 'hold'].push(stack);
    return index;
  });
  return { hatches, hatchOf };
}

function compileHatches(job: Job, hatches: readonly Hatch[], stacks: P.Stacks): P.Hatches {
  const { costs } = job;
  const arrival = arrivalAt(job.plan, job.call);
  const opened = openedHatches(arrival, job.fixed);
  const boxesIn = (stacks: number[]): Box[] =>
    stacks.flatMap((stack) => job.fixed.byStack[stack].map(({ box }) => box));
  const portBits = (stacks: number[]): number =>
    boxesIn(stacks).reduce((bits, box) => bits | (1 << portOf(job, box)), 0);
  const fixedOnDeck = new Int32Array(hatches.length * P.PORTS);
  hatches.forEach((hatch, index) =>
    boxesIn(hatch.deck).forEach((box) => fixedOnDeck[index * P.PORTS + portOf(job, box)]++),
  );
  const openCost = (hatch: Hatch): number => {
    if (opened.has(hatch) || !hatch.deck.length) return 0;
    const firstOut = Math.min(...boxesIn(hatch.hold).map((box) => box.discharge));
    const lifted = boxesIn(hatch.deck).filter(
      (box) => arrival.find(box.key) && !(costs.chargesCoverOnce && box.discharge > firstOut),
    );
    return costs.restow * lifted.length + costs.cover;
  };
  return {
    count: hatches.length,
    fixedOnDeck,
    deckPorts: Int32Array.from(hatches, (hatch) => portBits(hatch.deck)),
    holdPorts: Int32Array.from(hatches, (hatch) => portBits(hatch.hold)),
    openCost: Float64Array.from(hatches, openCost),
    holdRoom: Float64Array.from(hatches, (hatch) => sum(hatch.hold, (stack) => stacks.room[stack])),
    portPrice: new Float64Array(hatches.length * P.PORTS),
  };
}

/** Boxes with the same instructions and hazards share one row of the table of barred stacks. Row 0 bars nothing. */
function compileBars(job: Job, places: P.Problem['dgPlaces']): { barsOf: number[]; barred: Uint8Array } {
  const { ship, layout } = job.fixed;
  const fixedDg = job.fixed.all().filter(({ box }) => box.dg);
  const rows = new Map<string, number>();
  const barred: number[] = ship.stacks.map(() => 0);
  const barsOf = job.cargo.map((box) => {
    if (!box.dg && !box.stow && !box.awayFromHeat && !box.palletWide) return 0;
    const signature = JSON.stringify([box.dg && hazardsOf(box), box.stow, box.awayFromHeat, box.palletWide]);
    if (!rows.has(signature)) {
      rows.set(signature, rows.size + 1);
      const near = fixedDg.map(({ box: other, slot }) => ({
        level: segregationLevel(box, other),
        place: dgPlace(layout, slot.stack, slot.end),
      }));
      ship.stacks.forEach((stack, index) => {
        const tooNear = near.some(({ level, place }) => tooClose(level, place, places[index]));
        barred.push(Number(tooNear || isBarred(box, stack) || instructionAgainst(box, stack) !== undefined));
      });
    }
    return rows.get(signature)!;
  });
  return { barsOf, barred: Uint8Array.from(barred) };
}

function segregatedPairs(cargo: readonly Box[]): Int32Array[] {
  const dangerous = [...cargo.keys()].filter((index) => cargo[index].dg);
  const none = new Int32Array(0);
  return cargo.map((box, index) => {
    if (!box.dg) return none;
    const levels = dangerous.map((other) => [other, other === index ? 0 : segregationLevel(box, cargo[other])]);
    return Int32Array.from(levels.filter(([, level]) => level >= 2).flat());
  });
}

function compileCranes(job: Job): P.Problem['cranes'] {
  const { ship, calls } = job.plan;
  const lifts = bayWork(arrivalAt(job.plan, job.call), job.fixed).map(liftsIn);
  const evenShare = (sum(lifts, (count) => count) + job.cargo.length) / (calls[job.call].cranes ?? DEFAULT_CRANES);
  return {
    lifts: Float64Array.from(lifts),
    clashes: Uint8Array.from(ship.bays, (_, bay) => Number(bay > 0 && cranesClash(ship, bay, bay - 1))),
    floor: job.costs.craneFloor * evenShare,
  };
}

function homeOf(job: Job, stacks: P.Stacks, barred: Uint8Array, box: Box): { home: number; homeAft: number } {
  const slot = job.options.moves === 'fewest' ? departureAt(job.plan, job.call).find(box.key)?.slot : undefined;
  const level = slot ? slot.level - stacks.firstLevel[slot.stack] : P.NONE;
  if (!slot || level < 0 || level >= stacks.room[slot.stack] || barred[slot.stack]) return { home: P.NONE, homeAft: 0 };
  return { home: slot.stack * P.LEVELS + level, homeAft: Number(slot.end === 'aft') };
}

export function compile(job: Job): P.Problem {
  const { ship, layout } = job.fixed;
  const { costs } = job;
  const { hatches, hatchOf } = hatchesOf(job);
  const hull = compileHull(job);
  const { stacks, levels } = compileStacks(job, hatchOf, costs.stackUsed, hull?.bentFrom ?? Infinity);
  const dgPlaces = ship.stacks.map((_, stack) => dgPlace(layout, stack, 'both'));
  const { barsOf, barred } = compileBars(job, dgPlaces);
  const boxes = job.cargo.map((box, index) => ({
    mass: massOf(box),
    height: box.height,
    overHeight: box.oog?.top ?? 0,
    ashoreCost: costs.ashore * (mustSail(job, box) ? 10 : box.forecast ? 0.5 : 1),
    kind: { 20: P.SINGLE, 40: P.FORTY, 45: P.FORTY_FIVE }[box.length],
    port: portOf(job, box),
    reefer: Number(box.reefer ?? false),
    juts: Number(jutsOut(box, 0)) | (Number(jutsOut(box, 1)) << 1),
    bars: barsOf[index],
    ...homeOf(job, stacks, barred.subarray(barsOf[index] * ship.stacks.length), box),
  }));
  const price = new Float64Array(ship.stacks.length * P.PORTS);
  for (let at = 0; at < price.length; at++)
    if (!stacks.deck[Math.floor(at / P.PORTS)]) price[at] = -costs.farPortBelow * (at % P.PORTS);
  return {
    stacks,
    levels,
    boxes: P.columns(
      boxes,
      ['mass', 'height', 'overHeight', 'ashoreCost'],
      ['kind', 'port', 'reefer', 'juts', 'bars', 'home', 'homeAft'],
    ),
    hatches: compileHatches(job, hatches, stacks),
    costs,
    price,
    barred,
    segregated: segregatedPairs(job.cargo),
    dgPlaces,
    roll: ship.lashing ? rollAcceleration(ship.lashing) : { steady: 0, perMetre: 0 },
    cranes: compileCranes(job),
    hull,
  };
}
