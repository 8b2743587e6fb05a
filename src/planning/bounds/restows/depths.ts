import { range, sum } from '../../../model/math';

// Restows that few stacks cannot avoid, because trips that cross cannot share a stack.
//
// The boxes put on board at one call form a layer, and may be thought of as changing places within it until they are
// lifted. So a plan comes down to a depth for each stack and call, below which nothing is touched, and to the ports of
// what is restowed. The search tries all of those within a number of restows; where it fails, no plan has so few.
// Short runs of calls go first: the bounds of runs that do not overlap add up, and prune the search of the longer ones.

/** Equal boxes, and no covers. Calls count from 0. */
export interface DepthProblem {
  /** By load call and discharge call, which goes up to one beyond the last load call. */
  loads: number[][];
  /** `arrival` has the discharge calls of the boxes in the stack at call 0, from the bottom up. */
  stacks: { tiers: number; arrival: number[] }[];
}

/** Boxes by discharge call. */
type Layer = number[];

/** Always full: an empty cell counts as a box that leaves at the next call. */
interface StackState {
  tiers: number;
  /** The arrival boxes that are untouched so far. */
  arrival: number[];
  /** The layer of each box above those. */
  layers: number[];
  /** Equal for stacks that are interchangeable. */
  key: string;
}

/** What it costs to enter a call, for each stack and layer, against 1 for a depth that is tried. */
const WORK_OF_CALL = 4;
/** No run of calls may use more than this share of the work that is left. */
const SHARE_OF_RUN = 0.3;

function stackState(tiers: number, arrival: number[], layers: number[], topLayer: number): StackState {
  while (arrival.length + layers.length < tiers) layers.push(topLayer);
  return { tiers, arrival, layers, key: String.fromCharCode(tiers, arrival.length, ...arrival, ...layers) };
}

const byKey = (a: StackState, b: StackState): number => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

/** The search of one run of calls, which ends at `last`. All that stays beyond it counts as for one port. */
class DepthSearch {
  /** The most restows with which a state is known to fail. */
  private readonly failed = new Map<string, number>();

  constructor(
    readonly loads: Layer[],
    readonly last: number,
    /** By call: a bound on the restows after it. */
    private readonly later: number[],
    public work: number,
  ) {}

  /** False only where it is proved that this call and the rest need more restows than `allowed`. */
  mayDo(call: number, stacks: StackState[], layers: Layer[], allowed: number): boolean {
    if ((this.work -= WORK_OF_CALL * (stacks.length + layers.length)) < 0) return true;
    let key = String.fromCharCode(call);
    for (const stack of stacks) key += stack.key;
    for (const layer of layers) key += String.fromCharCode(...layer.slice(call));
    if ((this.failed.get(key) ?? -1) >= allowed) return false;
    if (this.tryDepths(call, stacks, layers, allowed)) return true;
    this.failed.set(key, allowed);
    return false;
  }

  private tryDepths(call: number, stacks: StackState[], layers: Layer[], allowed: number): boolean {
    const count = layers.length;
    /** By layer: boxes that stay on board, and are not yet among the untouched. */
    const unplaced = layers.map((layer) => sum(layer.slice(call + 1), (boxes) => boxes));
    /** By layer: its cells in the stacks whose depth is still to be chosen. */
    const cells = layers.map(() => 0);
    for (const stack of stacks) for (const layer of stack.layers) cells[layer]++;
    const depths = stacks.map(() => 0);
    const allowedHere = allowed - this.later[call];

    const choose = (index: number, arrivalLifted: number): boolean => {
      let restows = arrivalLifted;
      for (let layer = 0; layer < count; layer++) restows += Math.max(0, unplaced[layer] - cells[layer]);
      if (restows > allowedHere) return false;
      if (--this.work < 0) return true;
      if (index === stacks.length)
        return call === this.last || this.goOn(call, stacks, layers, depths, unplaced, allowed - restows);

      const { arrival, layers: above, key } = stacks[index];
      const deepest = index > 0 && key === stacks[index - 1].key ? depths[index - 1] : Infinity;
      let depth = 0;
      while (depth < deepest && arrival[depth] > call) depth++;
      for (const layer of above) cells[layer]--;
      while (depth < deepest && depth >= arrival.length && unplaced[above[depth - arrival.length]] > 0)
        unplaced[above[depth++ - arrival.length]]--;
      let lifted = arrivalLifted;
      for (let tier = depth; tier < arrival.length; tier++) if (arrival[tier] > call) lifted++;
      for (; depth >= 0; depth--) {
        depths[index] = depth;
        if (choose(index + 1, lifted)) return true;
        if (depth > arrival.length) unplaced[above[depth - 1 - arrival.length]]++;
        else lifted++;
      }
      for (const layer of above) cells[layer]++;
      return false;
    };
    return choose(0, 0);
  }

