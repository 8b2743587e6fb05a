import { describe, expect, it } from 'vitest';
import { seaMiles } from '../../src/formats/assemble/seaLanes';
import { loadPorts } from '../../src/formats/ports';
import { range } from '../../src/model/math';
import { layoutOf, rowOrder } from '../../src/model/slots';
import { reportOf } from '../../src/planning/reports/report';
import { faultsAt } from '../../src/rules/faults';
import { restowsAt } from '../../src/rules/restows';
import { baplie, filled } from '../helpers/baplie';
import { file, openPlan } from '../helpers/files';
import { autoPlan, feeder } from '../helpers/plans';
import { restowsIn, stripped } from '../helpers/stripped';

const ports = await loadPorts();
const loads = (...rows) => file('list', ['container,type,weight_kg,pol,pod,position,temperature', ...rows].join('\n'));

describe('the covers of an inferred ship', () => {
  const hull = { bays: [2, 6, 10, 14, 18, 22], tiers: [2, 4, 6, 82, 84] };

  it.each([
    { rows: 15, joints: [-3, 0, 4] },
    { rows: 15, joints: [-3, 4] },
    { rows: 12, joints: [1] },
    { rows: 20, joints: [-3, 4] },
    { rows: 18, joints: [-4, 1, 5] },
  ])('part where the blocks of $rows rows do: before $joints', async ({ rows, joints }) => {
    const block = (across) => joints.filter((joint) => joint <= across).length;
    const boxes = filled({ ...hull, rows }, ({ bay, across }) => ({ pod: 'ABC'[(bay + block(across)) % 3] }));
    const plan = await openPlan(baplie('START', boxes));
    expect(plan.ship.stacks.every(({ bay, row, hatch }) => hatch === `${bay}-${1 + block(rowOrder(row))}`)).toBe(true);
    expect(restowsIn(plan)).toBe(0);
  });

  it('are not split to excuse one stack that is overstowed', async () => {
    const podAt = ({ bay, across, tier }) => (bay === 6 && across === 1 && tier < 80 ? 'A' : 'B');
    const plan = await openPlan(
      baplie(
        'START',
        filled({ ...hull, rows: 5 }, (cell) => ({ pod: podAt(cell) })),
        'A',
      ),
    );
    expect(restowsAt(plan, 1)).toHaveLength(10);
    // The two that stand right over that cargo come off whatever her covers are.
    expect(reportOf(plan).calls[1]).toMatchObject({ restows: 10, guessedRestows: 8 });
  });

  it('cost no restows at the port that she has left, unless a late load opens another', async () => {
    const older = ['0020182', '0060182', '0060102'].map((slot) => ({ slot, pol: 'X', pod: 'A' }));
    const stow = baplie('START', [...older, { slot: '0020102', pod: 'A' }]);
    expect(reportOf(await openPlan(stow)).calls[0].restows).toBe(0);
    const late = await openPlan([stow, loads('BPAU1000004,42G1,9000,START,A,0060202,')]);
    expect(restowsAt(late, 0)).toMatchObject([{ from: '0060182', guessed: true }]);
  });
});

describe('the slots and plugs of an inferred ship', () => {
  const stow = baplie(
    'START',
    filled({ bays: [2, 6, 14, 18, 22], rows: 4, tiers: [2, 4, 82, 84, 86, 88] }, ({ bay, across, tier }) => {
      if ((bay === 14 && tier !== 82) || (bay === 22 && tier !== 82) || (bay === 6 && across === 2 && tier > 80))
        return;
      return { pod: 'B', reefer: bay === 6 && across === 1 && tier === 82 };
    }),
    'A',
  );
  const cellsAt = async (...codes) => {
    const layout = layoutOf((await openPlan(stow)).ship);
    return codes.map((code) => layout.find(code) && layout.cellOf(layout.find(code)));
  };

  it('include empty bays, holds and tiers between full ones, and none beyond them', async () => {
    expect(await cellsAt('0100402', '0090182', '0140304', '0140188')).not.toContain(undefined);
    expect(await cellsAt('0220102', '0220188', '0260182', '0100582', '0100106')).toEqual(Array(5).fill(undefined));
  });

  it('tell plugs that were seen from likely ones', async () => {
    const cells = await cellsAt('0060182', '0060282', '0060384', '0180182', '0060186', '0020182', '0060102');
    expect(cells.map(({ plugs, plugGuessed }) => (plugGuessed ? '?' : (plugs ?? 0))).join('')).toBe('1???000');
  });

  it('let a further reefer on board, with a warning', async () => {
    const { plan } = await autoPlan(
      await openPlan([stow, loads('BPAU1000004,42R1,9000,A,B,,-18')]),
      { iterations: 5000 },
      1,
    );
    expect(plan.ship.estimated).toContain('plugs');
    expect(faultsAt(plan, 1)).toMatchObject([{ rule: 'guessed-plug', severity: 'warning', box: 'BPAU1000004' }]);
  });
});

