import { expect, it } from 'vitest';
import { conditionAt } from '../../src/stability/condition';
import { surveyOf } from '../../src/stability/draftSurvey';
import { barge, planOf } from '../helpers/plans';

// The light barge weighs 4,000 t. She takes 2,050 t for a metre of draft in the sea, and 17,083 t·m for one of trim.
const survey = (fore, mid, aft, water = 1.025, plan = planOf([])) =>
  surveyOf(plan, 0, 'departure', { fore, mid, aft, water });

it('finds the weight and its LCG', () => {
  // 2 m is 4,100 t, and 0.1 m by the stern is 1,708 t·m.
  const { displacement, weight, lcg, corrections } = survey(1.95, 2, 2.05);
  expect([displacement, weight]).toEqual([expect.closeTo(4100, 0), expect.closeTo(100, 0)]);
  expect(lcg).toBeCloseTo(-17.08, 1);
  const { draftFore, draftAft, kg } = conditionAt({ ...planOf([]), otherWeights: corrections }, 0);
  expect([draftFore, draftAft, kg]).toEqual([1.95, 2.05, 4].map((metres) => expect.closeTo(metres, 3)));
});

it('allows for sag by the mean of means, and for the water', () => {
  expect(survey(2, 2.08, 2).weight).toBeCloseTo(2050 * 2.06 - 4000, 0);
  expect(survey(2.1, 2.1, 2.1, 1).weight).toBeCloseTo(200, 0);
  expect(survey(1.9, 1.9, 1.9).weight).toBeCloseTo(-105, 0);
});

it('makes a pair of weights where only the trim is off', () => {
  const { lcg, corrections } = survey(1.9, 1.95, 2, 4000 / 3900);
  expect(lcg).toBeUndefined();
  expect(corrections.map(({ y }) => y)).toEqual([0, 0]);
  expect(corrections.map(({ weight, x }) => [Math.round(weight), x])).toEqual([
    [34, -25],
    [-34, 25],
  ]);
});

it("counts other weights, but not an earlier survey's", () => {
  const otherWeights = [{ name: 'Stores', weight: 30, x: 0, y: 0, z: 5 }, ...survey(2.2, 2.2, 2.2).corrections];
  expect(survey(2, 2, 2, 1.025, { ...planOf([]), otherWeights }).weight).toBeCloseTo(70, 0);
});

it('gives nothing for drafts beyond the table', () => expect(survey(9, 9, 9)).toBeUndefined());

it('spreads the weight about its LCG, as far as the nearer end, on the centre line', () => {
  const [{ span, y }] = survey(2.05, 2, 1.95).corrections;
  expect([...span, y]).toEqual([-15.84, 50, 0].map((metres) => expect.closeTo(metres, 1)));
});

it('gives nothing for a ship without hydrostatics', () =>
  expect(survey(2, 2, 2, 1.025, planOf([], barge({ hydrostatics: undefined })))).toBeUndefined());
