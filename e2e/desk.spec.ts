import { capacityTeu } from '../src/model/slots';
import { pagesOf, titlesOf } from '../test/helpers/pdf';
import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const booked = () =>
  planOf([
    { slot: '0020082', weight: 23, operator: 'AAA', discharge: 2 },
    { type: '22G1', weight: 8, operator: 'AAA', discharge: 1 },
  ]);
const line = (page, table, name) => page.getByRole('table', { name: table }).getByRole('row', { name }).first();

test('reads the room left, and holds an operator to an allocation', async ({ editor, page }) => {
  await editor.openPlan(booked());
  await page.keyboard.press('4');
  const room = line(page, 'Room left', 'A–B').getByRole('cell');
  await expect(room).toHaveText(['172 (152)', '89 (79)', '59 (54)', '14 (14)', 'unknown', '1']);
  await editor.type('TEU allocated to AAA', 2);
  await expect(line(page, 'Booked by operator', 'AAA')).toContainText(/3 \(\+1\).*A–B$/);
  expect((await editor.plan()).allocations).toEqual({ AAA: { teu: 2 } });
  await editor.choose('More ways to plan', 'Take all loads ashore');
  await expect(room.first()).toHaveText('180 (180)');
});

test('makes a ship from her main dimensions, with tanks to trim her', async ({ editor }) => {
  await editor.choose('Open', 'New ship');
  await editor.field('Name').fill('Newbuilding');
  await editor.type('Beam, m', 60);
  await editor.sees('Her length is 4.08 times her beam');
  await editor.type('Beam, m', 35.2);
  await editor.press('Create');
  await expect(editor.gauge('GM')).toBeVisible();
  const { ship } = await editor.plan();
  expect(ship).toMatchObject({ name: 'Newbuilding', estimated: expect.arrayContaining(['design', 'hydrostatics']) });
  expect(new Set(ship.stacks.map(({ row }) => row)).size).toBe(14);
  await editor.press('Stability');
  await editor.type('Trim aim, m', 1);
  await editor.press('Auto-ballast');
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', /^(0\.9|1\.0)\d m, estimated/);
});

test('paints a ship from nothing, mirrors the bay and copies it', async ({ editor }) => {
  const cell = (row, tier) => editor.button(`Row ${row}, tier ${tier}`);
  await editor.choose('Open', 'New ship');
  await editor.field('Name').fill('Coaster');
  await editor.press('From nothing');
  await editor.type('40 ft bays', 3);
  await editor.press('Create');
  await editor.drag(cell('04', '86')).to(cell('00', '82'));
  await editor.drag(cell('02', '04')).to(cell('00', '02'));
  await editor.press('Plugs');
  await editor.drag(cell('04', '82')).to(cell('02', '82'));
  await editor.press('Mirror port to starboard');
  await editor.field('Last bay to copy to').selectOption({ label: 'Bay 10' });
  await editor.press('Copy this bay to');
  await editor.press('Apply');
  await editor.sees('126 TEU');
  const { ship } = await editor.plan();
  expect(capacityTeu(ship)).toBe(3 * 2 * (5 * 3 + 3 * 2));
  expect(ship.stacks.flatMap(({ cells }) => cells).filter(({ plugs }) => plugs)).toHaveLength(12);
});

test('prints the chosen papers, with the shear of the gauge', async ({ editor, page }) => {
  await editor.openPlan(booked());
  await editor.choose('Export', 'Choose what to print');
  await editor.press('None');
  await expect(editor.button('Save PDF')).toBeDisabled();
  for (const part of ['Load plan', 'Loading condition']) await page.getByRole('checkbox', { name: part }).check();
  const pages = pagesOf(await editor.download(() => editor.press('Save PDF')));
  expect(titlesOf(pages)).toEqual([
    'Stability summary on departure',
    'Arrival at B',
    'Load plan',
    'Load plan, bay 01 (02)',
  ]);
  await editor.sees(new RegExp(`^${/Shear[^|]*\|(\d+%)/.exec(pages[0])[1]} / \\d+%$`));
});
