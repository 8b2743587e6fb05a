import { FileError } from '../formats/fileError';
import { planToJson } from '../formats/json/write';
import { nameOf } from '../model/box';
import { departures } from '../model/plan';
import { departureAt } from '../model/timeline';
import type { Plan } from '../model/types';
import { counted, fixed } from '../model/words';
import { restowVerdict } from '../planning/bounds/restowVerdict';
import { accountOf, accountText, upsetText } from '../planning/reports/account';
import { stationTables } from '../planning/reports/stations';
import { planCalls, unloadCall, type VoyageOutcome } from '../planning/run/autoPlan';
import type { Method, PlanOptions } from '../planning/run/options';
import { UNATTENDED, type Stage } from '../planning/run/planner';
import { craneIntensityOf } from '../rules/craneIntensity';
import { craneSplitAt } from '../rules/cranes';
import { estimatesIn, isEstimated } from '../stability/estimates';
import { withCraneTargets, type CraneTarget } from './craneTargets';
import { checkOutput, findCall, openPlan, printable, save, tell, type InputOptions } from './files';
import { attend } from './terminal';
import { withThreads } from './threads';
import { checkWritable } from './writable';

export interface PlanFlags extends InputOptions, Omit<PlanOptions, 'moves'> {
  out: string;
  call?: string;
  threads: number;
  replan?: boolean;
  fewestMoves?: boolean;
  craneIntensity?: CraneTarget[];
}

function stageTable(stages: readonly Stage[]): string[] {
  const figure = (value: number | null): string => (value === null ? '-' : fixed(value, 2));
  const rows = stages.map((stage) => [
    stage.name,
    stage.stacksOverweight,
    stage.aboveSightLine,
    figure(stage.gm),
    figure(stage.trim),
    figure(stage.heel),
    Math.round(stage.ballast),
  ]);
  return [['Stage', 'Too heavy', 'Too high', 'GM', 'Trim', 'Heel', 'Ballast'], ...rows].map(
    ([name, ...cells]) => String(name).padEnd(26) + cells.map((cell) => String(cell).padStart(10)).join(''),
  );
}

function stationLines(plan: Plan, call: number): string[] {
  return stationTables(plan, call).flatMap(({ title, rows }) => [
    title,
    ...rows.map(
      ([name, ...cells]) =>
        `  ${printable(name).padEnd(8)}${cells.map((cell, at) => cell.padStart(at + 1 < cells.length ? 5 : 7)).join('')}`,
    ),
  ]);
}

function intensityText(plan: Plan, call: number): string[] {
  const target = plan.calls[call].craneIntensity;
  const achieved = target && craneIntensityOf(plan.ship, craneSplitAt(plan, call).lifts);
  return achieved ? [`Crane intensity ${fixed(achieved, 1)}, against a target of ${target}.`] : [];
}

function describe(
  plan: Plan,
  { call, stages, note, iterations }: VoyageOutcome['calls'][number],
  method: Method,
): void {
  const account = accountOf(plan, call);
  const lines = [
    ...accountText(account, isEstimated(estimatesIn(departureAt(plan, call)), 'gm')),
    ...intensityText(plan, call),
    ...(note ? [note] : []),
    ...(iterations ? [`${counted(iterations, 'move')} tried.`] : []),
  ];
  console.log(printable(`${account.port}: ${lines.join(' ')}`));
  const tables = [...(stages ? stageTable(stages) : []), ...(method === 'aslidis' ? stationLines(plan, call) : [])];
  for (const line of tables) console.log(`  ${line}`);
  for (const { reason, keys } of account.ashore)
    tell(`${account.port}: left ashore, ${reason}: ${keys.map((key) => nameOf(plan.boxes[key])).join(' ')}`);
}

/** The calls to plan, and the plan as it is to be taken up. */
function prepare(opened: Plan, flags: PlanFlags, path: string): { start: Plan; calls: number[] } {
  if (!opened.ship.stacks.length)
    throw new FileError('there is no ship to plan on; give a ship profile or an arrival plan too', undefined, path);
  const calls = flags.call === undefined ? departures(opened) : [findCall(opened, flags.call)];
  let start = withCraneTargets(opened, flags.craneIntensity ?? []);
  if (flags.replan) for (const call of calls.toReversed()) start = unloadCall(start, call);
  return { start, calls };
}

export async function planCommand(paths: string[], flags: PlanFlags, script: URL): Promise<void> {
  checkOutput(flags.out, 'json', paths);
  await checkWritable(flags.out);
  await withThreads(script, flags.method === 'search' ? flags.threads : 1, async (threads) => {
    const opened = await openPlan(paths, flags);
    const { start, calls } = prepare(opened, flags, paths[0]);
    const moves = flags.fewestMoves ? 'fewest' : flags.method === 'exact' ? 'all' : 'ashore';
    const { shouldStop, progress, wasStopped, close } = attend(
      `Planning ${calls.length > 1 ? counted(calls.length, 'call') : start.calls[calls[0]].port}`,
    );
    const host = { ...UNATTENDED, threads, shouldStop, progress };
    const outcome = await planCalls(start, calls, { ...flags, moves }, host)
      .then((planned) => save(flags.out, planToJson(planned.plan)).then(() => planned))
      .finally(close);
    for (const call of outcome.calls) describe(outcome.plan, call, flags.method);
    console.log(printable(restowVerdict(outcome.plan, calls[0])));
    const upset = upsetText(opened, outcome.plan, outcome.calls.at(-1)!.call);
    if (upset) tell(upset);
    const left = calls.filter((call) => !outcome.calls.some((planned) => planned.call === call));
    if (wasStopped() && left.length)
      tell(`Stopped; not planned: ${left.map((call) => start.calls[call].port).join(', ')}`);
  });
}
