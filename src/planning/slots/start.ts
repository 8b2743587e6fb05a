import { groupBy } from '../../model/math';
import { FIGURES } from './stack/figures';
import { judgeStack } from './stack/judge';
import { LEVELS, NONE, SINGLE, type Problem, type Snapshot } from './problem';
import { unitsOf } from './units';

/** Spare units, so that pairs can be split. */
const SPARES = 64;

/** Pairs 20s like with like, except that a reefer takes a dry partner, since most cells have one plug. */
function paired({ boxes }: Problem, homeless: number[]): number[][] {
  const isPlainTwenty = (box: number): boolean =>
    boxes.kind[box] === SINGLE &&
    !(boxes.juts[box] + boxes.overHeight[box] + boxes.overhangFore[box] + boxes.overhangAft[box]);
  const units = homeless.filter((box) => !isPlainTwenty(box)).map((box) => [box]);
  for (const group of groupBy(
    homeless.filter(isPlainTwenty),
    (box) => `${boxes.port[box]} ${boxes.height[box]} ${boxes.bars[box]} ${boxes.dangerous[box] && boxes.hazard[box]}`,
  ).values()) {
    group.sort((a, b) => boxes.mass[b] - boxes.mass[a]);
    const dry = group.filter((box) => !boxes.reefer[box]);
    for (const reefer of group.filter((box) => boxes.reefer[box])) units.push([reefer, ...dry.splice(0, 1)]);
    for (let at = 0; at < dry.length; at += 2) units.push(dry.slice(at, at + 2));
  }
  return units;
}

/** Boxes that have a home start there, as far as their stacks keep the rules. All others start ashore. */
export function firstSnapshot(problem: Problem): Snapshot {
  const { boxes, stacks, hull } = problem;
  const byHome = groupBy(boxes.mass.keys(), (box) => boxes.home[box]);
  const homed = [...byHome].filter(([home]) => home !== NONE).sort(([a], [b]) => a - b);
  const contents = [
    ...homed.map(([, cell]) => cell),
    ...paired(problem, byHome.get(NONE) ?? []),
    ...Array.from({ length: SPARES }, (): number[] => []),
  ];
  const snapshot = {
    cells: new Int32Array(stacks.room.length * LEVELS),
    count: new Int32Array(stacks.room.length),
    first: Int32Array.from(contents, ([first = NONE]) => first),
    second: Int32Array.from(contents, ([, second = NONE]) => second),
    ballast: new Float64Array(hull?.tanks.capacity.length ?? 0),
  };
  const units = unitsOf(problem, snapshot);
  const figures = new Float64Array(FIGURES);
  homed.forEach(([home], unit) => {
    const stack = Math.floor(home / LEVELS);
    snapshot.cells[stack * LEVELS + snapshot.count[stack]++] = unit;
    if (!judgeStack({ ...snapshot, problem, units }, stack, figures, 0)) snapshot.count[stack]--;
  });
  return snapshot;
}
