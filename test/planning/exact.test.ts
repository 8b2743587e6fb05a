import { describe, expect, it, onTestFinished } from 'vitest';
import { range } from '../../src/model/math';
import { Random } from '../../src/model/random';
import { isoRows, layoutOf } from '../../src/model/slots';
import { Stowage } from '../../src/model/stowage';
import { departureAt } from '../../src/model/timeline';
import { blocksOf } from '../../src/planning/exact/blocks';
import { classesOf } from '../../src/planning/exact/boxClasses';
import { costOf, REPORT_WEIGHTS, termsOf } from '../../src/planning/exact/cost';
import { countingBound } from '../../src/planning/exact/countingBound';
import { locationOf } from '../../src/planning/exact/location';
import { patternModel } from '../../src/planning/exact/patternModel';
import { choosePatterns } from '../../src/planning/exact/patternSearch';
import { pricesOf } from '../../src/planning/exact/prices';
import { reportModel } from '../../src/planning/exact/reportModel';
import { shapesOf } from '../../src/planning/exact/shapes';
import { UNATTENDED } from '../../src/planning/run/planner';
import { sceneOf, stackBreaches } from '../../src/rules/faults';
import { ERROR_RULES, STACK_RULES } from '../../src/rules/list';
import { eachBox } from '../../src/rules/rule';
import { autoPlan, barge, errorsAt, feeder, planOf, slotOf } from '../helpers/plans';

function location(stacks) {
  const rows = isoRows(stacks.length);
  return barge({
    weightOrder: {},
    hydrostatics: undefined,
    tanks: [],
    bays: [{ number: 2, x: 0, endOffset: 3 }],
    stacks: stacks.map(({ plugs, ...limits }, index) => ({
      bay: 2,
      row: rows[index],
      deck: false,
      y: index,
      base: 0,
      ...limits,
      cells: plugs.map((count, level) => ({
        tier: 2 * level + 2,
        takes: ['fore', 'aft', '40'],
        plugs: count,
        ...(count === 1 && { plugEnd: 'aft' }),
      })),
    })),
  });
}

function randomCase(seed) {
  const random = new Random(seed);
  const ship = location(
    range(2).map(() => ({
      maxTotal: 45 + random.below(40),
      maxHeight: random.pick([5.5, 8, 9]),
      plugs: range(3).map(() => random.pick([0, 0, 1, 2])),
    })),
  );
  const aboard = random.next() < 0.4 ? [{ slot: '0020202', load: null, discharge: 2 }] : [];
  return planOf(
    [
      ...aboard,
      ...range(3 + random.below(3)).map(() => ({
        type: random.pick(['22G1', '22G1', '42G1', '45G1']),
        weight: 5 + random.below(25),
        reefer: random.next() < 0.2,
        discharge: 1 + random.below(3),
      })),
    ],
    ship,
  );
}

/** Tries every slot for every box, judged by the rules that judge any plan. */
function bruteForce(plan) {
  const layout = layoutOf(plan.ship);
  const best = (stowage, [box, ...rest]) => {
    if (!box)
      return [0, 1].some((stack) => stackBreaches(sceneOf(plan, stowage, undefined), stack, ERROR_RULES).length)
        ? Infinity
        : costOf(termsOf(layout, stowage.byStack), REPORT_WEIGHTS);
    const slots = [0, 1].flatMap((stack) =>
      range(3).flatMap((level) =>
        (box.length > 20 ? ['both'] : ['fore', 'aft']).map((end) => layout.slotAt(stack, level, end)),
      ),
    );
    const free = slots.filter(
      (slot) =>
        !stowage.byStack[slot.stack].some(
          (other) =>
            other.slot.level === slot.level &&
            (other.slot.end === slot.end || [other.slot.end, slot.end].includes('both')),
        ),
    );
    return Math.min(...free.map((slot) => best(stowage.with([{ box, to: slot.code }]), rest)));
  };
  return best(
    departureAt(plan, 0),
    Object.values(plan.boxes).filter(({ load }) => load === 0),
  );
}

function problemOf(plan) {
  const { layout, byStack } = departureAt(plan, 0);
  const loads = Object.values(plan.boxes).filter(({ load }) => load === 0);
  return locationOf(layout, new Map(byStack.entries()), loads, REPORT_WEIGHTS, new Set());
}

function patternsFor(plan) {
  const problem = problemOf(plan);
  const classes = classesOf(problem);
  return { problem, classes, counts: countingBound(problem), shapes: shapesOf(problem, classes, Infinity) };
}

async function optimumOf({ mip }) {
  return Math.round(mip.solve(await UNATTENDED.loadSolver(), { cutoff: Infinity, gap: 0, seconds: 60 }).bound);
}

