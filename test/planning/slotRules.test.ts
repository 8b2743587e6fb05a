import { describe, expect, it } from 'vitest';
import { range } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { departureAt } from '../../src/model/timeline';
import { makeJob, planWith } from '../../src/planning/run/job';
import { DEFAULT_OPTIONS } from '../../src/planning/run/options';
import { compile } from '../../src/planning/slots/compile/compile';
import { GM, HEEL, STRENGTH, TRIM } from '../../src/planning/slots/costs/shipCost';
import { decode } from '../../src/planning/slots/decode';
import { Chooser } from '../../src/planning/slots/moves/chooser';
import { attemptMove } from '../../src/planning/slots/moves/moves';
import { NONE } from '../../src/planning/slots/problem';
import { firstSnapshot } from '../../src/planning/slots/start';
import { Stow } from '../../src/planning/slots/stow';
import { faultsAt } from '../../src/rules/faults';
import { boundsOf, breachOf } from '../../src/stability/bounds';
import { conditionOf } from '../../src/stability/condition';
import { barge, feeder, planOf } from '../helpers/plans';

// The search keeps the rules in a form of its own, for speed. These hold the two forms together.

const LASHING = { rollAngle: 25, rollPeriod: 14, rollCentre: 3, lashedHeight: 2.6, maxRacking: 130, maxCorner: 400 };
const RESTOW_WARNINGS = ['overstow', 'hatch-overstow', 'dg-declaration'];
const stackFaults = (plan) =>
  faultsAt(plan, 0).filter(({ rule, position }) => position && !RESTOW_WARNINGS.includes(rule));

/** Every rule can bind on her: her bays stand close, and each length has a limit of its own. */
function awkwardShip(changes = {}) {
  const { bays, stacks } = barge();
  return barge({
    hydrostatics: undefined,
    lashing: LASHING,
    weightOrder: { deck: 8 },
    bays: bays.map((bay, index) => ({ ...bay, x: 13.2 * (1 - index), endOffset: 3.07 })),
    stacks: stacks.map((stack) => ({
      ...stack,
      max20Fore: 40,
      max45: 25,
      noDg: stack.bay === 10 && stack.row === 3,
      hot: stack.bay === 10 && !stack.deck,
      noPalletWide: !stack.deck,
    })),
    ...changes,
  });
}

function anyBox(random) {
  const specials = [
    { reefer: true },
    { dg: [{ class: random.pick(['3', '5.1', '2.1', '8', '1.1D']) }] },
    { oog: random.pick([{ top: 0.5 }, { left: 0.4 }, { right: 0.4, top: 0.3 }, { front: 0.9 }, { back: 1.2 }]) },
    random.pick([{ stow: 'deck' }, { stow: 'hold' }, { awayFromHeat: true }, { palletWide: true }]),
  ];
  const type = random.pick(['22G1', '22G1', '25G1', '42G1', '45G1', 'L5G1']);
  return { type, weight: 3 + 4 * random.below(7), discharge: 1 + random.below(3), ...specials[random.below(12)] };
}

function* walk(job, seed, rounds) {
  const problem = compile(job);
  const stow = new Stow(problem, firstSnapshot(problem));
  const chooser = new Chooser(stow, new Random(seed));
  for (let round = 0; round < rounds; round++) {
    chooser.survey();
    stow.budget = 300;
    for (let move = 0; move < 4000; move++) attemptMove(chooser);
    const { placed, tanks } = decode(job, problem, stow.snapshot());
    yield { stow, placed, tanks, plan: planWith(job, placed, tanks) };
    const { localCost } = stow;
    stow.load(stow.snapshot());
    expect(stow.localCost).toBeCloseTo(localCost, 3);
  }
}

