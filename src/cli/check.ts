import { groupBy, unique } from '../model/math';
import type { Plan } from '../model/types';
import { counted, fixed, metres, tonnes } from '../model/words';
import { reportOf, type ConditionReport, type Report } from '../planning/reports/report';
import { untold } from '../planning/reports/review';
import { verdictOf } from '../planning/reports/verdict';
import { acceptanceText } from '../rules/acceptance';
import { isError, type Fault } from '../rules/faults';
import { byReason } from '../rules/unchecked';
import { openPlan, printable, type InputOptions } from './files';

const FAULTS_SHOWN = 20;

/** One moment of the voyage, with the faults that no other section of the text has for it. */
interface Section {
  heading: string;
  faults: Fault[];
}

function stabilityText({ displacement, gm, trim, heel }: ConditionReport): string {
  if (displacement === null || gm === null) return 'stability unknown';
  return `${tonnes(displacement)}, GM ${metres(gm)}, trim ${metres(trim!)}, ${heel === null ? 'UNSTABLE' : `heel ${fixed(heel, 1)}°`}`;
}

/** All that the plan answers for, which the first arrival is not. */
const sectionsOf = ({ calls, lastArrival }: Report): Section[] =>
  calls.flatMap((call, index) => {
    const { port, stow, ashore, restows, guessedRestows, violations, work } = call;
    const guessed = guessedRestows ? ` (${guessedRestows} for guessed covers)` : '';
    const next = calls[index + 1]?.arrival ?? lastArrival;
    const added = untold(next?.violations ?? [], violations);
    return [
      {
        heading: `${port}: ${counted(Object.keys(stow).length, 'box')} on board, ${ashore.length} ashore, ${counted(restows, 'restow')}${guessed}; ${stabilityText(call)}`,
        faults: violations,
      },
      ...(work?.violations.length ? [{ heading: `  During cargo work at ${port}:`, faults: work.violations }] : []),
      ...(next && (next.displacement !== null || added.length)
        ? [{ heading: `  On arrival at ${next.port}: ${stabilityText(next)}`, faults: added }]
        : []),
    ];
  });

/** Told only where it has errors that the first departure does not. A stowage plan gives no arrival at its own port. */
function firstArrival({ calls: [{ arrival, violations }] }: Report, plan: Plan): Section[] {
  const faults = untold(arrival.violations, violations).filter(isError);
  return faults.length && !plan.calls[0].received
    ? [
        {
          heading: `As she arrives at ${arrival.port}, which the plan cannot change: ${stabilityText(arrival)}`,
          faults,
        },
      ]
    : [];
}

function sectionText({ heading, faults }: Section): string[] {
  const shown = faults.filter((fault, index) => index < FAULTS_SHOWN || acceptanceText(fault));
  return [
    heading,
    ...shown.flatMap((fault) => [
      `  ${fault.severity.padEnd(7)} ${fault.position ?? 'ship   '}  ${fault.message}`,
      ...(acceptanceText(fault) ? [`${' '.repeat(19)}${acceptanceText(fault).replaceAll('\n', ' ')}`] : []),
    ]),
    ...(faults.length > shown.length ? [`  and ${faults.length - shown.length} more; --json lists all`] : []),
  ];
}

/** Each reason once, with its departures unless it holds for all. */
function uncheckedText({ calls }: Report): string[] {
  const all = calls.flatMap(({ unchecked }, call) => unchecked.map((each) => ({ ...each, call })));
  const byWhy = groupBy(all, ({ why }) => why);
  return byReason(all).map(({ titles, why }) => {
    const where = unique(byWhy.get(why)!.map(({ call }) => call)).map((call) => calls[call].port);
    return `  ${titles}${where.length < calls.length ? ` (leaving ${where.join(', ')})` : ''}: ${why}`;
  });
}

export function reportText(report: Report, plan: Plan): string {
  const sections = sectionsOf(report);
  const unchecked = uncheckedText(report);
  return [
    ...[...firstArrival(report, plan), ...sections].flatMap(sectionText),
    ...unique(report.calls.flatMap(({ estimated }) => estimated)).map((what) => `Estimate: ${what}.`),
    ...(unchecked.length ? ['Not checked, or assumed:', ...unchecked] : []),
    verdictOf(
      sections.flatMap(({ faults }) => faults),
      report.calls.flatMap((call) => call.unchecked),
      plan.ship,
    ),
  ].join('\n');
}

/** An accepted error is an error still. */
export const isClean = (report: Report): boolean => !sectionsOf(report).some(({ faults }) => faults.some(isError));

/** Returns whether the plan is free of errors. */
export async function checkCommand(paths: string[], flags: InputOptions & { json?: boolean }): Promise<boolean> {
  const plan = await openPlan(paths, flags);
  const report = reportOf(plan);
  console.log(flags.json ? JSON.stringify(report) : printable(reportText(report, plan)));
  return isClean(report);
}
