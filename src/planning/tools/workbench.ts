import { maxOf, minOf, unique } from '../../model/math';
import { nextLevel, stackUp, topOf, type StackContents, type Placement } from '../../model/stackContents';
import { cellSpans, endsFor, type Layout, type Slot } from '../../model/slots';
import { Stowage, type Change } from '../../model/stowage';
import type { Box, Plan, Ship } from '../../model/types';
import { added, sceneOf, shipBreaches, stackBreaches, type Breach } from '../../rules/faults';
import { STACK_RULES } from '../../rules/list';
import type { Scene, StackRule } from '../../rules/rule';
import type { CallLimits } from '../../stability/bounds';
import { afloat, type Condition } from '../../stability/condition';
import { addContents, copyWeights, dryWeights, stackPlaces, withTanks, type Weights } from '../../stability/weights';

/** New placements for some stacks. */
export type Restack = Map<number, readonly Placement[]>;

const firstPort = (contents: readonly Placement[]): number => minOf(contents, ({ box }) => box.discharge);

/** A stow to try things on, judged by the very rules that judge a plan. */
export class Workbench {
  readonly layout: Layout;
  readonly ship: Ship;
  readonly byStack: StackContents[];
  rules: readonly StackRule[] = STACK_RULES;
  private readonly scene: Scene & { dgStacks: Set<number> };
  private readonly start: Stowage;
  private fillings: number[] = [];
  private weights!: Weights;

  constructor(
    plan: Plan,
    stowage: Stowage,
    tanks: number[],
    readonly limits: CallLimits,
  ) {
    this.start = stowage;
    this.layout = stowage.layout;
    this.ship = stowage.ship;
    this.byStack = [...stowage.byStack];
    const scene = sceneOf(plan, stowage, undefined);
    this.scene = { ...scene, byStack: this.byStack, dgStacks: new Set(scene.dgStacks) };
    this.tanks = tanks;
  }

  get stowage(): Stowage {
    return new Stowage(this.layout, [...this.byStack], this.start.strays);
  }

  get blocked(): ReadonlySet<number> {
    return this.scene.blocked;
  }

  get tanks(): number[] {
    return this.fillings;
  }

  set tanks(fillings: number[]) {
    this.fillings = fillings;
    this.weights = withTanks(this.ship, dryWeights(this.stowage), fillings);
    this.refloat();
  }

  get condition(): Condition | undefined {
    return this.scene.condition;
  }

  private refloat(): void {
    this.scene.condition = this.ship.hydrostatics && afloat(this.ship.hydrostatics, this.weights);
  }

  /** How the ship would float after a change. */
  conditionAfter(restack: Restack): Condition | undefined {
    return this.ship.hydrostatics && afloat(this.ship.hydrostatics, this.weightsAfter(restack));
  }

  private weightsAfter(restack: Restack): Weights {
    const weights = copyWeights(this.weights);
    const byStack = new Map(
      [...restack].map(([stack, placements]) => [stack, stackUp(this.ship.stacks[stack], placements)]),
    );
    for (const [stack, contents] of byStack) {
      addContents(this.ship, weights, this.byStack[stack], -1);
      addContents(this.ship, weights, contents);
      const { bay } = stackPlaces(this.ship)[stack];
      const wasHighest = topOf(this.byStack[stack]) >= weights.tops[bay] && topOf(contents) < weights.tops[bay];
      const stacks = wasHighest ? this.layout.stacksInBay.get(this.ship.stacks[stack].bay)! : [stack];
      weights.tops[bay] = maxOf(
        stacks,
        (other) => topOf(byStack.get(other) ?? this.byStack[other]),
        wasHighest ? 0 : weights.tops[bay],
      );
    }
    return weights;
  }

  /** The boxes that stand elsewhere than in an earlier stow, or are new. */
  changesSince(earlier: Stowage): Change[] {
    return this.byStack
      .flat()
      .flatMap(({ box, slot }) => (earlier.find(box.key)?.slot === slot ? [] : [{ box, to: slot.code }]));
  }

  breachesIn(stack: number, rules = this.rules): Breach[] {
    return stackBreaches(this.scene, stack, rules);
  }

  shipBreaches(condition = this.condition): Breach[] {
    return shipBreaches({ layout: this.layout, condition }, this.limits);
  }

  /** The stacks in which a change can show: itself, the deck over a hold, and rows beside over-wide cargo. */
  private affected(restack: Restack): number[] {
    const stacks = [...restack].flatMap(([stack, placements]) => [
      stack,
      ...(this.ship.stacks[stack].deck || firstPort(placements) >= firstPort(this.byStack[stack])
        ? []
        : (this.layout.hatchOf[stack]?.deck ?? [])),
      ...(placements.some(({ box }) => box.oog)
        ? this.layout.beside[stack].filter((other) => other !== undefined)
        : []),
    ]);
    return unique(stacks);
  }

  private put(stack: number, contents: StackContents): void {
    this.byStack[stack] = contents;
    if (contents.some(({ box }) => box.dg)) this.scene.dgStacks.add(stack);
  }

  /** The breaches in stacks that a change would bring or worsen. */
  breachesAdded(restack: Restack, rules = this.rules): Breach[] {
    const stacks = this.affected(restack);
    const saved = [...restack.keys()].map((stack) => [stack, this.byStack[stack]] as const);
    const all = (): Breach[] => stacks.flatMap((stack) => this.breachesIn(stack, rules));
    for (const [stack, placements] of restack) this.put(stack, stackUp(this.ship.stacks[stack], placements));
    const after = all();
    for (const [stack, contents] of saved) this.byStack[stack] = contents;
    return after.length ? added(all(), after) : after;
  }

  apply(restack: Restack): void {
    this.weights = this.weightsAfter(restack);
    for (const [stack, placements] of restack) this.put(stack, stackUp(this.ship.stacks[stack], placements));
    this.refloat();
  }

  /** Where the box would land in a stack: one slot for a long box, two for a 20. */
  landings(box: Box, stack: number): Slot[] {
    const { cells } = this.ship.stacks[stack];
    return endsFor(box).flatMap((end) => {
      const next = nextLevel(this.byStack[stack], end);
      const level = cells.findIndex((cell, at) => at >= next && cellSpans(cell, end));
      return level < 0 ? [] : [this.layout.slotAt(stack, level, end)];
    });
  }

  loading(box: Box, slot: Slot): Restack {
    return new Map([[slot.stack, [...this.byStack[slot.stack], { box, slot }]]]);
  }

  unloading(box: Box, stack: number): Restack {
    return new Map([[stack, this.byStack[stack].filter((stowed) => stowed.box !== box)]]);
  }
}
