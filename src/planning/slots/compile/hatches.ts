import { sum } from '../../../model/math';
import type { Hatch } from '../../../model/slots';
import { arrivalAt } from '../../../model/timeline';
import type { Box } from '../../../model/types';
import { openedHatches } from '../../../rules/restows';
import type { Job } from '../../run/job';
import { portOf, PORTS, type Hatches, type Stacks } from '../problem';

/** The ship's hatches, and one more for the hold and one for the deck of each bay that has stacks without a cover. */
export function hatchesOf({ fixed: { layout, ship } }: Job): { hatches: Hatch[]; hatchOf: number[] } {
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

export function compileHatches(job: Job, hatches: readonly Hatch[], stacks: Stacks): Hatches {
  const { costs } = job;
  const arrival = arrivalAt(job.plan, job.call);
  const opened = openedHatches(arrival, job.fixed);
  const boxesIn = (stacks: number[]): Box[] =>
    stacks.flatMap((stack) => job.fixed.byStack[stack].map(({ box }) => box));
  const portBits = (stacks: number[]): number =>
    boxesIn(stacks).reduce((bits, box) => bits | (1 << portOf(job.call, box)), 0);
  const fixedOnDeck = new Int32Array(hatches.length * PORTS);
  hatches.forEach((hatch, index) =>
    boxesIn(hatch.deck).forEach((box) => fixedOnDeck[index * PORTS + portOf(job.call, box)]++),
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
    portPrice: new Float64Array(hatches.length * PORTS),
  };
}
