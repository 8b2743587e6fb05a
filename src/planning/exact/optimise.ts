import { withCall, withChanges } from '../../model/plan';
import type { Stowage } from '../../model/stowage';
import { departureAt, tanksAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { isError } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { benchOf } from '../finish/bench';
import { laterLegs, type LaterBreaches } from '../finish/laterLegs';
import type { Job } from '../run/job';
import type { Host, Outcome } from '../run/planner';
import { upsetsDeck } from '../tools/upsetsDeck';
import type { Restack, Workbench } from '../tools/workbench';
import { BlockProblem, presentCost } from './blockProblem';
import type { Block } from './blocks';
import { solveLocation, type Standing } from './solve';
import { solveByReport } from './solveByReport';
import { noteOn, proofOf, type Tally } from './tally';

const NO_PLAN = 'the location has no legal plan';
const NONE_FOUND = 'no legal plan was found for the location in the time allowed';
const STILL_FAULTY = ' The stow still breaks a rule that it broke before; take its loads ashore to plan them afresh.';

class Optimiser {
  private readonly before: Stowage;
  private readonly bench: Workbench;
  private readonly own: Set<string>;
  /** The blocks in which something may move. */
  private readonly busy: Block[];
  private readonly tally: Tally = new Map();
  private isStillFaulty = false;

  constructor(
    private readonly job: Job,
    private readonly start: Plan,
    blocks: readonly Block[],
    private readonly ashore: readonly Box[],
    private readonly host: Host,
  ) {
    this.before = departureAt(start, job.call);
    this.bench = benchOf(job, this.before, tanksAt(start, job.call));
    this.own = new Set(job.cargo.map(({ key }) => key));
    const holdsOwn = (stack: number): boolean => this.bench.byStack[stack].some(({ box }) => this.mayMove(box));
    this.busy = blocks.filter(({ stacks }) => ashore.length || stacks.some(holdsOwn));
    for (const block of blocks) {
      const objective = presentCost(this.bench, block, this.mayMove, job.options.locationWeights);
      this.tally.set(block, { objective, bound: this.busy.includes(block) ? 0 : objective });
    }
  }

  private readonly mayMove = (box: Box): boolean => this.own.has(box.key);

  /** The plan as it stands, or as it would after a change. */
  private planAfter(restack: Restack = new Map()): Plan {
    const changes = this.bench.supposing(restack, () => this.bench.changesSince(this.before));
    return withChanges(this.start, this.job.call, changes);
  }

  private hasOwnFault({ stacks }: Block): boolean {
    const breaches = stacks.flatMap((stack) => this.bench.breachesIn(stack, ERROR_RULES));
    return breaches.some((breach) => isError(breach) && breach.at && this.mayMove(breach.at.box));
  }

  /** The busy blocks share alike what is left of the time, or of the count of moves. */
  private async solve(index: number, later: LaterBreaches): Promise<void> {
    const { job, bench, busy, host, tally } = this;
    const { iterations, seed, locationWeights, locationModel } = job.options;
    const problem = new BlockProblem(bench, busy[index], this.mayMove, this.ashore, locationWeights);
    const figures = tally.get(busy[index])!;
    const was = this.ashore.length ? Infinity : figures.objective;
    const began = Date.now();
    const deadline = iterations ? Infinity : began + Math.max(1, job.deadline - began) / (busy.length - index);
    const improvement = ({ best }: Standing): Restack | undefined =>
      best && best.cost < was ? problem.restack(best.fillings) : undefined;
    const report = (standing: Standing): Promise<boolean> => {
      figures.objective = Math.min(was, standing.best?.cost ?? Infinity);
      figures.bound = Math.min(was, standing.bound);
      const share = Math.min(1, (Date.now() - began) / (deadline - began));
      const restack = improvement(standing);
      host.progress((index + share) / busy.length, () => this.planAfter(restack), proofOf(tally));
      return host.shouldStop();
    };
    const standing = await (locationModel === 'report' ? solveByReport : solveLocation)(problem.location, {
      deadline,
      moves: iterations && iterations / busy.length,
      seed,
      start: problem.present,
      referee: problem.referee(later),
      loadSolver: host.loadSolver,
      report,
    });
    const better = improvement(standing);
    if (better && upsetsDeck(bench, better)) figures.objective = was;
    else if (better) bench.apply(better);
  }

  async run(): Promise<Outcome> {
    const { job, ashore, tally } = this;
    let later: LaterBreaches | undefined;
    for (const [index, block] of this.busy.entries()) {
      if (job.clock.isOver() && !ashore.length) break;
      await this.solve(index, (later ??= laterLegs(this.bench, job)));
      // A stow that came with a fault may well cost less than any legal one, and is not optimal for that.
      if (this.hasOwnFault(block)) [tally.get(block)!.bound, this.isStillFaulty] = [0, true];
      if (await this.host.shouldStop()) break;
    }
    const proof = proofOf(tally);
    const reason = proof.bound === null ? NO_PLAN : NONE_FOUND;
    const plan = withCall(this.planAfter(), job.call, {
      ...(proof.objective === null && { leftAshore: Object.fromEntries(ashore.map(({ key }) => [key, reason])) }),
      ...(!job.options.block && { proof }),
    });
    return { plan, proof, note: noteOn(tally) + (this.isStillFaulty ? STILL_FAULTY : '') };
  }
}

/** Optimises the blocks one after another. The boxes `ashore` are loaded too, which takes a single block. */
export const optimise = (
  job: Job,
  start: Plan,
  blocks: readonly Block[],
  ashore: readonly Box[],
  host: Host,
): Promise<Outcome> => new Optimiser(job, start, blocks, ashore, host).run();
