import { baplie, filled } from '../test/helpers/baplie';
import { pair, staf } from '../test/helpers/staf';
import { expect, test } from './editor';

const upload = ({ name, bytes }) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(bytes) });
const stow = filled({ bays: [2, 6, 10, 14, 18, 22], rows: 8, tiers: [2, 4, 6, 82] }, ({ bay }) => ({
  pod: ['FRLEH', 'MAPTM', 'EGPSD'][bay % 3],
  kg: 15_000 + 200 * bay,
}));
const DEPARTURE = upload(baplie('SGSIN', stow));

test('proposes a rotation by sea, names its ports, and calibrates an estimate', async ({ editor, page }) => {
  await editor.open(DEPARTURE);
  await editor.sees('SGSIN, EGPSD, MAPTM, FRLEH');
  await editor.press('Check the rotation');
  await expect(page.getByRole('table', { name: 'Calls' })).toContainText(/Singapore.*Port Said.*Tanger.*Le Havre/);
  await editor.press('Close');
  await editor.press('Estimate hydrostatics');
  await expect(editor.gauge('Heel')).toHaveAttribute('aria-valuetext', /^0\.0+°.*estimated/);
  await editor.press('Enter known drafts and GM…');
  await editor.type('Draft forward, m', 5.2);
  await editor.type('Draft aft, m', 6);
  await editor.type('GM, m', 1.75);
  await editor.press('Calibrate');
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', '1.75 m, estimated');
  await expect(editor.gauge('Trim')).toHaveAttribute('aria-valuetext', '0.80 m, estimated');
});

test("asks before another ship's profile takes the open one's place", async ({ editor }) => {
  const profile = upload(staf({ bays: pair({ bay: 2, x: 9 }) }));
  const state = async () => {
    const { ship, boxes } = await editor.plan();
    return [ship.name, Object.keys(boxes).length];
  };
  await editor.open(DEPARTURE);
  await editor.sees('Opened stow.edi');
  for (const [answer, after] of [
    ['Cancel', ['Unnamed ship', 192]],
    ['Put the cargo on her', ['TERN', 192]],
  ]) {
    await editor.open(profile);
    await editor.sees('191 of 192 boxes would lose their slots');
    await editor.page.getByRole('dialog').getByRole('button', { name: answer }).click();
    await expect.poll(state).toEqual(after);
  }
  await editor.open(upload(staf({ bays: pair({ bay: 2, x: 9 }), ship: { CLASS: 'SKUA' } })));
  await editor.press('Start an empty voyage');
  await expect.poll(state).toEqual(['SKUA', 0]);
});
