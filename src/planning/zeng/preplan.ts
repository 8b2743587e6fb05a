import { groupBy } from '../../model/math';
import { guide } from '../blocks/guide';
import { planBlocksAlone } from '../blocks/planBlocks';
import { mustSail, type Job } from '../run/job';
import { layer, liftsOf, type Lift } from '../repairs/lifts';
import { EASIER_TERMS, type Shifter, type Terms } from '../repairs/shifter';
import { compile } from '../slots/compile/compile';
import { LEVELS, PORTS } from '../slots/problem';

const BLOCK_MOVES = 12_000;

/**
 * Blocks are allotted over the whole rotation, with the work spread over the cranes. Each port's lifts are then
 * dealt out over its stacks tier by tier, which fills port and starboard alike. The furthest port goes first.
 */
export function preplan(job: Job, shifter: Shifter): void {
  const problem = compile(job);
  guide(problem, planBlocksAlone(job, problem, BLOCK_MOVES).runs);
  const { stacksFor, price: prices, ports } = problem.guide!;
  const meant = stacksFor.map((list) => new Set(list));
  const { stacks } = job.plan.ship;
  shifter.price = (stack, call) => {
    const port = Math.min(call - job.call, PORTS - 1);
    const opening = stacks[stack].deck ? 0 : problem.hatches.portPrice[problem.stacks.hatch[stack] * PORTS + port];
    const astray = port >= ports || meant[port].has(stack) ? 0 : prices[stack * LEVELS * ports + port];
    return problem.price[stack * PORTS + port] + astray + opening;
  };
  const urgency = (lift: Lift): number =>
    4 * Number(mustSail(job, lift.boxes[0])) +
    2 * Math.sign(lift.reefers) +
    Number(lift.boxes.some(({ length, oog, stow }) => length === 45 || oog || stow));
  const lifts = liftsOf(job.cargo).sort(
    (a, b) => urgency(b) - urgency(a) || b.port - a.port || layer(a) - layer(b) || b.mass - a.mass,
  );
  const waiting: Lift[] = [];
  const choicesFor = new Map<number, number[][]>();
  const choices = (port: number): number[][] => {
    const price = (stack: number): number => Math.max(0, Math.ceil(shifter.price(stack, port) / 10));
    if (!choicesFor.has(port))
      choicesFor.set(
        port,
        [...groupBy(stacks.keys(), price)].sort(([a], [b]) => a - b).map(([, group]) => group),
      );
    return choicesFor.get(port)!;
  };
  const load = (lift: Lift, groups: number[][], terms?: Terms): boolean =>
    groups.some((group) => {
      // Heavy lifts come first and fill the holds; a dry one keeps off a plug while it can.
      const wastesPlug = (stack: number): number =>
        Number(!lift.reefers && Boolean(stacks[stack].cells[shifter.levelsUsed(stack)].plugs));
      const rank = (stack: number): number =>
        1000 * shifter.liftsToOpen(stack) +
        100 * wastesPlug(stack) +
        shifter.levelsUsed(stack) +
        (stacks[stack].deck ? 4 : 0) +
        Math.abs(stacks[stack].y) / 100;
      const open = group.filter((stack) => shifter.hasRoom(stack)).map((stack) => ({ stack, rank: rank(stack) }));
      return (
        shifter.load(
          lift,
          open.sort((a, b) => a.rank - b.rank).map(({ stack }) => stack),
          terms,
        ) !== undefined
      );
    });
  for (let lift = lifts.shift(); lift; lift = lifts.shift()) {
    const own = choices(lift.port).slice(0, lift.reefers || lift.boxes[0].stow ? undefined : 1);
    if (
      !load(lift, own) &&
      !(lift.boxes[0].length === 45 && shifter.loadOnFooting(lift, lifts, choices(lift.port).flat()))
    )
      waiting.push(lift);
  }
  for (const lift of waiting)
    EASIER_TERMS.some((terms) => load(lift, terms.opensCover ? [[...stacks.keys()]] : choices(lift.port), terms));
}
