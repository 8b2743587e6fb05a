import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check, COMMAND, DATA, hasData, judge, node, plan, scratch } from '../bench/tools';

const fixtures = (...names) => names.map((name) => `test/fixtures/${name}`);
const bayplan = (...args) => node(COMMAND, ...args);
const QUICK = ['--iterations', 50_000];

describe('plan and check', () => {
  it('plans a call, and reports it in the agreed form', () => {
    const { calls, status } = plan(...fixtures('call.txt', 'vessel.txt'), ...QUICK);
    expect([status, calls.map(({ port }) => port)]).toEqual([0, ['P0', 'P1']]);
    expect(calls[0]).toMatchObject({
      stow: { B00001: '0030202' },
      ashore: [],
      ballast: [0],
      displacement: 1276,
      gm: expect.any(Number),
      trim: expect.any(Number),
      heel: expect.any(Number),
      restows: 0,
      violations: [],
    });
    expect(bayplan('check', scratch('plan.json')).status).toBe(0);
  });

  it('writes the same plan for the same seed, threads and iterations', () => {
    const run = () => (
      plan('public/demo/feeder.json', '--call', 'NLRTM', '--threads', 2, '--seed', 3, ...QUICK),
      readFileSync(scratch('plan.json'), 'utf8')
    );
    expect(run()).toBe(run());
  });

  it('names what stayed ashore, exits 0, and shows unknown figures as null', () => {
    const { stderr, calls } = plan(...fixtures('profile.staf.txt', 'loads.csv', 'loads-reefers.csv'), ...QUICK);
    expect(stderr).toMatch(/NLRTM: left ashore, no free reefer plug: BPKU\d+/);
    expect(calls[0]).toMatchObject({
      ashore: [{ reason: 'no free reefer plug' }],
      gm: null,
      trim: null,
      heel: null,
      displacement: null,
    });
  });

  it('keeps what is placed, unless told to plan it again', () => {
    const [own] = check(...fixtures('arrival.edi'));
    expect(plan(...fixtures('arrival.edi'), ...QUICK).calls[0].stow).toEqual(own.stow);
    const [again] = plan(...fixtures('arrival.edi'), '--replan', ...QUICK).calls;
    expect(Object.keys(again.stow).sort()).toEqual(Object.keys(own.stow).sort());
    expect(again.stow).not.toEqual(own.stow);
  });

  it('gives the objective and bound of the exact method', () =>
    expect(plan(...fixtures('location.txt'), '--method', 'exact').calls[0]).toMatchObject({
      objective: 600,
      bound: 600,
    }));

  it('marks estimated stability', () => {
    const [call] = check(...fixtures('arrival.edi'), '--estimate');
    expect([typeof call.gm, call.estimated.join()]).toEqual(['number', expect.stringContaining('typical hull')]);
  });

  it('exits 1 for a plan with errors', () =>
    expect(bayplan('check', ...fixtures('arrival.edi', 'profile.staf.txt')).status).toBe(1));

  it.each([
    [['check', 'nowhere.json'], 'nowhere.json: there is no such file'],
    [['check', ...fixtures('call.txt')], 'needs its vessel file'],
    [['plan', ...fixtures('loads.csv'), '--out', scratch('x.json')], 'there is no ship to plan on'],
    [['plan', ...fixtures('arrival.edi'), '--call', 'MARS', '--out', scratch('x.json')], 'there is no call at MARS'],
    [['plan', ...fixtures('arrival.edi'), '--seconds', 'soon', '--out', scratch('x.json')], 'must be a number'],
    [['convert', ...fixtures('arrival.edi'), '--out', scratch('x.doc')], 'must end in .json'],
  ])('exits 2 for unusable input: %j', (args, message) =>
    expect(bayplan(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
  );
});

it.each([
  ['json', '{'],
  ['edi', 'UNB+'],
  ['csv', 'container,type,weight_kg,pol,pod,position'],
  ['xlsx', 'PK'],
  ['pdf', '%PDF'],
])('converts to .%s', (ending, start) => {
  expect(bayplan('convert', ...fixtures('arrival.edi'), '--out', scratch(`out.${ending}`)).status).toBe(0);
  expect(readFileSync(scratch(`out.${ending}`), 'latin1').slice(0, start.length)).toBe(start);
});

it('serves the editor on localhost, and nothing outside it', async () => {
  const server = spawn('node', [COMMAND, '--port', '0']);
  try {
    const port = await new Promise((resolve) =>
      server.stdout.once('data', (line) => resolve(/localhost:(\d+)/.exec(line)[1])),
    );
    const status = (path, host = '127.0.0.1') =>
      new Promise((resolve) =>
        get({ host, port, path }, (response) => resolve(response.resume().statusCode)).on('error', ({ code }) =>
          resolve(code),
        ),
      );
    expect(
      await Promise.all(
        ['/', '/demo/feeder.json', '/../cli/bayplan.js', '/%2e%2e/%2e%2e/package.json', '/assets'].map((path) =>
          status(path),
        ),
      ),
    ).toEqual([200, 200, 404, 404, 404]);
    // Another loopback address reaches only a server that listens on every interface.
    if (process.platform === 'linux') expect(await status('/', '127.0.0.2')).toBe('ECONNREFUSED');
  } finally {
    server.kill();
  }
});

describe.skipIf(!hasData)('by the judges of ../shared', () => {
  const files = [join(DATA, 'ships/vessel_S.txt'), join(DATA, 'calls/VSLow1.txt')];

  it('a published call has no fault and beats the paper', () => {
    plan(...files, '--call', 'P0', '--rules', 'benchmark', '--iterations', 1e6);
    const { faults, objective } = judge('ship.mjs', files);
    expect([faults, objective < 40_610]).toEqual([0, true]);
  });

  it('a voyage is seaworthy, with the restows that were reported', () => {
    const voyage = [files[0], join(DATA, 'voyages/S-5ports-60pct.csv')];
    plan(...voyage, '--iterations', 8e5);
    expect(judge('ship.mjs', voyage)).toMatchObject({ faults: 0, ashore: 0 });
  });

  it.each([
    ['2_29_6_4_36_1_9_1', 2300],
    ['3_75_16_10_90_1_9_1', 3600],
    ['2_20_63_10_90_1_9_1', 5950],
  ])('location %s is proved at %i', (name, objective) => {
    const location = join(DATA, `locations/Instance_${name}.txt`);
    expect(plan(location, '--method', 'exact', '--seconds', 60).calls[0]).toMatchObject({
      objective,
      bound: objective,
    });
    expect(judge('location.mjs', [location])).toMatchObject({ objective, faults: 0 });
  });
});

describe('a slip of the hand', () => {
  it.each([
    [['chek'], "'chek' is no command"],
    [['plan', ...fixtures('loads.csv'), '--out', scratch('plan.edi')], 'cannot end in .edi'],
    [['convert', ...fixtures('loads.csv'), '--format', 'loads', '--out', scratch('x.xlsx')], 'cannot end in .xlsx'],
    [['convert', scratch('own.csv'), '--out', scratch('own.csv')], 'one of the input files'],
  ])('is refused, case %#', (args, cause) =>
    expect(bayplan(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) }),
  );
});

it.each(['feeder', 'post-panamax', 'megamax'])('the %s demo opens without a fault', (name) =>
  expect(check(`public/demo/${name}.json`)[0].violations.filter(({ severity }) => severity === 'error')).toEqual([]),
);