describe('the proposed rotation', () => {
  const apart = (pods) => pods.toSorted().map((pod, at) => ({ slot: `0${10 + 4 * at}0182`, pod }));
  const proposed = async (port, boxes) =>
    (await openPlan(baplie(port, boxes), { ports })).calls.map((call) => call.port);

  it.each([
    'SGSIN LKCMB EGPSD MAPTM FRLEH DEHAM',
    'DEHAM FRLEH ESVLC GRPIR SAJED SGSIN CNSHA',
    'USNYC USSAV COCTG USLAX JPTYO KRPUS',
    'BEANR SNDKR ZACPT ZADUR',
    'CLVAP PECLL COCTG NLRTM',
  ])('goes round land: %s', async (text) => {
    const [port, ...pods] = text.split(' ');
    expect((await proposed(port, apart(pods))).join(' ')).toBe(text);
  });

  it('follows the stowage between ports that are near, but does not cross an ocean twice for one box', async () => {
    const stacks = (count, under, over, bay) =>
      filled({ bays: [bay], rows: count, tiers: [82, 84] }, ({ tier }) => ({ pod: tier === 82 ? under : over }));
    const boxes = [...stacks(6, 'BEANR', 'DEHAM', 2), ...stacks(1, 'LKCMB', 'DEHAM', 6)];
    expect(await proposed('SGSIN', boxes)).toEqual(['SGSIN', 'LKCMB', 'DEHAM', 'BEANR']);
  });

  it('calls at a port on the way out, though the way back passes it too', async () => {
    const pods = ['ESALG', 'NLRTM', 'DEBRV'];
    const podAt = ({ bay, across }) => ({ pod: pods[(bay + Math.floor((across + 12) / 4)) % 3] });
    const boxes = filled({ bays: [2, 6, 10], rows: 15, tiers: [2, 4, 82, 84] }, podAt);
    expect((await proposed('SGSIN', boxes))[1]).toBe('ESALG');
  });

  // From distance tables.
  it.each([
    { from: 'SGSIN', to: 'NLRTM', miles: 8290 },
    { from: 'USNYC', to: 'USLAX', miles: 4930 },
    { from: 'ESBCN', to: 'FRLEH', miles: 1680 },
    { from: 'CNSHA', to: 'USLAX', miles: 5710 },
    { from: 'AEJEA', to: 'EGPSD', miles: 2950 },
  ])('has about the true miles from $from to $to', ({ from, to, miles }) =>
    expect(seaMiles(ports.byCode(from).position, ports.byCode(to).position) / miles).toBeCloseTo(1, 0.7),
  );
});

it('a planned voyage, stripped of its profile, keeps its restows and its rotation', async () => {
  const line = ['CNSHA', 'HKHKG', 'SGSIN', 'LKCMB', 'EGPSD', 'MAPTM', 'FRLEH', 'DEHAM'];
  let plan = await feeder();
  plan = { ...plan, calls: plan.calls.map((call, at) => ({ ...call, port: line[at] })) };
  for (const call of range(3)) {
    plan = (await autoPlan(plan, { iterations: 20_000 }, call)).plan;
    const { truth, inferred, rotation, proposed } = await stripped(plan, call);
    expect(restowsIn(inferred)).toBeLessThanOrEqual(Math.max(1.25 * restowsIn(truth), restowsIn(truth) + 10));
    expect(proposed).toEqual(rotation);
  }
}, 60_000);
