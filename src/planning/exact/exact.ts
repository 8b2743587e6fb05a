import { sum } from '../../model/math';
import { withCall, withChanges } from '../../model/plan';
import { departureAt, tanksAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { counted, whole } from '../../model/words';
import { faultsAt, breaksLimit, isError } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { benchOf } from '../finish/bench';
import { laterLegs } from '../finish/laterLegs';
import { liftedAnyway, type Job } from '../run/job';
import { planLifting } from '../run/lifting';
import type { Host, Outcome, Planner } from '../run/planner';
import { search } from '../run/search';
import { upsetsDeck } from '../tools/upsetsDeck';
import { BlockProblem } from './blockProblem';
import { blocksOf, type Block } from './blocks';
import { costOf, termsOf } from './location';
import { solveLocation, type Standing } from './solve';
import { solveByReport } from './solveByReport';

const NO_PLAN = 'the location has no legal plan';
const NONE_FOUND = 'no legal plan was found for the location in the time allowed';
const STILL_FAULTY = ' The stow still breaks a rule that it broke before; take its loads ashore to plan them afresh.';
/** Of the budget, for placing what is still ashore before a whole ship is polished. */
const SEARCH_SHARE = 0.5;

function noteOn({ objective, bound }: NonNullable<Outcome['proof']>, blocks: number, proved: number): string {
  if (objective === null)
    return bound === null
      ? 'Proved: there is no legal plan.'
      : `No legal plan found; none costs less than ${whole(bound)}.`;
  const ofBlocks = blocks > 1 ? ` ${proved} of ${counted(blocks, 'location')} proved optimal.` : '';
  return objective === bound
    ? `Cost ${whole(objective)}, proved optimal.`
    : `Cost ${whole(objective)}, lower bound ${whole(bound!)}.${ofBlocks}`;
}

/** Optimises the blocks one after another. Boxes still ashore are loaded too, where there is only one block for them. */
async function optimise(
  job: Job,
  start: Plan,
  blocks: readonly Block[],
  ashore: readonly Box[],
  host: Host,
): Promise<Outcome> {
  const { call, options } = job;
  const before = departureAt(start, call);
  const bench = benchOf(job, before, tanksAt(start, call));
  const own = new Set(job.cargo.map(({ key }) => key));
  const mayMove = (box: Box): boolean => own.has(box.key);
  const busy = blocks.filter(
    ({ stacks }) => ashore.length || stacks.some((stack) => bench.byStack[stack].some(({ box }) => mayMove(box))),
  );
  const problemOf = (block: Block): BlockProblem =>
    new BlockProblem(bench, block, mayMove, ashore, options.locationWeights);
  const costNow = (block: Block): number =>
    costOf(
      termsOf(
        bench.layout,
        block.stacks.map((stack) => bench.byStack[stack]),
      ),
      problemOf(block).location.weights,
    );
  const figures = blocks.map((block) => ({
    objective: costNow(block),
    bound: busy.includes(block) ? 0 : costNow(block),
  }));
  const proofOf = (): NonNullable<Outcome['proof']> => {
    const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
    return {
      objective: finite(sum(figures, ({ objective }) => objective)),
      bound: finite(sum(figures, ({ bound }) => bound)),
    };
  };

  const later = laterLegs(bench, job);
  const solve = options.locationModel === 'report' ? solveByReport : solveLocation;
  for (const [index, block] of busy.entries()) {
    if (job.clock.isOver() && !ashore.length) break;
    const problem = problemOf(block);
    const mine = figures[blocks.indexOf(block)];
    const was = ashore.length ? Infinity : mine.objective;
    const began = Date.now();
    const deadline = options.iterations ? Infinity : began + Math.max(1, job.deadline - began) / (busy.length - index);
    const report = (standing: Standing): Promise<boolean> => {
      Object.assign(mine, {
        objective: Math.min(was, standing.best?.cost ?? Infinity),
        bound: Math.min(was, standing.bound),
      });
      const changes =
        standing.best && standing.best.cost < was
          ? [...problem.restack(standing.best.fillings).values()].flat().filter(({ box }) => mayMove(box))
          : [];
      const draft = (): Plan =>
        withChanges(start, call, [
          ...bench.changesSince(before),
          ...changes.map(({ box, slot }) => ({ box, to: slot.code })),
        ]);
      host.progress((index + Math.min(1, (Date.now() - began) / (deadline - began))) / busy.length, draft, proofOf());
      return host.shouldStop();
    };
    const standing = await solve(problem.location, {
      deadline,
      moves: options.iterations && options.iterations / busy.length,
      seed: options.seed,
      start: problem.present,
      referee: problem.referee(later),
      loadSolver: host.loadSolver,
      report,
    });
    const better = standing.best && standing.best.cost < was ? problem.restack(standing.best.fillings) : undefined;
    if (better && upsetsDeck(bench, better)) mine.objective = was;
    else if (better) bench.apply(better);
    if (await host.shouldStop()) break;
  }

  // A stow that came with a fault may well cost less than any legal one, and is not optimal for that.
  const faulty = busy.filter(({ stacks }) =>
    stacks.some((stack) =>
      bench.breachesIn(stack, ERROR_RULES).some((breach) => isError(breach) && breach.at && mayMove(breach.at.box)),
    ),
  );
  for (const block of faulty) figures[blocks.indexOf(block)].bound = 0;
  const proof = proofOf();
  const reason = proof.bound === null ? NO_PLAN : NONE_FOUND;
  const leftAshore =
    proof.objective === null ? { leftAshore: Object.fromEntries(ashore.map(({ key }) => [key, reason])) } : {};
  const result = withCall(withChanges(start, call, bench.changesSince(before)), call, {
    ...leftAshore,
    ...(!options.block && { proof }),
  });
  const proved = figures.filter(({ objective, bound }) => objective === bound).length;
  return {
    plan: result,
    proof,
    note: noteOn(proof, blocks.length, proved) + (faulty.length ? STILL_FAULTY : ''),
  };
}

/** The search loads what is ashore, settles what must be lifted and ballasts, none of which a block can do by itself. */
async function completed({ plan: start, call, options, deadline }: Job, host: Host): Promise<Plan> {
  const rest = { ...options, moves: 'ashore' as const };
  const until = Date.now() + SEARCH_SHARE * (deadline - Date.now());
  return (
    await planLifting(
      search,
      { plan: start, call, options: rest, lifted: liftedAnyway(start, call), deadline: until },
      host,
    )
  ).plan;
}

async function plan(job: Job, host: Host): Promise<Outcome> {
  const { call, options } = job;
  const all = blocksOf(job.fixed.layout);
  const departure = departureAt(job.plan, call);
  const isAshore = (box: Box): boolean => departure.positionOf(box.key) === undefined;
  const ashore = job.cargo.filter(isAshore);
  if (all.length === 1) return optimise(job, job.plan, all, ashore, host);
  if (options.block)
    return optimise(
      job,
      job.plan,
      all.filter(({ name }) => name === options.block),
      [],
      host,
    );
  const isComplete = !ashore.length && !faultsAt(job.plan, call).some(breaksLimit);
  return optimise(job, isComplete ? job.plan : await completed(job, host), all, [], host);
}

export const exact: Planner = { inPlace: true, plan };
