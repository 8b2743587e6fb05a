import { covering, nextLevel, stackUp, type StackContents, type Placement, type Stowed } from './stackContents';
import { cellTakes, layoutOf, type Layout, type Slot } from './slots';
import type { Box, Ship } from './types';

/** A box whose position is no slot of this ship. It stays in the plan, as a fault. */
export interface Stray {
  box: Box;
  code: string;
}

/** Puts a box at a position, or with `null` takes it off the ship. */
export interface Change {
  box: Box;
  to: string | null;
  stranded?: true;
}

/** The ship's stacks with what they hold. */
export type Stacks = Pick<Stowage, 'layout' | 'byStack'>;

const MOST_CHANGES_INDEXED = 400;

/** Where every box stands at one moment. Immutable: a change shares the stacks that it leaves alone. */
export class Stowage {
  /** Finds boxes by key: an index that earlier stowages share, and what has changed since it was made. */
  private index: { shared: Map<string, Stowed>; since: Map<string, Stowed | undefined> } | undefined;

  constructor(
    readonly layout: Layout,
    readonly byStack: readonly StackContents[],
    readonly strays: readonly Stray[] = [],
  ) {}

  static empty(ship: Ship): Stowage {
    return new Stowage(
      layoutOf(ship),
      ship.stacks.map(() => []),
    );
  }

  get ship(): Ship {
    return this.layout.ship;
  }

  all(): Stowed[] {
    return this.byStack.flat();
  }

  find(key: string): Stowed | undefined {
    if (!this.index) {
      this.index = { shared: new Map(), since: new Map() };
      for (const contents of this.byStack) for (const stowed of contents) this.index.shared.set(stowed.box.key, stowed);
    }
    const { shared, since } = this.index;
    return since.has(key) ? since.get(key) : shared.get(key);
  }

  positionOf(key: string): string | undefined {
    return this.find(key)?.slot.code ?? this.strays.find(({ box }) => box.key === key)?.code;
  }

  /** Every box on board with its position, strays included. */
  manifest(): Stray[] {
    return [...this.all().map(({ box, slot }) => ({ box, code: slot.code })), ...this.strays];
  }

  with(changes: readonly Change[]): Stowage {
    if (!changes.length) return this;
    const moved = new Set(changes.map(({ box }) => box.key));
    const strays = this.strays.filter(({ box }) => !moved.has(box.key));
    const touched = new Map<number, Placement[]>();
    const placementsIn = (stack: number): Placement[] => {
      if (!touched.has(stack))
        touched.set(
          stack,
          this.byStack[stack].filter(({ box }) => !moved.has(box.key)),
        );
      return touched.get(stack)!;
    };
    for (const { box, to, stranded } of changes) {
      const from = this.find(box.key);
      if (from) placementsIn(from.slot.stack);
      if (to === null) continue;
      const slot = this.layout.find(to);
      if (slot) placementsIn(slot.stack).push({ box, slot, stranded });
      else strays.push({ box, code: to });
    }
    const byStack = [...this.byStack];
    for (const [stack, placements] of touched) byStack[stack] = stackUp(this.ship.stacks[stack], placements);
    const next = new Stowage(this.layout, byStack, strays);
    if (this.index!.since.size + changes.length <= MOST_CHANGES_INDEXED) {
      const since = new Map(this.index!.since);
      for (const key of moved) since.set(key, undefined);
      for (const stack of touched.keys()) for (const stowed of byStack[stack]) since.set(stowed.box.key, stowed);
      next.index = { shared: this.index!.shared, since };
    }
    return next;
  }

  /** Takes boxes off. Those that stood on them are lifted and put back as low in their stack as they go. */
  without(leaves: (box: Box) => boolean, fromStacks?: readonly number[]): Stowage {
    const byStack = this.byStack.map((contents, index) => {
      if (fromStacks?.includes(index) === false || !contents.some(({ box }) => leaves(box))) return contents;
      const stack = this.ship.stacks[index];
      const lifted = covering(contents, ({ box }) => leaves(box));
      let rest = stackUp(
        stack,
        contents.filter((stowed) => !leaves(stowed.box) && !lifted.includes(stowed)),
      );
      for (const { box, slot } of lifted)
        rest = stackUp(stack, [...rest, { box, slot: this.lowered(rest, box, slot) }]);
      return rest;
    });
    return new Stowage(
      this.layout,
      byStack,
      this.strays.filter(({ box }) => !leaves(box)),
    );
  }

  private lowered(contents: StackContents, box: Box, slot: Slot): Slot {
    const { cells } = this.layout.stackOf(slot);
    let level = Math.min(slot.level, nextLevel(contents, slot.end));
    while (level < slot.level && !cellTakes(cells[level], box, slot.end)) level++;
    return this.layout.slotAt(slot.stack, level, slot.end);
  }
}