describe('against brute force', () => {
  it.each(range(40))('seed %i', async (seed) => {
    const start = randomCase(seed);
    const optimum = bruteForce(start);
    const { plan, proof } = await autoPlan(start, { method: 'exact', seconds: 1 });
    expect(proof.objective ?? Infinity).toBe(optimum);
    expect(proof.bound ?? Infinity).toBeLessThanOrEqual(optimum);
    expect(errorsAt(plan)).toEqual([]);

    const { problem, counts, classes, shapes } = patternsFor(start);
    expect(counts.bound).toBeLessThanOrEqual(optimum);
    expect(problem.fixedCost + choosePatterns(problem, classes, shapes, Infinity).bound).toBeLessThanOrEqual(optimum);
    if (counts.bound === Infinity) return;
    expect(problem.fixedCost + (await optimumOf(patternModel(problem, classes, shapes, counts)))).toBeLessThanOrEqual(
      optimum,
    );
  });
});

describe('the search over patterns', () => {
  const loads = (count, box) => range(count).map(() => box);
  const boundOf = (plan, cutoff = Infinity) => {
    const { problem, classes, shapes } = patternsFor(plan);
    return choosePatterns(problem, classes, shapes, cutoff).bound;
  };

  // Where weight plays no part, the two solve one problem.
  it.each(range(15))('has the optimum of the MIP, seed %i', async (seed) => {
    const random = new Random(seed);
    const kinds = range(2).map(() => ({
      maxHeight: random.pick([8.2, 10.8]),
      plugs: range(4).map(() => random.below(2)),
    }));
    const boxes = range(12).map(() => ({
      type: random.pick(['22G1', '42G1', '45G1']),
      reefer: random.next() < 0.1,
      discharge: 1 + random.below(2),
    }));
    const plan = planOf(boxes, location(range(5).map(() => random.pick(kinds))));
    const { problem, counts, classes, shapes } = patternsFor(plan);
    expect(boundOf(plan)).toBe(await optimumOf(patternModel(problem, classes, shapes, counts)));
  });

  it('sees that a lone 20 keeps its port from filling the stacks that counting allows it', () => {
    const plan = planOf([...loads(5, {}), { type: '22G1' }], location(loads(3, { plugs: [0, 0, 0] })));
    expect([patternsFor(plan).counts.bound, boundOf(plan), boundOf(plan, 600) > 600]).toEqual([600, 900, true]);
  });

  it('sees that a low stack cannot take its share of the tonnes', () => {
    const ship = location([[0], [0, 0, 0], [0, 0, 0]].map((plugs) => ({ plugs, maxTotal: 50 })));
    const withFourOf = (weight) => planOf([...loads(3, { weight: 10 }), ...loads(4, { weight })], ship);
    expect(patternsFor(withFourOf(25)).counts.bound).toBe(900);
    expect([boundOf(withFourOf(20)), boundOf(withFourOf(25))]).toEqual([900, Infinity]);
  });

  it('prices a box at its share of a full stack', () => {
    const { classes, shapes } = patternsFor(planOf(loads(4, {}), location(loads(3, { plugs: [0, 0, 0] }))));
    expect(pricesOf(classes, shapes)).toEqual([expect.closeTo(100)]);
  });

  it('proves a plan without loading the solver', async () => {
    const start = planOf([...loads(5, {}), { type: '22G1' }], location(loads(3, { plugs: [0, 0, 0] })));
    const host = { ...UNATTENDED, loadSolver: () => Promise.reject(new Error('The solver was loaded')) };
    expect((await autoPlan(start, { method: 'exact' }, 0, host)).note).toBe('Cost 900, proved optimal.');
  });
});

it("costs a location as Janstrup's report does", () => {
  const plan = planOf(
    [{ slot: '0020202', discharge: 1 }, { slot: '0020204' }, { slot: '0020102' }],
    location([{ plugs: [1, 0] }, { plugs: [0, 0] }]),
  );
  const terms = termsOf(layoutOf(plan.ship), departureAt(plan, 0).byStack);
  expect(terms).toEqual({ overstow: 1, ports: 3, stacks: 2, plugs: 1 });
  expect(costOf(terms, REPORT_WEIGHTS)).toBe(1000 + 600 + 200 + 50);
});

it('reports a location that has no legal plan', async () => {
  const { plan, proof, note } = await autoPlan(planOf([{ type: '45R1', reefer: true }], location([{ plugs: [0] }])), {
    method: 'exact',
  });
  expect(proof).toEqual({ objective: null, bound: null });
  expect([note, plan.calls[0].leftAshore.b1]).toEqual([
    'Proved: there is no legal plan.',
    'the location has no legal plan',
  ]);
});

it('takes the terms in strict order if asked', async () => {
  // One stack wastes eight plugs; two stacks waste none.
  const start = planOf(
    range(4).map(() => ({})),
    location([{ plugs: [2, 2, 2, 2] }, { plugs: [0, 0] }, { plugs: [0, 0] }]),
  );
  const stacksUsed = async (locationWeights) =>
    termsOf(
      Stowage.empty(start.ship).layout,
      departureAt((await autoPlan(start, { method: 'exact', locationWeights })).plan, 0).byStack,
    ).stacks;
  expect([await stacksUsed(REPORT_WEIGHTS), await stacksUsed('strict')]).toEqual([2, 1]);
});

