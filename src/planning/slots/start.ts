import { groupBy } from '../../model/math';
import { pairTwenties, type Pairing } from '../tools/pairTwenties';
import { FIGURES } from './stack/figures';
import { judgeStack } from './stack/judge';
import { LEVELS, NONE, SINGLE, type Boxes, type Problem, type Snapshot } from './problem';
import { unitsOf } from './units';

/** Spare units, so that pairs can be split. */
const SPARES = 64;

const pairingOf = (boxes: Boxes): Pairing<number> => ({
  isPlainTwenty: (box) =>
    boxes.kind[box] === SINGLE &&
    !(boxes.juts[box] + boxes.overHeight[box] + boxes.overhangFore[box] + boxes.overhangAft[box]),
  likeness: (box) =>
    `${boxes.port[box]} ${boxes.height[box]} ${boxes.bars[box]} ${boxes.dangerous[box] && boxes.hazard[box]}`,
  massOf: (box) => boxes.mass[box],
  isReefer: (box) => boxes.reefer[box] === 1,
});

/** Boxes that have a home start there, as far as their stacks keep the rules. All others start ashore. */
export function firstSnapshot(problem: Problem): Snapshot {
  const { boxes, stacks, hull } = problem;
  const byHome = groupBy(boxes.mass.keys(), (box) => boxes.home[box]);
  const homed = [...byHome].filter(([home]) => home !== NONE).sort(([a], [b]) => a - b);
  const contents = [
    ...homed.map(([, cell]) => cell),
    ...pairTwenties(byHome.get(NONE) ?? [], pairingOf(boxes)),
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
