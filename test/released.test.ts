import { expect, it } from 'vitest';
import { readCurve, readWeights } from '../src/formats/profile/booklet';
import { portLetters } from '../src/model/marks';
import { tanksAt } from '../src/model/timeline';
import { weightedSweep } from '../src/planning/yard/front';
import { weightedSweep as sweep } from '../src/planning/yard/sweep';
import { withLeastBallast } from '../src/stability/ballast/ballast';
import { conditionAt } from '../src/stability/condition';
import { freeSurfaceOf, tankVcg } from '../src/stability/weights';
import { barge, planOf } from './helpers/plans';

// Functions of the first release that the product itself no longer calls.

it('reads pasted weights and a curve of required GM', () => {
  expect(readWeights('weight\tLCG\tTCG\tVCG\n100\t5\t0\t4')).toEqual([{ weight: 100, x: 5, y: 0, z: 4 }]);
  expect(readCurve('draft\tGM\n5\t0.6')).toEqual([{ draft: 5, gm: 0.6 }]);
});

it("gives a tank's centre and free surface", () => {
  const tank = { ...barge().tanks[0], freeSurface: 300 };
  expect([tankVcg(tank, 100), freeSurfaceOf(tank, 100), freeSurfaceOf(tank, 200)]).toEqual([0.5, 300, 0]);
});

it('gives each port a letter', () => expect(portLetters([{ port: 'SGSIN' }, { port: 'CNSHA' }])).toEqual(['S', 'H']));

it('takes no more ballast than a limit needs', () => {
  const start = planOf([]);
  const plan = withLeastBallast({ ...start, limits: { ...start.limits, trim: [0.2, 1] } }, 0);
  expect([conditionAt(plan, 0).trim.toFixed(1), tanksAt(plan, 0).slice(0, 2)]).toEqual(['0.2', [0, 0]]);
});

it("has Imai's sweep beside the front", () => expect(weightedSweep).toBe(sweep));
