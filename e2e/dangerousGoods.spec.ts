import { planOf } from '../test/helpers/plans';
import { expect, test } from './editor';

const holding = (slot, hazard, un) => ({ slot, dg: [{ class: hazard, un }] });
const acidOnCyanide = () => planOf([holding('0020082', '6.1', '1680'), holding('0020084', '8', '2796')]);

test('a list of substances is kept, applied to what is opened later, and forgotten', async ({ editor, page }) => {
  await editor.openPlan(acidOnCyanide());
  await editor.open('test/fixtures/substances.csv');
  await editor.sees('This list of 15 UN numbers');
  await editor.press(/Faults \(/);
  await editor.sees('must be separated from b2 (UN 2796');

  await editor.sees(/^Saved$/);
  await editor.start();
  await editor.openPlan(acidOnCyanide());
  await editor.showBay('02');
  await editor.click('0020084');
  await page.keyboard.press('i');
  await editor.sees('SULPHURIC ACID; category B; one of the acids');

  await editor.press('Change…');
  await editor.type('UN number', '2031');
  await editor.press('Apply');
  await editor.sees('NITRIC ACID; class 8 (5.1); category D (on deck only)');
  await editor.press('Undo');
  await editor.sees('SULPHURIC ACID');

  await editor.choose('Open', 'List of substances');
  await editor.sees('17 entries');
  await editor.field('Find a substance').fill('cyanide');
  await editor.sees('1 entry');
  await editor.press('Forget the list');
  await editor.sees('No list is kept');
  await editor.press('Close');
  await editor.openPlan(acidOnCyanide());
  expect((await editor.plan()).boxes.b1.dg).toEqual([{ class: '6.1', un: '1680' }]);
});

test('the ship editor takes the document of compliance and the quarters', async ({ editor }) => {
  await editor.openPlan(acidOnCyanide());
  await editor.choose('Edit', 'Ship');
  await editor.press('Dangerous goods');
  await editor.press('Add living quarters');
  await editor.field('Check the document of compliance').check();
  await editor.field('Deck, bay 02: class 8').uncheck();
  await editor.press('Apply');
  await editor.press(/Faults \(/);
  await editor.sees('does not permit class 8 on deck here');
  expect((await editor.plan()).ship.quarters).toEqual([{ aftX: -48, foreX: -38 }]);
});
