import { expect, it } from 'vitest';
import { parseParts } from '../../src/cli/printParts';
import { exportPlan } from '../../src/formats/exports';
import { ALL_PARTS } from '../../src/formats/pdf/parts';
import { range } from '../../src/model/math';
import { percent } from '../../src/model/words';
import { findingsAt } from '../../src/planning/reports/findings';
import { Mirror } from '../../src/worker/mirror';
import { pagesOf, titlesOf } from '../helpers/pdf';
import { planOf } from '../helpers/plans';

const plan = planOf([
  { slot: '0020082', weight: 20, number: 'LANDED', load: null, origin: 'Z', discharge: 0 },
  { slot: '0020084', number: 'LIFTED', load: null, operator: 'AAA' },
  { slot: '0020182', number: 'STAYS', load: null, operator: 'BBB' },
  { slot: '0060082', type: '42P1', weight: 25, number: 'FLAT', operator: 'AAA', oog: { top: 0.4, left: 0.25 } },
  {
    slot: '0090082',
    type: '22R1',
    weight: 12,
    number: 'COLD',
    operator: 'BBB',
    discharge: 1,
    reefer: true,
    temperature: -0.5,
    dg: [{ class: '3' }, { class: '8' }],
  },
  {},
]);
const printed = async (print, some = plan) =>
  pagesOf((await exportPlan('pdf', some, 0, findingsAt(some, 0), { print })).bytes);

it('prints only the chosen parts, and dates every page', async () => {
  expect(titlesOf(await printed(['oog', 'restows']))).toEqual(['Restows', 'Out of gauge on departure']);
  for (const page of await printed(ALL_PARTS)) expect(page).toMatch(/Printed \d{4}-\d\d-\d\d \d\d:\d\d UTC/);
  expect(titlesOf(await printed(undefined))).toContain('Out of gauge on departure');
  expect(titlesOf(await printed(['bays'], planOf([])))).toEqual(['Nothing to print']);
});

it('names in a discharge or load plan the boxes that are worked, and no others', async () => {
  const named = async (part) => (await printed([part])).join().match(/LANDED|LIFTED|STAYS|FLAT|COLD/g);
  expect(await named('discharge')).toEqual(['LANDED', 'LIFTED']);
  expect(await named('load')).toEqual(['LIFTED', 'FLAT', 'COLD']);
  expect((await printed(['load']))[0]).toContain('2 boxes and 1 restow. Not drawn: 1 load without a slot.');
  expect((await printed(['restows']))[0]).toContain('0020084|0020082|LIFTED');
});

it('shows special cargo, over-dimensions and lost slots', async () => {
  const [, flat, cold] = await printed(['bays']);
  expect(flat).toContain('OH 40 OL 25');
  expect(cold).toContain('-0.5° DG 3/8');
  // Three cells above it, and the two beside it that its cargo reaches.
  expect((await printed(['oog']))[0]).toContain('FLAT|42P1|A|D|25.0 t|40|25|10');
});

it('lists a substance once for each box, with the count of its items', async () => {
  const dg = ['1263', '1266', '1263'].map((un) => ({ class: '3', un }));
  const [page] = await printed(['dg'], planOf([{ slot: '0020082', dg }]));
  expect(page.match(/126\d|\d items/g)).toEqual(['1263', '2 items', '1266']);
});

it('marks as estimates the strength and criteria of an estimated hull', async () => {
  const guessed = { ...plan, ship: { ...plan.ship, estimated: ['hydrostatics'] } };
  const [page] = await printed(['condition'], guessed);
  for (const figure of ['Displacement', 'Shear', 'Bending'])
    expect(page).toMatch(new RegExp(`${figure}\\|[^|]*estimate`));
  expect((await printed(['condition']))[0]).not.toMatch(/Shear\|[^|]*estimate/);
});

it('labels the tonnes that a stack has left, and those in it', async () => {
  expect((await printed(['bays']))[1]).toContain('t left|80|80|55|80|80|t in stack|25');
});

it('sums up by port and operator', async () => {
  const departure = (await printed(['recap'])).join().split('On board on departure')[1];
  expect(departure).toContain('D|AAA|2|2|1|4|35.0|D|BBB|1|1|2|10.0|D|All|3|3|1|6|45.0');
  expect(departure).toContain('All|BBB|1|1|2|1|1|3|22.0|All|All|1|3|4|1|1|1|7|57.0');
});

it('prints the shear that the gauge shows, and rounds no share down', async () => {
  expect([0, 0.07, 0.311, 1, 1.0001].map(percent)).toEqual([0, 7, 32, 100, 101]);
  for (const weight of range(4).map((step) => 20 + 7 * step)) {
    const loaded = planOf([{ slot: '0060082', weight }]);
    const mirror = new Mirror();
    mirror.load(JSON.stringify(loaded));
    const { shear } = mirror.reading({ call: 0, phase: 'departure' });
    expect((await printed(['condition'], loaded))[0]).toMatch(new RegExp(`Shear[^|]*\\|${percent(shear)}% of`));
  }
});

it('reads the parts from a flag', () => {
  expect([parseParts('DG, load'), parseParts('all')]).toEqual([['dg', 'load'], ALL_PARTS]);
  expect(() => parseParts('load,lod')).toThrow('"lod" is none of');
});