describe('a random walk of the search', () => {
  it.each(range(12))('breaks no rule of a stack with any kind of box, on any cargo on board, seed %i', (seed) => {
    const random = new Random(seed);
    let plan = planOf(
      range(130).map(() => anyBox(random)),
      awkwardShip(),
    );
    const keys = Object.keys(plan.boxes);
    // The first third is stowed, and then stands fixed under the rest.
    for (const boxes of [keys.slice(0, 40), keys]) {
      const job = makeJob(plan, 0, { ...DEFAULT_OPTIONS, moves: 'ashore', boxes }, new Set());
      for (const step of walk(job, seed, 4)) {
        expect(step.placed.length).toBeGreaterThan(20);
        expect(stackFaults((plan = step.plan))).toEqual([]);
      }
    }
  });

  it.each([1, 2, 3])("keeps the ship's weights and limits as the rules do, seed %i", async (seed) => {
    const job = makeJob(await feeder(), 0, DEFAULT_OPTIONS, new Set());
    for (const { stow, tanks, plan } of walk(job, seed, 6)) {
      const condition = conditionOf(departureAt(plan, 0), tanks);
      const { mass, mx, my, mz, freeSurface, breach } = stow.global.ship;
      expect([mass, mx / mass, my / mass, mz / mass, freeSurface / mass].map((value) => value.toFixed(5))).toEqual(
        ['displacement', 'lcg', 'tcg', 'kg', 'freeSurface'].map((name) => condition[name].toFixed(5)),
      );
      stow.remeasure();
      const broken = boundsOf(plan.ship, job.limits, condition)
        .filter(breachOf)
        .map(({ name }) => name);
      for (const [limit, names] of [
        [TRIM, ['trim']],
        [HEEL, ['heel']],
        [GM, ['gm']],
        [STRENGTH, ['shear', 'bending']],
      ]) {
        // The search keeps a small margin in hand, within which the two may differ.
        if (breach[limit] <= 0 || breach[limit] > 200)
          expect(names.some((name) => broken.includes(name))).toBe(breach[limit] > 0);
      }
    }
  });
});

it('the search refuses a lone stack of long boxes and pairs of 20s just when the rules do', () => {
  const random = new Random(4);
  const ship = awkwardShip({ bays: barge().bays, lashing: { ...LASHING, lashedHeight: 2.591 } });
  const stack = ship.stacks.findIndex(({ bay, row, deck }) => bay === 2 && row === 0 && deck);
  const refusedFor = range(600).flatMap(() => {
    const cells = range(1 + random.below(4)).map((level) => {
      const type = random.pick(['22G1', '42G1', '42G1', level ? '45G1' : '42G1', 'L5G1']);
      const box = {
        type,
        weight: 4 + 4 * random.below(7),
        reefer: random.next() < 0.1,
        ...(random.next() < 0.1 && level && { oog: { top: 0.5 } }),
      };
      return (type === '22G1' ? ['001', '003'] : ['002']).map((bay) => ({ slot: `${bay}00${82 + 2 * level}`, ...box }));
    });
    const problem = compile(
      makeJob(
        planOf(
          cells.flat().map((box) => ({ ...box, slot: null })),
          ship,
        ),
        0,
        DEFAULT_OPTIONS,
        new Set(),
      ),
    );
    let next = 0;
    const units = cells.map((cell) => cell.map(() => next++));
    const stow = new Stow(problem, {
      ...firstSnapshot(problem),
      first: Int32Array.from(units, ([first]) => first),
      second: Int32Array.from(units, ([, second = NONE]) => second),
    });
    units.forEach((_, unit) => stow.drop(unit, stack, stow.units.byPort, unit));
    stow.budget = 1e5;
    const faults = stackFaults(planOf(cells.flat(), ship));
    expect(stow.settle(), JSON.stringify(cells)).toBe(!faults.length);
    return faults.length ? faults.map(({ rule }) => rule) : ['nothing'];
  });
  expect([...new Set(refusedFor)].sort()).toEqual([
    '20-on-40',
    'heavy-over-light',
    'lashing',
    'nothing',
    'out-of-gauge',
    'reefer-plug',
    'slot-size',
    'stack-height',
    'stack-weight',
  ]);
});
