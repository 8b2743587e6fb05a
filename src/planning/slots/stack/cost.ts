import { STANDARD_HEIGHT } from '../../../model/boxType';
import { DANGEROUS } from '../costs/looks';
import { BOTH_ENDS, GUESSED_PLUG, LEVELS, LONG, NONE, PAIR, PORTS, SINGLE } from '../problem';
import { COST, SPARE_HEIGHT, VERTICAL_MOMENT, type Stacked } from './figures';
import { TWENTIES } from './weight';

/** Tonnes. A cell that weighs as much bears nearly any reefer. */
const HEAVY_REEFER = 27;
/** A plug that cannot be reached counts so many times as much as one that stands idle, for the pattern counts on it. */
const BURIED = 3;

/** Adds each box's price in this stack, and a restow for each that stands over an earlier port. */
function pricePorts({ problem, units, cells, count }: Stacked, stack: number, out: Float64Array, at: number): void {
  const { price, costs } = problem;
  let firstPort = problem.stacks.firstPort[stack];
  let cost = 0;
  for (let cell = stack * LEVELS, end = cell + count[stack]; cell < end; cell++) {
    const port = units.port[cells[cell]];
    const second = units.secondPort[cells[cell]];
    cost += price[stack * PORTS + port] + (port > firstPort ? costs.restow : 0);
    if (second !== NONE) {
      cost += price[stack * PORTS + second] + (second > firstPort ? costs.restow : 0);
      if (second < firstPort) firstPort = second;
    }
    if (port < firstPort) firstPort = port;
  }
  out[at + COST] += cost;
}

/** Adds what is legal but poor: idle plugs, half-empty cells, and heavy over light. */
function priceWaste({ problem, units, cells, count }: Stacked, stack: number, out: Float64Array, at: number): void {
  const { levels, costs } = problem;
  let massBelow = problem.stacks.massBelow[stack];
  let cost = 0;
  for (let cell = stack * LEVELS, end = cell + count[stack]; cell < end; cell++) {
    const unit = cells[cell];
    const kind = units.kind[unit];
    const mass = units.mass[unit] + levels.neighbourMass[cell];
    if (mass > massBelow) cost += costs.topHeavy * (mass - massBelow);
    massBelow = mass;
    if (kind === SINGLE && levels.free[cell] === BOTH_ENDS) cost += costs.loneTwenty;
    if (kind === PAIR && costs.splitPair && units.port[unit] !== units.secondPort[unit]) {
      const legsAlone = Math.abs(units.port[unit] - units.secondPort[unit]);
      cost += costs.splitPair + costs.wastedPlug * problem.stacks.plugs[stack] * legsAlone * BURIED;
    }
    if (levels.plugs[cell] === 0) continue;
    if (levels.takes[cell] & GUESSED_PLUG) {
      cost += costs.guessedPlug * units.reefers[unit];
      continue;
    }
    const idle = levels.plugs[cell] - units.reefers[unit];
    if (costs.wastesPlugsByCell) cost += units.reefers[unit] < (kind === PAIR ? 2 : 1) ? costs.wastedPlug : 0;
    else cost += costs.wastedPlug * units.port[unit] * idle;
    if (levels.plugs[cell] > 1) cost += costs.idleSecondPlug * (idle + (kind & LONG ? 1 : 0));
  }
  out[at + COST] += cost;
}

/** Adds what the block pattern asks for each box. */
function priceByGuide({ problem, units, cells, count }: Stacked, stack: number, out: Float64Array, at: number): void {
  const { price, ports } = problem.guide!;
  let cost = 0;
  for (let cell = stack * LEVELS, end = cell + count[stack]; cell < end; cell++) {
    const second = units.secondPort[cells[cell]];
    const first = price[cell * ports + units.port[cells[cell]]];
    // Each reefer of a pair pays in full, so that there is a gain in getting one of them out.
    cost += second === NONE ? first : (first + price[cell * ports + second]) / (units.reefers[cells[cell]] > 1 ? 1 : 2);
  }
  out[at + COST] += cost;
}

/** Adds the plugs above the stack that no reefer can reach any more, since its top is too light or half a cell. */
function priceBuriedPlugs(
  { problem, units, cells, count }: Stacked,
  stack: number,
  out: Float64Array,
  at: number,
): void {
  const { stacks, levels, costs } = problem;
  const next = stack * LEVELS + count[stack];
  if (!count[stack] || !levels.plugs[next]) return;
  const top = cells[next - 1];
  const tooLight = units.kind[top] === SINGLE ? 1 : 1 - (units.mass[top] + stacks.tolerance[stack]) / HEAVY_REEFER;
  for (let cell = next; tooLight > 0 && levels.plugs[cell]; cell++)
    out[at + COST] += costs.wastedPlug * levels.plugs[cell] * units.port[top] * tooLight * BURIED;
}

/** Adds what a planner would not do: 40s on 20s on deck, cells lost to high cubes, and awkward cargo out of reach. */
function priceHabits({ problem, units, cells, count }: Stacked, stack: number, out: Float64Array, at: number): void {
  const { stacks, costs } = problem;
  const deck = stacks.deck[stack];
  const atSide = deck && (stacks.portSide[stack] === NONE || stacks.starboardSide[stack] === NONE);
  let long = 0;
  let cost = 0;
  for (let level = 0; level < count[stack]; level++) {
    const unit = cells[stack * LEVELS + level];
    if (units.kind[unit] & LONG) long++;
    const tiersUp = stacks.firstLevel[stack] + level;
    if (units.look[unit] & DANGEROUS) cost += deck ? costs.dgTier * tiersUp : costs.dgInHold;
    if (units.juts[unit] || units.overHeight[unit] > 0)
      cost += costs.oogTier * (deck ? tiersUp : stacks.room[stack] - 1 - level) + (atSide ? costs.oogOutboard : 0);
  }
  const short = count[stack] - long;
  if (deck && long && !stacks.onLong[stack] && (short || stacks.fixedLoads[stack] & TWENTIES))
    cost += costs.mixed + costs.mixedCell * (stacks.fixedLoads[stack] ? long : Math.min(long, short));
  const lost = stacks.room[stack] - count[stack] - Math.floor(out[at + SPARE_HEIGHT] / STANDARD_HEIGHT);
  out[at + COST] += cost + (count[stack] && lost > 0 ? costs.lostCell * lost : 0);
}

function boxesAtHome({ problem: { boxes }, units, cells, count }: Stacked, stack: number): number {
  let atHome = 0;
  for (let cell = stack * LEVELS, end = cell + count[stack]; cell < end; cell++) {
    const second = units.second[cells[cell]];
    if (boxes.home[units.first[cells[cell]]] === cell) atHome++;
    if (second !== NONE && boxes.home[second] === cell) atHome++;
  }
  return atHome;
}

/** For a stack whose other figures are in `out` already. */
export function priceStack(stow: Stacked, stack: number, out: Float64Array, at: number): void {
  const { costs, stacks } = stow.problem;
  out[at + COST] = (stow.count[stack] ? stacks.useCost[stack] : 0) + costs.verticalMoment * out[at + VERTICAL_MOMENT];
  pricePorts(stow, stack, out, at);
  priceWaste(stow, stack, out, at);
  if (stow.problem.guide) {
    priceByGuide(stow, stack, out, at);
    priceBuriedPlugs(stow, stack, out, at);
  }
  if (stow.problem.picture) priceHabits(stow, stack, out, at);
  if (costs.leavingHome) out[at + COST] -= costs.leavingHome * boxesAtHome(stow, stack);
}
