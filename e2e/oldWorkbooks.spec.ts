import { utils, write } from '@e965/xlsx';
import { expect, test } from './editor';

function list() {
  const rows = [
    ['Container', 'Type', 'Weight', 'POL', 'POD'],
    ['BPKU2000009', '22G1', 21_500, 'NLRTM', 'DEHAM'],
  ];
  const book = utils.book_new(utils.aoa_to_sheet(rows), 'Loads');
  return {
    name: 'list.xls',
    mimeType: 'application/vnd.ms-excel',
    buffer: write(book, { type: 'buffer', bookType: 'biff8' }),
  };
}

test('refuses an XLS file whose records are out of step, and reads a sound one', async ({ editor, page }) => {
  const damaged = list();
  const numberRecord = damaged.buffer.indexOf(Buffer.from([0x03, 0x02, 14, 0]));
  damaged.buffer[numberRecord + 3] ^= 0x7f;
  await editor.open(damaged);
  await editor.sees('the workbook is damaged (a record has a wrong length)');
  await editor.open(list());
  await expect(page.getByRole('dialog')).toContainText('BPKU2000009');
});
