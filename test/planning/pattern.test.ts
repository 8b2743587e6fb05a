import { describe, expect, it } from 'vitest';
import { groupBy, range, sum } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { layoutOf } from '../../src/model/slots';
import { PatternMoves } from '../../src/planning/blocks/moves';
import { outlookOf } from '../../src/planning/blocks/outlook/outlook';
import { Pattern } from '../../src/planning/blocks/pattern';
import { planBlocksAlone } from '../../src/planning/blocks/planBlocks';
import { resumed } from '../../src/planning/blocks/voyagePattern';
import { makeJob } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { compile } from '../../src/planning/slots/compile/compile';
import { mirrorsOf } from '../../src/planning/tools/mirrors';
import { barge, feeder, planOf } from '../helpers/plans';

const jobOf = (plan, call = 0) => makeJob(plan, call, { ...DEFAULT_OPTIONS, iterations: 1 }, new Set());
const patternOf = (plan, moves = 4000) => planBlocksAlone(jobOf(plan), compile(jobOf(plan)), moves);
const outlookAt = (plan, call = 0) => outlookOf(jobOf(plan, call), compile(jobOf(plan, call)));
const flow = (count, load, discharge, more = {}) => range(count).map(() => ({ load, discharge, ...more }));
const cellsFor = (runs, from, to) => sum(runs, (run) => (run.from === from && run.to === to ? run.tiers : 0));
const ship = barge({ weightOrder: {} });

describe('the block pattern', () => {
  // The barge's 90 cells are full on every leg.
  const full = planOf([...flow(30, 0, 3), ...flow(30, 0, 1), ...flow(30, 0, 2), ...flow(30, 1, 3), ...flow(30, 2, 3)], {
    ...ship,
    stacks: ship.stacks.map((stack) => ({ ...stack, maxHeight: 20 })),
  });
  const { runs } = patternOf(full);

  it('gives every flow of a full ship its cells', () =>
    expect(
      [
        [0, 3],
        [0, 1],
        [0, 2],
        [1, 3],
        [2, 3],
      ].map(([from, to]) => cellsFor(runs, from, to)),
    ).toEqual([30, 30, 30, 30, 30]));

  it('has nothing on a cover when it must come off', () => {
    const { hatchOf } = layoutOf(full.ship);
    const inTheWay = runs.filter(
      (above) =>
        full.ship.stacks[above.stack].deck &&
        runs.some(
          (below) =>
            hatchOf[above.stack].hold.includes(below.stack) &&
            [below.from, below.to].some((port) => above.from < port && port < above.to),
        ),
    );
    expect(inTheWay).toEqual([]);
  });

  it('gives a stack and its mirror image the same cargo', () => {
    const byStack = groupBy(runs, ({ stack }) => stack);
    const cargoOf = (stack) => byStack.get(stack).map(({ stack: _stack, ...run }) => run);
    mirrorsOf(full.ship).forEach((mirror, stack) => mirror < 0 || expect(cargoOf(stack)).toEqual(cargoOf(mirror)));
  });

  it("keeps the plugs free for a later call's reefers", () => {
    const plan = planOf([...flow(40, 0, 3), ...flow(5, 1, 3, { reefer: true })], ship);
    const plugged = patternOf(plan).runs.filter(
      ({ stack, level, from }) => from === 1 && level === 0 && ship.stacks[stack].deck,
    );
    expect(plugged.length).toBeGreaterThanOrEqual(5);
  });

  it('finds room for the boxes that a later call must restow', () => {
    const aboard = (slot, discharge) => ({ slot, load: null, discharge });
    const plan = planOf([aboard('0060002', 1), aboard('0060082', 3), aboard('0060182', 3), ...flow(2, 0, 1)], ship);
    expect(cellsFor(patternOf(plan).runs, 1, 3)).toBeGreaterThanOrEqual(2);
  });

  it('is taken up at the next call where it left off', () => {
    const outlook = outlookAt(full, 1);
    const { twins, flows } = outlook;
    const cells = resumed({ call: 0, runs }, 1, outlook).runs.flatMap((own, twin) =>
      own.map(({ flow: index, tiers }) => ({
        from: flows.from[index],
        to: flows.to[index],
        tiers: tiers * twins.width[twin],
      })),
    );
    expect([cellsFor(cells, 0, 2), cellsFor(cells, 1, 2), sum(cells, ({ tiers }) => tiers)]).toEqual([30, 30, 60]);
  });
});

it("the pattern's cost, kept up move by move, is that of the same runs added afresh", async () => {
  const outlook = outlookAt(await feeder());
  const [walked, fresh] = [new Pattern(outlook), new Pattern(outlook)];
  for (const pattern of [walked, fresh]) pattern.shortage.retune(4, 0);
  const moves = new PatternMoves(walked, new Random(1));
  moves.start();
  const kept = range(1500).filter(() => moves.attempt(60)).length;
  walked.runs.forEach((runs, twin) => runs.forEach(({ flow: index, tiers }) => fresh.add(twin, index, tiers)));
  expect([kept > 100, kept < 1500]).toEqual([true, true]);
  expect(walked.cost).toBeCloseTo(fresh.cost, 3);
  outlook.hatches.forEach((_, hatch) => expect(walked.covers.costOf(hatch)).toBeCloseTo(fresh.covers.costOf(hatch), 3));
});
