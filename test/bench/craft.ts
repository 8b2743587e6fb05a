import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPlan } from '../../src/cli/files';
import { DEMOS } from '../../src/demo/list';
import { planToJson } from '../../src/formats/json/write';
import { fromEmpty } from '../helpers/fromEmpty';
import { check, COMMAND, DATA, judge, mean, node, plan, rounded, scratch, SHARED, table, total } from './tools';

const SECONDS = 7;
const FIGURES = ['bare', 'patchy', 'unmirrored', 'lopsided', 'mixed'];
const HEADINGS = ['Bare', 'Patchy', 'Unmirrored', 'Lopsided', 'Mixed'];
const VOYAGES = ['S-5ports-60pct', 'S-7ports-70pct', 'S-10ports-80pct', 'M-7ports-70pct', 'L-10ports-70pct'];

const restowsIn = (calls) => total(calls.map(({ restows }) => restows));
const errorsIn = (calls) =>
  calls
    .flatMap((call, index) => [call.violations, call.work?.violations, index > 0 && call.arrival?.violations])
    .flatMap((faults) => faults || [])
    .filter(({ severity }) => severity === 'error').length;

/** The craft judge's word on these departures of a plan, together. */
function craftOf(file, calls) {
  node(COMMAND, 'convert', file, '--out', scratch('boxes.csv'));
  return (some = calls) => {
    writeFileSync(scratch('craft.json'), JSON.stringify({ calls: some }));
    return JSON.parse(node(join(SHARED, 'judge/craft.mjs'), scratch('boxes.csv'), scratch('craft.json')).stdout);
  };
}

function voyageRow(name, files) {
  const { calls, seconds } = plan(...files, '--seconds', SECONDS);
  const faults = errorsIn(calls) + (files.length > 1 ? judge('ship.mjs', files).faults : 0);
  const craft = craftOf(scratch('plan.json'), calls);
  const boxes = new Set(calls.flatMap(({ stow }) => Object.keys(stow))).size;
  const all = craft();
  return [
    name,
    boxes,
    restowsIn(calls),
    calls[0].restowBound,
    total(calls.map(({ ashore }) => ashore.length)),
    faults,
    ...FIGURES.map((figure) => all[figure]),
    Math.max(...calls.map((call) => craft([call]).bare)),
    `${rounded(100 * mean(calls.map(({ ballast, displacement }) => total(ballast) / displacement)), 1)}%`,
    rounded(Math.max(...calls.map(({ heel }) => Math.abs(heel))), 2),
    rounded(seconds - SECONDS * calls.length, 1),
  ];
}

const voyageTable = (title, rows) =>
  table(title, [
    [
      'Voyage',
      'Boxes',
      'Restows',
      'Bound',
      'Ashore',
      'Faults',
      ...HEADINGS,
      'Barest',
      'Ballast',
      'Most heel, °',
      'Over, s',
    ],
    ...rows,
  ]);

export const voyages = () =>
  voyageTable(
    'Whole voyages',
    VOYAGES.map((name) =>
      voyageRow(name, [join(DATA, `ships/vessel_${name[0]}.txt`), join(DATA, `voyages/${name}.csv`)]),
    ),
  );

export const demos = () =>
  voyageTable(
    'The demos',
    DEMOS.map(({ id }) => voyageRow(id, [`public/demo/${id}.json`])),
  );

export async function restowed() {
  const rows = [];
  for (const name of ['b15-b', 'b22-dg', 'call1-departure']) {
    const file = join(DATA, `edi/${name}.edi`);
    writeFileSync(scratch('empty.json'), planToJson(fromEmpty(await openPlan([file], {}))));
    const row = (author, source, calls) => {
      const craft = craftOf(source, calls)(calls.slice(0, 1));
      return [name, author, craft.boxes, restowsIn(calls), errorsIn(calls), ...FIGURES.map((figure) => craft[figure])];
    };
    rows.push(row('The file', file, check(file)));
    rows.push(row('Bayplan', scratch('plan.json'), plan(scratch('empty.json'), '--seconds', SECONDS).calls));
  }
  table('Real cargo, stowed again from empty', [['Cargo', 'Stow', 'Boxes', 'Restows', 'Errors', ...HEADINGS], ...rows]);
}
