import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { attend } from '../../src/cli/terminal';
import { planToJson } from '../../src/formats/json/write';
import { craneIntensityOf } from '../../src/rules/craneIntensity';
import { COMMAND, node, scratch } from '../bench/tools';
import { barge, feeder } from '../helpers/plans';

const FILES = ['test/fixtures/call.txt', 'test/fixtures/vessel.txt'];
const planTo = (out, ...flags) => node(COMMAND, 'plan', ...FILES, '--iterations', 2000, '--out', out, ...flags);

describe('--out', () => {
  it.each([
    { what: 'in a missing folder', out: scratch('nowhere/plan.json'), message: 'there is no folder' },
    { what: 'under a file', out: 'package.json/plan.json', message: 'there is no folder' },
    { what: 'that is a folder', out: 'test', message: 'this is a folder' },
  ])('$what is refused before any file is read', ({ out, message }) =>
    expect(node(COMMAND, 'plan', 'absent.edi', '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    }),
  );
});

describe('progress', () => {
  const shown = (isTTY) => {
    const writes = [];
    const terminal = attend('Planning A', { isTTY, columns: 80, write: (text) => writes.push(text) });
    terminal.progress(0.5, () => undefined);
    terminal.close();
    return writes;
  };

  it('is drawn on a terminal, and wiped at the end', () =>
    expect(shown(true).slice(-2)).toEqual([
      expect.stringContaining('Planning A [##########----------] 50%'),
      '\r\u001b[K',
    ]));

  it('is kept out of a pipe', () => expect(shown(false)).toEqual([]));
});

describe('Ctrl-C', () => {
  // Tells the test when the command has begun to listen for the signal.
  const SPY = `data:text/javascript,process.on('newListener',(name)=>name==='SIGINT'&&setImmediate(()=>console.log(name)))`;

  it('writes the best plan so far, and names the calls that are left', async () => {
    writeFileSync(scratch('feeder.json'), planToJson(await feeder()));
    const out = scratch('stopped.json');
    const child = spawn('node', [
      '--import',
      SPY,
      COMMAND,
      'plan',
      scratch('feeder.json'),
      '--seconds',
      '600',
      '--out',
      out,
    ]);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    const [status] = await once(child, 'close');
    expect([status, stderr]).toEqual([0, expect.stringContaining('not planned: DEHAM, DKAAR')]);
    expect(Object.keys(JSON.parse(readFileSync(out, 'utf8')).calls[0].moves).length).toBeGreaterThan(100);
  });
});

describe('crane intensity', () => {
  it('is all lifts over those of the busiest neighbours', () => {
    const bays = [40, 26, 12, -30].map((x) => ({ x }));
    expect(craneIntensityOf(barge({ bays }), [10, 20, 5, 25])).toBe(2);
    expect(craneIntensityOf(barge({ bays }), [0, 0, 0, 0])).toBeUndefined();
  });

  it('is set for all calls or by port, and reported', () => {
    const { stdout } = planTo(scratch('cranes.json'), '--crane-intensity', 'p1=2.5,4');
    const { calls } = JSON.parse(readFileSync(scratch('cranes.json'), 'utf8'));
    expect(calls.slice(0, 2).map(({ craneIntensity }) => craneIntensity)).toEqual([4, 2.5]);
    expect(stdout).toMatch(/Crane intensity \d\.\d, against a target of 4\./);
  });

  it.each([
    ['0', 'a number from 1 to 20'],
    ['P0=', 'a number from 1 to 20'],
    ['XXABC=3', 'there is no call at XXABC'],
  ])('%s is refused', (value, message) => {
    const { status, stderr } = planTo(scratch('refused.json'), '--crane-intensity', value);
    expect([status, stderr, existsSync(scratch('refused.json'))]).toEqual([2, expect.stringContaining(message), false]);
  });
});
