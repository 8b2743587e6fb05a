import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { withShip } from '../../src/model/edits';
import { departures } from '../../src/model/plan';
import { conditionAt } from '../../src/stability/condition';
import { withEstimatedHydrostatics } from '../../src/stability/design/estimate';
import { withEstimatedStability } from '../../src/stability/design/sailing';
import { fileAt, openPlan } from '../helpers/files';
import { cellsOf, jointsOf, restowsIn, stripped } from '../helpers/stripped';
import { DATA, mean, plan, rounded, scratch, table, total } from './tools';

const vessel = (letter) => join(DATA, `ships/vessel_${letter}.txt`);
const shared = (a, b) => [...a].filter((item) => b.has(item)).length;

/** The percentage of what she has that was found, and of what was found that she has. */
function foundAndRight(results, partsOf) {
  const pairs = results.map(({ truth, inferred }) => [partsOf(truth.ship), partsOf(inferred.ship)]);
  const both = total(pairs.map((pair) => shared(...pair)));
  return [0, 1].map((side) => rounded((100 * both) / total(pairs.map((pair) => pair[side].size)))).join(' / ');
}

function row(name, results) {
  const restows = results.map(({ truth, inferred }) => [restowsIn(truth), restowsIn(inferred)]);
  const real = results.filter(({ proposed }) => proposed);
  return [
    name,
    results.length,
    ...[0, 1].map((side) => rounded(mean(restows.map((pair) => pair[side])))),
    restows.filter(([truth, guess]) => guess <= Math.max(1.25 * truth, truth + 10)).length,
    real.length
      ? `${real.filter(({ proposed, rotation }) => proposed.join() === rotation.join()).length} of ${real.length}`
      : '',
    foundAndRight(results, jointsOf),
    foundAndRight(results, cellsOf),
    foundAndRight(results, (ship) => cellsOf(ship, ({ plugs }) => plugs)),
  ];
}

/** One row for every departure of a planned voyage. */
export async function voyageRow(name, path) {
  const planned = await openPlan(fileAt(path));
  const results = [];
  for (const call of departures(planned)) results.push(await stripped(planned, call));
  return row(name, results);
}

export async function arrivalsRow(letter) {
  const results = [];
  for (const name of readdirSync(join(DATA, 'calls')).filter((each) => each.startsWith(`V${letter}`)))
    results.push(await stripped(await openPlan([vessel(letter), join(DATA, 'calls', name)].map(fileAt)), 0));
  return row(`Arrivals of ship ${letter}`, results);
}

async function estimateRow(name) {
  const opened = await openPlan(fileAt(join(DATA, 'edi', name)));
  const bare = conditionAt(withShip(opened, withEstimatedHydrostatics(opened.ship)), 0);
  const { trim, heel, gm } = conditionAt(withEstimatedStability(opened), 0);
  return [name, ...[bare.trim, trim, heel, gm].map((figure) => (figure === null ? 'unstable' : rounded(figure, 2)))];
}

export async function inferred() {
  const voyages = {
    ...Object.fromEntries(['feeder', 'post-panamax', 'round-trip'].map((id) => [id, [`public/demo/${id}.json`]])),
    ...Object.fromEntries(
      ['S-10ports-80pct', 'M-7ports-70pct', 'L-10ports-70pct'].map((id) => [
        id,
        [vessel(id[0]), join(DATA, `voyages/${id}.csv`)],
      ]),
    ),
  };
  const rows = [];
  for (const [name, files] of Object.entries(voyages)) {
    plan(...files, '--seconds', 3);
    rows.push(await voyageRow(name, scratch('plan.json')));
  }
  for (const letter of 'SML') rows.push(await arrivalsRow(letter));
  table('A ship inferred from a BAPLIE (joints, cells and plugs: % found / % right)', [
    ['Stows', 'Departures', 'True restows', 'Inferred', 'Within target', 'True rotation', 'Joints', 'Cells', 'Plugs'],
    ...rows,
  ]);
  const names = readdirSync(join(DATA, 'edi')).filter((name) => /^b|departure/.test(name));
  table('Estimated hydrostatics on real BAPLIEs', [
    ['File', 'Trim of the bare hull', 'Trim', 'Heel', 'GM'],
    ...(await Promise.all(names.map(estimateRow))),
  ]);
}
