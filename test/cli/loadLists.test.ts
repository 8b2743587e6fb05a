import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { A, B, workbook } from '../helpers/lists';

const folder = mkdtempSync(join(tmpdir(), 'bayplan-'));
afterAll(() => rmSync(folder, { recursive: true }));

function convert(content, ...flags) {
  writeFileSync(join(folder, 'list'), content);
  const args = [resolve('dist/cli/bayplan.js'), 'convert', 'list', '--out', 'plan.json', ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return {
    status,
    stderr,
    boxes: status ? undefined : JSON.parse(readFileSync(join(folder, 'plan.json'), 'utf8')).boxes,
  };
}

const book = workbook({
  First: [
    ['Container', 'Type', 'Weight', 'POD'],
    [A, '22G1', 9000, 'DEHAM'],
  ],
  Second: [
    ['Container', 'Type', 'Weight', 'POD', 'Xyz', 'DG'],
    [B, '45R1', 9000, 'FIHEL', -18, 'Y'],
  ],
});

it('stops at the questions of a list, and names the flags that answer them', () => {
  expect(convert(book)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/sheet Second, row 1: .*--column 'Xyz=MEANING'[^]*--value 'dg:Y=MEANING'/),
  });
  const { boxes } = convert(book, '--sheet', 'Second', '--column', 'xyz=temperature', '--value', 'dg:Y=9 UN 3082');
  expect(Object.values(boxes)).toMatchObject([{ number: B, temperature: -18, dg: [{ class: '9', un: '3082' }] }]);
});

it('refuses a meaning that there is not', () =>
  expect(convert(book, '--column', 'Xyz=heat')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"heat" is no meaning'),
  }));

it('refuses a damaged workbook', () =>
  expect(convert(Buffer.from(book).fill(7, 900, 920))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Error: list: the workbook is damaged/),
  }));
