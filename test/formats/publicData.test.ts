import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeBaplie } from '../../src/formats/edifact/write';
import { unitsOf } from '../../src/model/box';
import { sum } from '../../src/model/math';
import { capacityTeu } from '../../src/model/slots';
import { DATA, hasData, tsv } from '../bench/tools';
import { file, fileAt, openPlan, unitsAboard } from '../helpers/files';

const opened = (path) => openPlan(fileAt(join(DATA, path)));
const unitsIn = (plan) => Object.values(plan.boxes).flatMap(unitsOf);
const kilograms = (units) => Math.round(sum(units, ({ weight }) => 1000 * weight));

describe.skipIf(!hasData)('the files of ../shared/data', () => {
  it('every EDI file has the boxes and weight that were counted', async () => {
    for (const expected of tsv(join(DATA, 'edi/expected.tsv'))) {
      const units = unitsIn(await opened(`edi/${expected.file}`));
      const found = [
        expected.file,
        units.length,
        kilograms(units),
        units.filter(({ temperature }) => temperature !== undefined).length,
        units.filter(({ dg }) => dg).length,
      ];
      expect(found.join()).toBe(Object.values(expected).join());
    }
  });

  it.each([2, 3])('every BAPLIE survives version %i', async (version) => {
    for (const name of readdirSync(join(DATA, 'edi')).filter((other) => /^b\d|departure/.test(other))) {
      const plan = await opened(`edi/${name}`);
      // These two have codes that the directory lacks, which come back as remarks.
      const leaveOut = /noids|departure/.test(name) ? ['kept', 'remarks'] : [];
      expect(unitsAboard(await openPlan(file(name, writeBaplie(plan, 0, version).bytes)), 0, leaveOut)).toEqual(
        unitsAboard(plan, 0, leaveOut),
      );
    }
  });

  it('both load lists open', async () => {
    const units = unitsIn(await opened('loadlists/loadlist-a.xls'));
    expect([units.length, kilograms(units)]).toEqual([365, 8_950_700]);
    expect(unitsIn(await opened('loadlists/loadlist-c.xlsx'))).toHaveLength(39);
  });

  it('every profile opens, and the two of one ship agree', async () => {
    const [a, b, ovd, c] = await Promise.all(
      ['a.staf.txt', 'b.staf.txt', 'b.ovd.json', 'c.staf.txt'].map(async (name) =>
        capacityTeu((await opened(`profiles/profile-${name}`)).ship),
      ),
    );
    expect(ovd).toBe(b);
    expect(Math.min(a, b, c)).toBeGreaterThan(5000);
  });

  it('the three ships have their capacities', async () => {
    expect(
      await Promise.all(
        [...'SML'].map(async (letter) => capacityTeu((await opened(`ships/vessel_${letter}.txt`)).ship)),
      ),
    ).toEqual([7032, 10_264, 15_372]);
  });
});
