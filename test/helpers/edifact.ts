import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportPlan } from '../../src/formats/exports';
import { findingsAt } from '../../src/planning/reports/findings';
import { scratch, SHARED } from '../bench/tools';
import { file } from './files';

const IDENTIFIERS = {
  baplie: 'BAPLIE:D:95B:UN:SMDG22',
  baplie3: 'BAPLIE:D:13B:UN:SMDG31',
  coprar: 'COPRAR:D:00B:UN:SMDG21',
  movins: 'MOVINS:D:95B:UN:SMDG20',
};
const TRANSPORT = "TDT+20+7N+++AUK:172:20+++TEST1:103:ZZZ:LITTLE AUK'";

/** One message. `ports` is all of its header that follows the TDT. */
export const message = (type, body, { bgm = '++1+9', transport = TRANSPORT, ports = "LOC+5+BEANR'" } = {}) =>
  `UNH+1+${IDENTIFIERS[type]}'BGM${bgm}'${transport}${ports}${body}UNT+9+1'`;
export const edi = (...messages) => file('x.edi', messages.join(''));

/** A slot group of BAPLIE 2. `before` and `after` stand on either side of its EQD. */
export const stowed = (
  slot,
  number,
  { kg = 9000, pol = 'BEANR', pod = 'DEHAM', type = '42G1', before = '', after = '' } = {},
) =>
  `LOC+147+${slot}::5'${before}MEA+WT++KGM:${kg}'LOC+9+${pol}'LOC+11+${pod}'RFF+BM:1'EQD+CN+${number}+${type}+++5'${after}`;
export const booked = (number, { kg = 9000, pod = 'DEHAM', operator = 'AUK', after = '' } = {}) =>
  `EQD+CN+${number}+42G1++2+5'LOC+11+${pod}'MEA+AAE+G+KGM:${kg}'${after}NAD+CF+${operator}'`;

export const FORMS = ['baplie22', 'baplie31', 'movins'];

/** `text` has a character for each byte, and no line breaks. */
export async function written(plan, format, options = {}, call = 0) {
  const output = await exportPlan(format, plan, call, findingsAt(plan, call), options);
  return { ...output, text: Buffer.from(output.bytes).toString('latin1').replaceAll('\r\n', '') };
}

const JUDGE = join(SHARED, 'judge/edifact.py');
export const hasJudge = existsSync(JUDGE);

/** The independent judge's findings on each of these files: how often, and what. */
export function judged(files) {
  const paths = files.map((bytes, index) => (writeFileSync(scratch(`${index}.edi`), bytes), scratch(`${index}.edi`)));
  const { stdout, stderr } = spawnSync('python3', [JUDGE, ...paths], { encoding: 'utf8', maxBuffer: 1e8 });
  const reports = stdout.split(/^\S.* (?:is valid|has faults)\n/m).slice(1);
  if (reports.length !== files.length) throw new Error(`The judge failed: ${stderr}`);
  return reports.map((report) =>
    [...report.matchAll(/^ +(\d+) (.*)/gm)].map(([, count, what]) => ({ count: Number(count), what })),
  );
}
