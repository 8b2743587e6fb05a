import { describe, expect, it } from 'vitest';
import { contentOf } from '../../src/formats/booklet/contents';
import { exportPlan } from '../../src/formats/exports';
import { decodeText } from '../../src/formats/text';
import { findingsAt } from '../../src/planning/reports/findings';
import { file, fixture, openPlan } from '../helpers/files';
import { A, B, boxesOf } from '../helpers/lists';
import { planOf } from '../helpers/plans';

// Files as other programs save them again.

describe('a load list', () => {
  it('may have its codes written as figures with a point', async () => {
    const list = (point) => `Container,Size,Type,Weight (kg),POD,IMO,UN,PG,Slot,Reefer
${A},40${point},HC,21500${point},DEHAM,3${point},1263${point},2${point},20182${point},0${point}
${B},20${point},RF,9000${point},DEHAM,,,,,1${point}`;
    const boxes = await boxesOf(list('.0'));
    expect(boxes[0]).toMatchObject({ position: '0020182', dg: [{ class: '3', un: '1263', packingGroup: 'II' }] });
    expect(boxes).toEqual(await boxesOf(list('')));
  });

  it('that Bayplan wrote may have its columns in another order', async () => {
    const plan = planOf([{ dg: [{ class: '3', un: '1263' }], remarks: ['keep dry'] }]);
    const written = decodeText((await exportPlan('boxes', plan, 0, findingsAt(plan, 0))).bytes).trim();
    const reversed = written.replace(/.+/g, (line) => line.split(',').reverse().join());
    expect(await boxesOf(reversed)).toMatchObject([{ dg: [{ class: '3', un: '1263' }], remarks: ['keep dry'] }]);
  });
});

it('a schedule may have day counts for its times, a row of units and one of totals', async () => {
  const schedule = 'Port,ETA,Distance\n,,nm\nNLRTM,47514.75,120\nDEHAM,47515.5833333333,305\nTotal,,425';
  const { calls } = await openPlan([fixture('arrival.edi'), file('schedule.csv', schedule)]);
  expect(calls.slice(1, 3)).toMatchObject([
    { port: 'NLRTM', eta: '2030-01-31T18:00', leg: { distance: 120 } },
    { port: 'DEHAM', eta: '2030-02-01T14:00', leg: { distance: 305 } },
  ]);
});

it("a tank's content may be typed in full-width letters", () =>
  expect(contentOf('ｂａｌｌａｓｔ', '')).toBe('ballast'));

it('a vessel definition may have null for what it lacks', async () => {
  const definition = (nothing) => ({
    shipData: { shipName: 'TERN', callSign: nothing },
    baysData: [
      {
        isoBay: '001',
        level: 1,
        infoByContLength: { 20: { lcg: 9000, rowWeight: nothing } },
        perSlotInfo: { '0182': { pos: '0182', sizes: { 20: 1 } } },
      },
    ],
  });
  const shipOf = async (nothing) => (await openPlan(file('tern.json', JSON.stringify(definition(nothing))))).ship;
  expect(await shipOf(null)).toEqual(await shipOf(undefined));
});
