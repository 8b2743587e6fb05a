import { massOf } from '../../model/box';
import { maxOf, minOf, sum } from '../../model/math';
import { cellTakes } from '../../model/slots';
import { massIn, nextLevel, occupants, type Placement, type StackContents } from '../../model/stackContents';
import type { Box } from '../../model/types';
import { weightTolerance } from '../../rules/stack/heavyOverLight';
import { stackWeight } from '../../rules/stack/stackWeight';
import { mostTonnes } from '../tools/mostTonnes';
import type { Workbench } from '../tools/workbench';
import { farPortFirst, heavyFirst, type Lift } from './lifts';

const heightOf = ({ height }: Lift): number => height;
const massOfLift = ({ mass }: Lift): number => mass;

/** The part of a stack that stays, and how lifts are stacked on it. */
export class StackBase {
  readonly contents: StackContents;
  /** The first level above it. */
  readonly level: number;
  readonly firstPort: number;
  private readonly height: number;
  private readonly mass: number;
  /** What the lowest lift stands on. */
  private readonly top: Pick<Lift, 'mass' | 'port' | 'long'>;

  /** It reaches up to the highest box that may not move. */
  constructor(
    private readonly bench: Workbench,
    private readonly stack: number,
    mayMove: (box: Box) => boolean,
  ) {
    const all = bench.byStack[stack];
    const lastFixed = maxOf(all, ({ box, slot }) => (mayMove(box) ? -1 : slot.level), -1);
    const contents = (this.contents = all.filter(({ slot }) => slot.level <= lastFixed));
    const top = occupants(contents, lastFixed, 'both');
    this.level = lastFixed + 1;
    this.firstPort = minOf(contents, ({ box }) => box.discharge);
    this.height = maxOf(contents, ({ box, z }) => z + box.height - bench.ship.stacks[stack].base, 0);
    this.mass = massIn(contents);
    this.top = {
      mass: top.length ? massIn(top) : Infinity,
      port: this.firstPort,
      long: top.some(({ slot }) => slot.end === 'both'),
    };
  }

  /**
   * The lifts in an order that suits plugs and weights, if a quick look finds one. The rules have the last word.
   * What is wrong with the `present` lifts already does not count against them.
   */
  ordered(
    lifts: readonly Lift[],
    present: readonly Lift[],
    { restows, byWeight }: { restows?: boolean; byWeight?: boolean },
  ): Lift[] | undefined {
    const { ship, rules } = this.bench;
    const stack = ship.stacks[this.stack];
    const { cells, maxHeight = Infinity } = stack;
    const outgrows = (size: (lift: Lift) => number, room: number): boolean =>
      sum(lifts, size) > Math.max(room, sum(present, size)) + 1e-6;
    if (this.level + lifts.length > cells.length || outgrows(heightOf, maxHeight - this.height)) return undefined;
    const tonnes = rules.includes(stackWeight) ? mostTonnes(ship, stack) : Infinity;
    if (outgrows(massOfLift, tonnes - this.mass)) return undefined;
    const tolerance = weightTolerance(ship, stack) + 1e-6;
    const suits = (lift: Lift, at: number, order: Lift[]): boolean => {
      if (present[at] === lift) return true;
      const below = order[at - 1] ?? this.top;
      const cell = cells[this.level + at];
      return (
        (lift.long ? cellTakes(cell, lift.boxes[0], 'both') : !below.long) &&
        lift.reefers <= (cell.plugs ?? 0) &&
        lift.mass <= below.mass + tolerance &&
        (restows || lift.port <= below.port)
      );
    };
    const orders = byWeight ? [heavyFirst] : [farPortFirst, heavyFirst];
    return orders.map((order) => lifts.toSorted(order)).find((order) => order.every(suits));
  }

  /** The whole stack, with these lifts on the base. A 20 takes the lower end, or else the lighter. */
  placements(lifts: readonly Lift[]): Placement[] {
    const { contents, stack, bench } = this;
    const ends = (['fore', 'aft'] as const).map((end) => ({
      end,
      level: nextLevel(contents, end),
      mass: sum(contents, ({ box, slot }) => (slot.end === end ? massOf(box) : 0)),
    }));
    const { cells } = bench.ship.stacks[stack];
    const placed = lifts.flatMap(({ boxes, long }) =>
      boxes.map((box) => {
        const usable = ends.filter(({ end, level }) => long || cells[level]?.takes.includes(end));
        const [next = ends[0]] = usable.sort((a, b) =>
          long ? b.level - a.level : a.level - b.level || a.mass - b.mass,
        );
        const level = Math.min(next.level, cells.length - 1);
        for (const end of long ? ends : [next]) Object.assign(end, { level: level + 1, mass: end.mass + massOf(box) });
        return { box, slot: bench.layout.slotAt(stack, level, long ? 'both' : next.end) };
      }),
    );
    return [...contents, ...placed];
  }
}
