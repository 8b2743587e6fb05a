import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { COMMAND, node, scratch } from '../bench/tools';

function convert(input, output, ...flags) {
  const run = node(COMMAND, 'convert', input, '--out', scratch(output), ...flags);
  return { ...run, text: run.status ? '' : readFileSync(scratch(output), 'latin1') };
}
const ARRIVAL = 'test/fixtures/arrival.edi';

it('a plan keeps the parties that the flags name, and a flag overrules it', () => {
  convert(ARRIVAL, 'plan.json', '--sender', 'AUK', '--recipient', 'K869', '--carrier', 'AUKL');
  const { text } = convert(
    scratch('plan.json'),
    'x.edi',
    '--recipient',
    'RWG',
    '--format',
    'movins',
    '--movins-order',
    'baplie',
  );
  expect(text).toMatch(/^UNB\+UNO.:\d\+AUK\+RWG\+[^]*\+AUKL:172:20\+[^]*LOC\+147\S+\s+(FTX|MEA)/);
}, 30_000);

it('says that no parties were named, and refuses one that does not fit', () => {
  expect(convert(ARRIVAL, 'x.edi').stderr).toContain('No sender is given');
  expect(convert(ARRIVAL, 'x.edi', '--sender', 'Åland')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the sender "Åland"'),
  });
}, 30_000);
