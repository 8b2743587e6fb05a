import { maxOf, sum } from '../../model/math';
import { stackUp, type StackContents, type Placement } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { added } from '../../rules/faults';
import { ERROR_RULES } from '../../rules/list';
import { failsLater, type LaterBreaches } from '../finish/laterLegs';
import type { Restack, Workbench } from '../tools/workbench';
import { levelOf, type Filling } from './arrangement';
import type { Block } from './blocks';
import { costOf, REPORT_WEIGHTS, strictOrder, termsOf, type LocationWeights } from './cost';
import { ENDS } from './ends';
import type { Referee } from './localSearch';
import { locationOf, type Location } from './location';

type Weighting = LocationWeights | 'strict';

/** The boxes that may move and have no fixed one above them, at either end. */
function looseIn(contents: StackContents, mayMove: (box: Box) => boolean): StackContents {
  const lastFixed = maxOf(contents, ({ box, slot }) => (mayMove(box) ? -1 : slot.level), -1);
  return contents.filter(({ box, slot }) => slot.level >= lastFixed && mayMove(box));
}

/** What a block costs as it stands. */
export function presentCost(
  bench: Workbench,
  { stacks }: Block,
  mayMove: (box: Box) => boolean,
  weights: Weighting = REPORT_WEIGHTS,
): number {
  const byStack = stacks.map((stack) => bench.byStack[stack]);
  const boxes = (): number => sum(byStack, (contents) => looseIn(contents, mayMove).length);
  return costOf(termsOf(bench.layout, byStack), weights === 'strict' ? strictOrder(stacks.length, boxes()) : weights);
}

/** A block of a real plan as a location, and the way back. */
export class BlockProblem {
  readonly location: Location;
  /** How its boxes stand now, where all of them do. */
  readonly present: Filling[] | undefined;
  private readonly fixed = new Map<number, StackContents>();

  /** `extra` are boxes still ashore that must go in too. */
  constructor(
    private readonly bench: Workbench,
    { stacks }: Block,
    mayMove: (box: Box) => boolean,
    extra: readonly Box[],
    weights: Weighting = REPORT_WEIGHTS,
  ) {
    const free = stacks.map((stack) => {
      const contents = bench.byStack[stack];
      const loose = looseIn(contents, mayMove);
      const staying = contents.filter((stowed) => !loose.includes(stowed));
      this.fixed.set(stack, stackUp(bench.ship.stacks[stack], staying));
      return loose;
    });
    const boxes = [...free.flat().map(({ box }) => box), ...extra];
    this.location = locationOf(
      bench.layout,
      this.fixed,
      boxes,
      weights === 'strict' ? strictOrder(stacks.length, boxes.length) : weights,
      bench.blocked,
    );
    this.present = extra.length
      ? undefined
      : free.map(
          (contents) =>
            ENDS.map((end) =>
              contents.filter(({ slot }) => slot.end === end).map(({ box }) => boxes.indexOf(box)),
            ) as Filling,
        );
  }

  private placements(index: number, filling: Filling): [number, Placement[]] {
    const { stacks, items } = this.location;
    const stack = stacks[index].index;
    const placed = filling.flatMap((members, end) =>
      members.map((item, at) => ({
        box: items[item].box,
        slot: this.bench.layout.slotAt(stack, levelOf(stacks[index], filling, end, at), ENDS[end]),
      })),
    );
    return [stack, [...this.fixed.get(stack)!, ...placed]];
  }

  restack(fillings: readonly Filling[]): Restack {
    return new Map(fillings.map((filling, index) => this.placements(index, filling)));
  }

  /** Holds a plan to every rule of the list, whatever the location knows of it. */
  referee(later: LaterBreaches): Referee {
    const { bench } = this;
    const inherited = bench.shipBreaches();
    const referee: Referee = {
      // A location file has no hull, and as a rule nothing to refuse.
      watchesMoves: bench.ship.hydrostatics !== undefined,
      allowsStack: (index, filling) => !bench.firstBroken(new Map([this.placements(index, filling)]), ERROR_RULES),
      allowsPlan: (fillings) => {
        const restack = this.restack(fillings);
        const isAllowed =
          !bench.firstBroken(restack, ERROR_RULES) &&
          !failsLater(bench, later, restack) &&
          !added(inherited, bench.shipBreaches(restack)).length;
        if (!isAllowed) referee.watchesMoves = true;
        return isAllowed;
      },
    };
    return referee;
  }
}
