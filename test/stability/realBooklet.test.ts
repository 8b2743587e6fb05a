import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { groupBy, interpolate, unique } from '../../src/model/math';
import { faultsAt } from '../../src/rules/faults';
import { conditionAt } from '../../src/stability/condition';
import { criteriaOf } from '../../src/stability/criteria';
import { gzCurve } from '../../src/stability/gz';
import { byDegree } from '../../src/stability/spline';
import { allowedAt, stationsOf } from '../../src/stability/strength';
import { fileAt, open, openPlan } from '../helpers/files';
import { barge, planOf } from '../helpers/plans';

const DATA = '../shared/data/booklet';
const tables = () =>
  readdirSync(DATA)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => fileAt(`${DATA}/${name}`));

const HEIGHT = 2.591;
const longBayOf = (bay) => 4 * Math.floor(bay / 4) + 2;
const isOnDeck = ({ name }) => /^Box \d{5}8/.test(name);

/** The deck boxes become cargo, so that they catch the wind: each is a 20 in a stack of its own, exactly where the condition has it. */
function withDeckCargo(weights) {
  const boxes = weights
    .filter(isOnDeck)
    .map((box) => ({ ...box, slot: box.name.slice(4), bay: longBayOf(+box.name.slice(4, 7)) }));
  const byBay = [...groupBy(boxes, ({ bay }) => bay)];
  const bays = byBay.map(([number, inBay]) => {
    const [fore, aft = fore] = unique(inBay.map(({ x }) => x)).sort((a, b) => b - a);
    return { number, x: (fore + aft) / 2, endOffset: (fore - aft) / 2 };
  });
  const stacks = [...groupBy(boxes, ({ bay, slot }) => `${bay} ${slot.slice(3, 5)}`).values()].map(
    ([{ bay, slot, y, z }]) => ({
      bay,
      row: +slot.slice(3, 5),
      deck: true,
      y,
      base: z - 0.45 * HEIGHT,
      cells: [{ tier: 82, takes: ['fore', 'aft', '40'] }],
    }),
  );
  const ship = barge({ bays, stacks, tanks: [], hydrostatics: undefined });
  return planOf(
    boxes.map(({ slot, tonnes }) => ({ slot, type: '22G1', weight: tonnes })),
    ship,
  );
}

async function loaded(name) {
  const { tanks, weights, answers } = JSON.parse(readFileSync(`${DATA}/condition-${name}.json`, 'utf8'));
  const plan = await openPlan(tables(), { open: { plan: withDeckCargo(weights), call: 0 } });
  const given = plan.ship.tanks.map(({ id }) => tanks.find(({ tank }) => `${tank}` === id));
  plan.arrival.tanks = given.map((tank) => tank?.tonnes ?? 0);
  plan.densities = given.map((tank) => tank?.density ?? null);
  plan.otherWeights = weights
    .filter((weight) => !isOnDeck(weight))
    .map(({ tonnes, from, to, ...rest }) => ({ ...rest, weight: tonnes, span: [from, to] }));
  return { plan, answers, condition: conditionAt(plan, 0), hull: plan.ship.hydrostatics };
}

describe.skipIf(!existsSync(DATA))('the booklet of a real ship', () => {
  it.each(['ballast', 'containers', 'heavy-cargo'])('gives its answers for the %s condition', async (name) => {
    const { plan, answers, condition, hull } = await loaded(name);
    const near = (value, answer, tolerance) => expect.soft(Math.abs(value - answer)).toBeLessThan(tolerance);
    near(condition.displacement, answers.displacement, 12);
    for (const figure of ['gm', 'draftFore', 'draftAft']) near(condition[figure], answers[figure], 0.05);
    const levers = byDegree(gzCurve(hull, condition));
    for (const [angle, gz] of Object.entries(answers.gz))
      if (+angle >= 0) near(levers[angle], gz, Math.max(0.05, 0.05 * gz));
    near(criteriaOf(plan.ship, condition).weather[0].value, answers.windHeel, 1);
    const stations = stationsOf(hull);
    for (const { x, shearKn, bendingKnm } of answers.strength)
      for (const [force, answer] of [
        ['shear', shearKn / 9.81],
        ['bending', bendingKnm / 9.81],
      ]) {
        const along = (value) =>
          interpolate(
            stations.map((station, index) => [station.x, value(station, index)]),
            x,
          );
        // At the bow the booklet's own tables give 220 t·m more sag than its answer: see docs/stability.md.
        const tolerance = force === 'bending' && x === 119.98 ? 0.065 : 0.05;
        const allowed = along((station) => Math.abs(allowedAt(station, force)[answer < 0 ? 0 : 1]));
        near(
          along((_, index) => condition.strength[index][force]),
          answer,
          tolerance * allowed,
        );
      }
    expect(faultsAt(plan, 0).filter(({ position }) => !position)).toEqual([]);
  });

  it('joins a stowage plan, with her tank report', async () => {
    const files = [fileAt(`${DATA}/tanks-ballast.edi`), ...tables(), fileAt('../shared/data/edi/b20-tiny.edi')];
    const { plan, notes } = await open(files);
    expect(plan.ship.tanks).toHaveLength(51);
    expect(plan.ship.estimated).toContain('geometry');
    expect(notes).toContain('The booklet still lacks: densities of oils, required GM, torsion limits');
    expect(conditionAt(plan, 0).draftMid).toBeCloseTo(4.3, 0.7);
  });
});
