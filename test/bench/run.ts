// npm run bench [NAME…] prints the tables of docs/benchmarks.md. Build first, and run nothing beside it.
import { locations } from './locations';
import { calls, seaworthy, seeds, threads } from './calls';
import { budget } from './budget';
import { demos, restowed, voyages } from './craft';
import { edifact } from './edifact';
import { inferred } from './inferred';
import { yard } from './yard';
import { models } from './reportModel';
import { multiport } from './multiport';
import { page } from './page';
import { reading } from './reading';
import { hasData } from './tools';
import { megamax, staged } from './voyages';

const ON_PUBLIC_DATA = {
  calls,
  seeds,
  threads,
  seaworthy,
  voyages,
  demos,
  restowed,
  multiport,
  staged,
  locations,
  models,
  edifact,
  inferred,
};
const ALL = { ...ON_PUBLIC_DATA, megamax, budget, yard, reading, page };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL);
for (const name of names) {
  if (!(name in ALL)) throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(ALL).join(', ')}`);
  if (name in ON_PUBLIC_DATA && !hasData) console.log(`\n${name}: skipped, since ../shared/data is absent`);
  else await ALL[name]();
}
