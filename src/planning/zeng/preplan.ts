import { groupBy } from '../../model/math';
import { guide } from '../blocks/guide';
import { planBlocksAlone } from '../blocks/planBlocks';
import { mustSail, withDeadline, type Job } from '../run/job';
import { liftsOf, loadingOrder, type Lift } from '../repairs/lifts';
import { EASIER_TERMS, type Shifter, type Terms } from '../repairs/shifter';
import { compile } from '../slots/compile/compile';
import { LEVELS, PORTS } from '../slots/problem';
import { Loader, Ranking } from '../tools/loader';
import { STAGED } from '../tuning/finish';

/** Allots blocks over the whole rotation, with the work spread over the cranes, and prices the stacks to match. */
function priceStacks(job: Job, shifter: Shifter): void {
  const problem = compile(job);
  guide(problem, planBlocksAlone(job, problem, STAGED.blockMoves).runs);
  const { stacksFor, price: prices, ports } = problem.guide!;
  const meant = stacksFor.map((list) => new Set(list));
  const { stacks } = job.plan.ship;
  shifter.price = (stack, call) => {
    const port = Math.min(call - job.call, PORTS - 1);
    const opening = stacks[stack].deck ? 0 : problem.hatches.portPrice[problem.stacks.hatch[stack] * PORTS + port];
    const astray = port >= ports || meant[port].has(stack) ? 0 : prices[stack * LEVELS * ports + port];
    return problem.price[stack * PORTS + port] + astray + opening;
  };
}

/** For a lift, the stacks in groups of one price, the cheapest first, and each in the order in which it is filled. */
function stackChoices(shifter: Shifter): { of: (lift: Lift) => Ranking[]; update: (stack: number) => void } {
  const { ship, layout } = shifter.bench;
  // Heavy lifts come first and fill the holds; a dry one keeps off a plug while it can.
  const rankOf = (stack: number, reefer: boolean): number => {
    const { cells, deck, y } = ship.stacks[stack];
    const level = shifter.levelsUsed(stack);
    const wastesPlug = !reefer && cells[level].plugs;
    return 1000 * shifter.liftsToOpen(stack) + (wastesPlug ? 100 : 0) + level + (deck ? 4 : 0) + Math.abs(y) / 100;
  };
  let [key, rankings] = ['', [] as Ranking[]];
  return {
    of({ port, reefers }) {
      if (key === `${port} ${reefers > 0}`) return rankings;
      key = `${port} ${reefers > 0}`;
      const price = (stack: number): number => Math.max(0, Math.ceil(shifter.price(stack, port) / 10));
      const groups = [...groupBy(ship.stacks.keys(), price)].sort(([a], [b]) => a - b);
      return (rankings = groups.map(([, group]) => new Ranking(shifter, group, (stack) => rankOf(stack, reefers > 0))));
    },
    update(stack) {
      // The first box under a cover opens it for the other stacks there.
      const opens = !ship.stacks[stack].deck && shifter.lifts[stack].length === 1;
      for (const changed of (opens && layout.hatchOf[stack]?.hold) || [stack])
        for (const ranking of rankings) ranking.update(changed);
    },
  };
}

/** Deals each port's lifts out over its stacks tier by tier, which fills port and starboard alike. The furthest port goes first. */
export async function preplan(job: Job, shifter: Shifter, pause: () => Promise<void>): Promise<void> {
  const msLeft = job.deadline - Date.now();
  const blockMs = Math.min(STAGED.mostBlockMs, STAGED.blockShare * msLeft);
  // Without time for blocks, the ports are only kept in order.
  if (job.options.iterations || msLeft > STAGED.msPerBoxForBlocks * (job.cargo.length + (job.reserve?.length ?? 0)))
    priceStacks(withDeadline(job, Date.now() + 2 * blockMs), shifter);
  const choices = stackChoices(shifter);
  const urgency = (lift: Lift): number =>
    4 * Number(mustSail(job, lift.boxes[0])) +
    2 * Math.sign(lift.reefers) +
    Number(lift.boxes.some(({ length, oog, stow }) => length === 45 || oog || stow));
  const load = (loader: Loader, lift: Lift, groups: readonly number[][], terms?: Terms): boolean =>
    groups.some((group) => {
      const stack = loader.load(lift, group, terms);
      if (stack !== undefined) choices.update(stack);
      return stack !== undefined;
    });
  const groupsFor = (lift: Lift): number[][] => choices.of(lift).map(({ stacks }) => stacks);
  const eachOf = async (lifts: readonly Lift[], work: (lift: Lift) => void): Promise<void> => {
    for (const [index, lift] of lifts.entries()) {
      if (index % STAGED.liftsPerPause === 0) await pause();
      if (shifter.isOutOfTime()) return;
      work(lift);
    }
  };

  const lifts = loadingOrder(liftsOf(job.cargo), urgency);
  const spare = new Set(lifts);
  const [first, second] = [new Loader(shifter), new Loader(shifter)];
  const onFooting = (lift: Lift): boolean => {
    const stack = lift.boxes[0].length === 45 ? shifter.loadOnFooting(lift, spare, groupsFor(lift).flat()) : undefined;
    if (stack !== undefined) choices.update(stack);
    return stack !== undefined;
  };
  const waiting: Lift[] = [];
  await eachOf(lifts, (lift) => {
    if (!spare.delete(lift)) return;
    const own = (): number[][] => groupsFor(lift).slice(0, lift.reefers || lift.boxes[0].stow ? undefined : 1);
    if (!first.unlessHopeless(lift, () => load(first, lift, own()) || onFooting(lift))) waiting.push(lift);
  });
  const anywhere = (lift: Lift, terms: Terms): number[][] =>
    terms.opensCover
      ? [
          groupsFor(lift)
            .flat()
            .sort((a, b) => shifter.liftsToOpen(a) - shifter.liftsToOpen(b)),
        ]
      : groupsFor(lift);
  await eachOf(waiting, (lift) =>
    second.unlessHopeless(lift, () => EASIER_TERMS.some((terms) => load(second, lift, anywhere(lift, terms), terms))),
  );
}
