import { counted, fixed, metres, tonnes } from '../model/words';
import { reportOf, type CallReport } from '../planning/reports/report';
import { isError } from '../rules/faults';
import { openPlan, printable, type InputOptions } from './files';

const FAULTS_SHOWN = 20;

function stabilityText({ displacement, gm, trim, heel }: CallReport): string {
  if (displacement === null || gm === null) return 'stability unknown';
  return `${tonnes(displacement)}, GM ${metres(gm)}, trim ${metres(trim!)}, ${heel === null ? 'UNSTABLE' : `heel ${fixed(heel, 1)}°`}`;
}

function callText(call: CallReport): string[] {
  const { port, stow, ashore, restows, violations } = call;
  return [
    `${port}: ${counted(Object.keys(stow).length, 'box')} on board, ${ashore.length} ashore, ${counted(restows, 'restow')}; ${stabilityText(call)}`,
    ...violations
      .slice(0, FAULTS_SHOWN)
      .map(({ severity, position, message }) => `  ${severity.padEnd(7)} ${position ?? 'ship   '}  ${message}`),
    ...(violations.length > FAULTS_SHOWN ? [`  and ${violations.length - FAULTS_SHOWN} more; --json lists all`] : []),
  ];
}

/** Returns whether the plan is free of errors. */
export async function checkCommand(paths: string[], flags: InputOptions & { json?: boolean }): Promise<boolean> {
  const report = reportOf(await openPlan(paths, flags));
  const estimates = [...new Set(report.calls.flatMap(({ estimated }) => estimated))].map(
    (what) => `Estimate: ${what}.`,
  );
  console.log(
    flags.json ? JSON.stringify(report) : printable([...report.calls.flatMap(callText), ...estimates].join('\n')),
  );
  return !report.calls.some(({ violations }) => violations.some(isError));
}