it('polishes a real call within its blocks, and keeps every other rule', async () => {
  const { plan: before } = await autoPlan(await feeder(), { method: 'aslidis' });
  const { plan, proof } = await autoPlan(before, { method: 'exact', seconds: 4 });
  const layout = layoutOf(plan.ship);
  const blockOf = (version, key) =>
    blocksOf(layout).find(({ stacks }) => stacks.includes(layout.find(slotOf(version, key)).stack)).name;
  const keys = Object.keys(before.calls[0].moves);
  expect(errorsAt(plan)).toEqual([]);
  expect(keys.map((key) => blockOf(plan, key))).toEqual(keys.map((key) => blockOf(before, key)));
  expect(proof.objective).toBe(costOf(termsOf(layout, departureAt(plan, 0).byStack), REPORT_WEIGHTS));
  expect(proof.objective).toBeLessThan(costOf(termsOf(layout, departureAt(before, 0).byStack), REPORT_WEIGHTS));
});

it('counts the fixed 20s that a new 20 at the other end makes overstow', async () => {
  const aboard = ['0010002', '0010004', '0010006'].map((slot) => ({ slot, type: '22G1', load: null, discharge: 2 }));
  const start = planOf([...aboard, { type: '22G1', discharge: 1 }], location([{ plugs: [0, 0, 0] }]));
  const { plan } = await autoPlan(start, { method: 'exact' });
  expect(plan.calls[0].proof).toEqual({ objective: 2500, bound: 2500 });
});

describe('a rule that is added to the list', () => {
  function addRuleAgainstSecondTier() {
    const check = (contents) => eachBox(contents, ({ slot }) => slot.level > 0 && (() => 'Too high'));
    const rule = { id: 'one-high', title: 'One high', severity: 'error', check };
    for (const list of [STACK_RULES, ERROR_RULES]) {
      list.push(rule);
      onTestFinished(() => void list.pop());
    }
  }
  const ship = location([{ plugs: [0, 0] }, { plugs: [0, 0] }]);

  it.each(['patterns', 'report'])('is obeyed by %s, whose dearer plan is not called optimal', async (locationModel) => {
    const start = planOf([{}, {}], ship);
    expect((await autoPlan(start, { method: 'exact', locationModel })).note).toBe('Cost 300, proved optimal.');
    addRuleAgainstSecondTier();
    const { plan, note } = await autoPlan(start, { method: 'exact', locationModel });
    expect(errorsAt(plan)).toEqual([]);
    expect(note).toBe('Cost 600, lower bound 300.');
  });

  it('keeps a stow that breaks it already from being called optimal', async () => {
    addRuleAgainstSecondTier();
    const { note } = await autoPlan(planOf([{ slot: '0020202' }, { slot: '0020204' }], ship), { method: 'exact' });
    expect(note).toMatch(/^Cost 300, lower bound 0\. The stow still breaks a rule/);
  });
});

describe("the report's model 3", () => {
  async function optimumOfReport(plan) {
    const problem = problemOf(plan);
    return problem.fixedCost + (await optimumOf(reportModel(problem)));
  }

  // With 40s alone and single plugs, the two models are one problem.
  it.each(range(20))('has the optimum that stack patterns prove, seed %i', async (seed) => {
    const random = new Random(seed);
    const stacks = range(3).map(() => ({
      maxTotal: 50 + random.below(25),
      maxHeight: random.pick([8, 9]),
      plugs: range(3).map(() => random.pick([0, 1])),
    }));
    const loads = range(7).map(() => ({
      type: random.pick(['42G1', '45G1']),
      weight: 5 + random.below(25),
      reefer: random.next() < 0.2,
      discharge: 1 + random.below(3),
    }));
    const start = planOf([{ slot: '0020202', load: null, discharge: 2 }, ...loads], location(stacks));
    const { proof } = await autoPlan(start, { method: 'exact' });
    expect(proof.objective ?? Infinity).toBe(await optimumOfReport(start));
  });

  it('counts a cell of two overstowing 20s once, and has no place for a lone 20', async () => {
    const aboard = ['0010002', '0030002'].map((slot) => ({ slot, type: '22G1', load: null, discharge: 1 }));
    const ship = location([{ plugs: [0, 0] }]);
    expect(await optimumOfReport(planOf([...aboard, { type: '22G1' }, { type: '22G1' }], ship))).toBe(1000 + 400 + 100);
    expect(await optimumOfReport(planOf([{ type: '22G1' }], ship))).toBe(Infinity);
  });

  it('gives a legal plan, with the 20 ft reefer at the end that has the plug and the 40 on top', async () => {
    const start = planOf([{}, { type: '22R1', reefer: true }, { type: '22G1' }], location([{ plugs: [1, 0] }]));
    const { plan, proof } = await autoPlan(start, { method: 'exact', locationModel: 'report' });
    expect(['b1', 'b2', 'b3'].map((key) => slotOf(plan, key))).toEqual(['0020004', '0030002', '0010002']);
    expect(proof.objective).toBe(300);
  });

  it('is the model that is solved when it is chosen', async () => {
    const start = planOf([{ type: '22G1' }], location([{ plugs: [0] }]));
    const cost = async (locationModel) => (await autoPlan(start, { method: 'exact', locationModel })).proof.objective;
    expect([await cost('patterns'), await cost('report')]).toEqual([300, null]);
  });
});
