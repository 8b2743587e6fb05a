import { expect, test } from 'vitest';
import { assemble } from '../../../src/formats/assemble/assemble';
import { portsFor } from '../../../src/formats/ports';
import { readSource } from '../../../src/formats/read';
import { ENGLISH } from './english';
import { LANGUAGES } from './languages';
import { described, oneByOne } from './sample';
import { WORKBOOKS } from './workbooks';

test.each([...ENGLISH, ...LANGUAGES, ...WORKBOOKS])(
  '$name reads as its sender means it',
  async ({ name, bytes, means }) => {
    const sources = [await readSource({ name, bytes })];
    const { plan } = assemble(sources, { ports: await portsFor(sources) });
    const read = Object.values(plan.boxes).map((box) => described(box, plan.calls[box.discharge].port));
    expect(read.sort()).toEqual(oneByOne(means).sort());
  },
);
