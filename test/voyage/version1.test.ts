import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { planToJson, shipToJson } from '../../src/formats/json/write';
import { reportOf } from '../../src/planning/reports/report';
import { FileService } from '../../src/worker/fileService';
import { joinParts } from '../../src/worker/planParts';
import { file, openPlan } from '../helpers/files';
import { fuelledPlan } from '../helpers/voyages';

const saved = readFileSync('test/fixtures/plan-v1.json', 'utf8');
const { format: _format, version: _version, ...stored } = JSON.parse(saved);
const asVersion1 = (text) => file('x', text.replace(/"version":\d+/, '"version":1'));

it('a ship of version 1 opens whole', async () =>
  expect((await openPlan(asVersion1(shipToJson(stored.ship)))).ship).toEqual(stored.ship));

it('an autosave of version 1 opens with its edits', () => {
  const edits = [
    [{ op: 'replace', path: ['voyage'], value: 'Later' }],
    [{ op: 'add', path: ['calls', 1, 'tanks'], value: [5, 5, 0, 0] }],
  ];
  expect(JSON.parse(joinParts(new FileService().restore(saved, edits)))).toEqual({
    ...stored,
    voyage: 'Later',
    calls: stored.calls.with(1, { ...stored.calls[1], tanks: [5, 5, 0, 0] }),
  });
});

it('a plan of version 1 that stores all fillings has the figures that it had', async () => {
  const plan = fuelledPlan();
  plan.calls[1].tanks = [10, 10, 10, 10, 200, 100, 50];
  const { calls } = reportOf(await openPlan(asVersion1(planToJson(plan))));
  expect(calls.map(({ displacement }) => displacement)).toEqual([4410, 4400, 4400]);
  expect(calls[2].ballast).toEqual([10, 10, 10, 10, 0, 0, 0]);
});
