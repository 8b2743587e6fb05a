import { expect, it } from 'vitest';
import { file, fixture, openPlan } from '../../helpers/files';
import { A, B } from '../../helpers/lists';

const portsOf = ({ calls }) => calls.map(({ port }) => port);
const to = (...ports) =>
  file('list', `Type,Weight,POL,POD\n${ports.map((port) => `22G1,9000,Rotterdam,${port}`).join('\n')}`);

it('matches names and short codes with the calls of an arrival plan', async () =>
  expect(portsOf(await openPlan([fixture('arrival.edi'), to('Hamburg', 'HEL')]))).toEqual(
    portsOf(await openPlan(fixture('arrival.edi'))),
  ));

it('keeps to a rotation that is given by name', async () =>
  expect(portsOf(await openPlan(to('Hamburg'), { rotation: ['NLRTM', 'HAMBURG'] }))).toEqual(['NLRTM', 'HAMBURG']));

it('takes a load out of the plan when a later list cancels it', async () => {
  const list = (status) =>
    file('list', `Container,Type,Weight,POL,POD,Status\n${A},22G1,9000,A,B,F\n${B},22G1,9000,A,B,${status}`);
  const plan = await openPlan(list('F'));
  expect(Object.keys((await openPlan(list('rolled'), { open: { plan, call: 0 } })).boxes)).toEqual([A]);
});
