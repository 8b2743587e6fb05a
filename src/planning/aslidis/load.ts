import { massOf } from '../../model/box';
import { sum } from '../../model/math';
import { afloat } from '../../stability/condition';
import { mustSail, type Job } from '../run/job';
import { liftsOf, loadingOrder, type Lift } from '../repairs/lifts';
import { EASIER_TERMS, type Shifter } from '../repairs/shifter';
import { Loader, Ranking } from '../tools/loader';
import { STAGED } from '../tuning/finish';

/** The rule is off unless asked for, since it costs ballast. */
const DEFAULT_PERCENTAGE_RULE = 1;
const [FORE, AFT] = [0, 1];

/** Stage one: each lift goes forward or aft of the final centre of buoyancy, whichever shrinks the trim moment. */
export async function loadByTrimMoment(job: Job, shifter: Shifter, pause: () => Promise<void>): Promise<void> {
  const { bench } = shifter;
  const { ship, layout } = bench;
  const { filling = 'blocking', percentageRule = DEFAULT_PERCENTAGE_RULE } = job.options;
  const start = bench.weights;
  const lcb = ship.hydrostatics
    ? afloat(ship.hydrostatics, { ...start, mass: start.mass + sum(job.cargo, massOf) }).lcb
    : sum(layout.bayOf, ({ x }) => x) / layout.bayOf.length;
  const arm = (stack: number): number => layout.bayOf[stack].x - lcb;
  const parts = [FORE, AFT].map((part) =>
    [...ship.stacks.keys()].filter((stack) => (arm(stack) >= 0 ? FORE : AFT) === part),
  );
  const cells = parts.map((stacks) => sum(stacks, (stack) => ship.stacks[stack].cells.length));
  const used = parts.map((stacks) => sum(stacks, (stack) => shifter.levelsUsed(stack)));
  let moment = start.mx - start.mass * lcb;
  let list = start.my;

  /** Holds before decks; then station by station or tier by tier, from the centre of buoyancy out; then against the list. */
  const rankOf = (stack: number, reefer: boolean, side: number): number => {
    const { deck, y } = ship.stacks[stack];
    const cell = ship.stacks[stack].cells[shifter.levelsUsed(stack)];
    const station = Math.round(Math.abs(arm(stack)));
    return (
      (!reefer && cell.plugs ? 4e6 : 0) +
      (deck ? 2e6 : 0) +
      (filling === 'blocking' ? 1000 * station + 2 * cell.tier : 10_000 * cell.tier + 2 * station) +
      (y * side > 0 ? 1 : 0)
    );
  };
  const rankings = new Map<string, Ranking>();
  const ranked = (part: number, lift: Lift): number[] => {
    const [reefer, side] = [lift.reefers > 0, Math.sign(list)];
    const key = `${part} ${reefer} ${side}`;
    if (!rankings.has(key))
      rankings.set(key, new Ranking(shifter, parts[part], (stack) => rankOf(stack, reefer, side)));
    return rankings.get(key)!.stacks;
  };
  const loader = new Loader(shifter);
  const load = (lift: Lift): boolean => {
    const lead = used[FORE] / cells[FORE] - used[AFT] / cells[AFT];
    const wanted = Math.abs(lead) > percentageRule ? (lead > 0 ? AFT : FORE) : moment > 0 ? AFT : FORE;
    let stack: number | undefined;
    for (const terms of EASIER_TERMS)
      for (const part of [wanted, 1 - wanted]) stack ??= loader.load(lift, ranked(part, lift), terms);
    if (stack === undefined) return false;
    for (const ranking of rankings.values()) ranking.update(stack);
    used[arm(stack) >= 0 ? FORE : AFT]++;
    moment += lift.mass * arm(stack);
    list += lift.mass * ship.stacks[stack].y;
    return true;
  };

  const urgency = (lift: Lift): number => 2 * Math.sign(lift.reefers) + Number(mustSail(job, lift.boxes[0]));
  for (const [index, lift] of loadingOrder(liftsOf(job.cargo), urgency).entries()) {
    if (index % STAGED.liftsPerPause === 0) await pause();
    if (shifter.isOutOfTime()) return;
    loader.unlessHopeless(lift, () => load(lift));
  }
}
