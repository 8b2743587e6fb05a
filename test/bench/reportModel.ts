import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { autoPlan } from '../helpers/plans';
import { COMMAND, DATA, node, rounded, scratch, table } from './tools';

/** The locations of the report's table 13. */
const LOCATIONS = [
  '1_23_8_5_45_1_9_1',
  '1_38_0_5_45_1_9_1',
  '2_29_6_4_36_1_9_1',
  '1_32_0_4_36_1_9_4',
  '1_34_0_4_36_1_9_1',
  '3_75_16_10_90_1_9_1',
  '2_40_0_5_45_1_9_1',
  '2_20_63_10_90_1_9_1',
  '4_28_7_10_90_1_9_1',
];
const SECONDS = 5;

async function solved(start, locationModel) {
  const began = performance.now();
  const { proof } = await autoPlan(start, { method: 'exact', locationModel, seconds: SECONDS, iterations: undefined });
  return [proof.objective ?? 'none', rounded((performance.now() - began) / 1000, 2)];
}

export async function models() {
  const rows = [];
  for (const name of LOCATIONS) {
    node(COMMAND, 'convert', join(DATA, `locations/Instance_${name}.txt`), '--out', scratch('location.json'));
    const start = JSON.parse(readFileSync(scratch('location.json'), 'utf8'));
    rows.push([name, ...(await solved(start, 'patterns')), ...(await solved(start, 'report'))]);
  }
  table(`Stack patterns against the report's model 3, ${SECONDS} s each`, [
    ['Location', 'Patterns: cost', 's', 'Model 3: cost', 's'],
    ...rows,
  ]);
}
