import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bookletFiles } from '../test/helpers/booklet';
import { expect, test } from './editor';

test('gives a stowage plan its booklet, from files and then by pasting', async ({ editor, page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'booklet-'));
  const paths = bookletFiles({ windage: null }).map(({ name, bytes }) => {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  });
  await editor.open('test/fixtures/arrival.edi');
  await editor.sees('This ship has no hydrostatics');
  await editor.open(...paths);
  await editor.sees('The booklet still lacks: windage');
  await expect(editor.gauge('GM')).toHaveAttribute('aria-valuetext', /^\D*[23]\.\d\d m/);

  await editor.choose('Edit', 'Ship editor');
  await editor.press('Stability booklet');
  await page.getByLabel('Paste any table').fill('Draught\tLateral area (m²)\tCentre\n2\t1000\t7\n10\t200\t11');
  await editor.sees('The booklet has all that Bayplan checks');
  await editor.press('Apply');
  await expect(page.getByRole('dialog')).toBeHidden();

  await editor.press('Stability');
  await editor.sees('Torsion, t·m');
  await editor.press('GZ and criteria');
  await editor.sees('GZ, m, with wind and gust');

  await editor.press('Undo');
  await editor.press('Undo');
  await editor.sees('This ship has no hydrostatics');
});
