import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DEMOS } from '../../src/demo/list';
import { demoPlan } from '../../src/demo/voyage';
import { FORMS, judged, written } from '../helpers/edifact';
import { file, fileAt, openPlan } from '../helpers/files';
import { DATA, table, total } from './tools';

const listWith = (remark) =>
  file(
    'list.csv',
    `container,type,weight_kg,pol,pod,position,remarks\nBPKU2000009,42G1,9000,NLRTM,DEHAM,0020182,${remark}`,
  );
const REMARKS = {
  'a long remark': 'Nicht stürzen '.repeat(60),
  'Cyrillic text': 'Запасные части',
  'Chinese text': '冷冻鱼片',
};

export async function edifact() {
  const folder = join(DATA, 'edi');
  const sources = [
    ...readdirSync(folder)
      .filter((name) => name.endsWith('.edi'))
      .map((name) => [name, () => openPlan(fileAt(join(folder, name)))]),
    ...DEMOS.map((demo) => [`Demo: ${demo.id}`, () => demoPlan(demo)]),
    ...Object.entries(REMARKS).map(([name, remark]) => [`A list with ${name}`, () => openPlan(listWith(remark))]),
  ];
  const rows = [];
  for (const [name, opened] of sources) {
    const plan = await opened();
    // At the second call a MOVINS has discharge and restows too.
    const calls = plan.calls.length > 2 ? [0, 1] : [0];
    const findings = [];
    for (const form of FORMS) {
      const outputs = await Promise.all(calls.map((call) => written(plan, form, {}, call)));
      findings.push(
        total(
          judged(outputs.map(({ bytes }) => bytes))
            .flat()
            .map(({ count }) => count),
        ),
      );
    }
    rows.push([name, Object.keys(plan.boxes).length, ...findings]);
  }
  table("The judge's findings in written EDIFACT, at the first two calls", [
    ['Source', 'Boxes', 'BAPLIE 2.2', 'BAPLIE 3.1', 'MOVINS'],
    ...rows,
  ]);
}
