import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { autoPlan } from '../helpers/plans';
import { OPTIMA } from './locations';
import { COMMAND, DATA, node, rounded, scratch, table } from './tools';

const SECONDS = 5;

async function solved(start, locationModel) {
  const began = performance.now();
  const { proof } = await autoPlan(start, { method: 'exact', locationModel, seconds: SECONDS, iterations: undefined });
  return [proof.objective ?? 'none', rounded((performance.now() - began) / 1000, 2)];
}

export async function models() {
  const rows = [];
  for (const [name, optimum] of Object.entries(OPTIMA)) {
    node(COMMAND, 'convert', join(DATA, `locations/Instance_${name}.txt`), '--out', scratch('location.json'));
    const start = JSON.parse(readFileSync(scratch('location.json'), 'utf8'));
    rows.push([name, optimum, ...(await solved(start, 'patterns')), ...(await solved(start, 'report'))]);
  }
  table(`Stack patterns against the report's model 3, ${SECONDS} s each`, [
    ['Location', "The report's optimum", 'Patterns: cost', 's', 'Model 3: cost', 's'],
    ...rows,
  ]);
}
