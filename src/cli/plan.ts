import { FileError } from '../formats/fileError';
import { planToJson } from '../formats/json/write';
import { nameOf } from '../model/box';
import { departures } from '../model/plan';
import { departureAt } from '../model/timeline';
import type { Plan } from '../model/types';
import { counted, fixed } from '../model/words';
import { accountOf, accountText, upsetText } from '../planning/reports/account';
import { planCalls, unloadCall, type VoyageOutcome } from '../planning/run/autoPlan';
import type { PlanOptions } from '../planning/run/options';
import { UNATTENDED, type Stage } from '../planning/run/planner';
import { estimatesIn, isEstimated } from '../stability/estimates';
import { checkOutput, findCall, openPlan, printable, save, tell, type InputOptions } from './files';
import { withThreads } from './threads';

export interface PlanFlags extends InputOptions, Omit<PlanOptions, 'moves'> {
  out: string;
  call?: string;
  threads: number;
  replan?: boolean;
  fewestMoves?: boolean;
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

function describe(plan: Plan, { call, stages, note, iterations }: VoyageOutcome['calls'][number]): void {
  const account = accountOf(plan, call);
  const lines = [
    ...accountText(account, isEstimated(estimatesIn(departureAt(plan, call)), 'gm')),
    ...(note ? [note] : []),
    ...(iterations ? [`${counted(iterations, 'move')} tried.`] : []),
  ];
  console.log(printable(`${account.port}: ${lines.join(' ')}`));
  if (stages)
    console.log(
      stageTable(stages)
        .map((line) => `  ${line}`)
        .join('\n'),
    );
  for (const { reason, keys } of account.ashore)
    tell(`${account.port}: left ashore, ${reason}: ${keys.map((key) => nameOf(plan.boxes[key])).join(' ')}`);
}

export async function planCommand(paths: string[], flags: PlanFlags, script: URL): Promise<void> {
  const threadCount = flags.method === 'search' ? flags.threads : 1;
  checkOutput(flags.out, 'json', paths);
  const [opened, outcome] = await withThreads(script, threadCount, async (threads) => {
    const before = await openPlan(paths, flags);
    let plan = before;
    if (!plan.ship.stacks.length)
      throw new FileError(
        'there is no ship to plan on; give a ship profile or an arrival plan too',
        undefined,
        paths[0],
      );
    const calls = flags.call === undefined ? departures(plan) : [findCall(plan, flags.call)];
    if (flags.replan) for (const call of calls.toReversed()) plan = unloadCall(plan, call);
    const moves = flags.fewestMoves ? 'fewest' : flags.method === 'exact' ? 'all' : 'ashore';
    return [before, await planCalls(plan, calls, { ...flags, moves }, { ...UNATTENDED, threads })] as const;
  });
  await save(flags.out, planToJson(outcome.plan));
  for (const call of outcome.calls) describe(outcome.plan, call);
  const upset = upsetText(opened, outcome.plan, outcome.calls.at(-1)!.call);
  if (upset) tell(upset);
}