  /** Fills the stacks up with a new layer, for every choice of the ports that each layer has had restowed. */
  private goOn(
    call: number,
    stacks: StackState[],
    before: Layer[],
    depths: number[],
    restowed: number[],
    allowed: number,
  ): boolean {
    const added = [...this.loads[call]];
    const layers = [...before.map((layer) => [...layer]), added];
    const next = stacks.map(({ tiers, arrival, layers: above }, index) => {
      const depth = depths[index];
      for (const discharge of arrival.slice(depth)) added[discharge]++;
      const untouched = above.slice(0, Math.max(0, depth - arrival.length));
      return stackState(tiers, arrival.slice(0, depth), untouched, before.length);
    });
    next.sort(byKey);

    const take = (layer: number, boxes: number, port: number): boolean => {
      if (!boxes)
        return layer + 1 < before.length
          ? take(layer + 1, restowed[layer + 1], this.last + 1)
          : this.mayDo(call + 1, next, layers, allowed);
      for (let discharge = port; discharge > call; discharge--) {
        if (!layers[layer][discharge]) continue;
        layers[layer][discharge]--;
        added[discharge]++;
        if (take(layer, boxes - 1, discharge)) return true;
        layers[layer][discharge]++;
        added[discharge]--;
      }
      return false;
    };
    return take(-1, 0, 0);
  }
}

/** Raises `known` until it is the optimum or the work is done. A run after call 0 may arrive in any stow at all. */
function searchRun(problem: DepthProblem, first: number, search: DepthSearch, known: number): number {
  const { loads, last } = search;
  const port = (discharge: number): number => Math.min(discharge, last + 1);
  const aboard = range(last + 2).map((discharge) => sum(loads.slice(0, first), (layer) => layer[discharge]));
  if (first > 0) for (const { arrival } of problem.stacks) for (const discharge of arrival) aboard[port(discharge)]++;
  const stacks = problem.stacks.map(({ tiers, arrival }) => stackState(tiers, first ? [] : arrival.map(port), [], 0));
  stacks.sort(byKey);
  let bound = known;
  while (!search.mayDo(first, stacks, [aboard], bound)) bound++;
  return bound;
}

const endingAfter = (last: number, byDischarge: number[]): Layer => [
  ...byDischarge.slice(0, last + 1),
  sum(byDischarge.slice(last + 1), (boxes) => boxes),
];

/** `work` limits the search by a count, so that the result is the same on every machine. The cargo must fit. */
export function restowsByDepth(problem: DepthProblem, work: number): number {
  const calls = problem.loads.length;
  const bounds = range(calls).map(() => range(calls).map(() => 0));
  // A run that holds an unfinished one is harder still, and is not searched.
  let unfinished = range(calls + 1).map(() => false);
  let workLeft = work;
  for (let length = 1; length <= calls; length++) {
    unfinished = range(calls - length + 1).map((first) => {
      const last = first + length - 1;
      for (let cut = first; cut < last; cut++)
        bounds[first][last] = Math.max(bounds[first][last], bounds[first][cut] + bounds[cut + 1][last]);
      if (unfinished[first] || unfinished[first + 1]) return true;
      const loads = problem.loads.map((byDischarge) => endingAfter(last, byDischarge));
      const later = range(last + 1).map((call) => (call < last ? bounds[call + 1][last] : 0));
      const share = SHARE_OF_RUN * workLeft;
      const search = new DepthSearch(loads, last, later, share);
      bounds[first][last] = searchRun(problem, first, search, bounds[first][last]);
      workLeft -= share - Math.max(0, search.work);
      return search.work < 0;
    });
  }
  return calls ? bounds[0][calls - 1] : 0;
}
