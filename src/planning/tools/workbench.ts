import { maxOf, unique } from '../../model/math';
import { AT_SEA, settingAt, type Setting } from '../../model/setting';
import { nextLevel, stackUp, topOf, type StackContents, type Placement } from '../../model/stackContents';
import { cellSpans, endsFor, type Layout, type Slot } from '../../model/slots';
import { Stowage, type Change } from '../../model/stowage';
import { tanksAt } from '../../model/timeline';
import type { Box, Plan, Ship } from '../../model/types';
import { added, isError, sceneOf, shipBreaches, stackBreaches, type Breach } from '../../rules/faults';
import { STACK_RULES } from '../../rules/list';
import type { Scene, StackRule } from '../../rules/rule';
import { lashing } from '../../rules/stack/lashing';
import { sightLine } from '../../rules/stack/sightLine';
import { boundsOf, limitsAt, type Bound, type CallLimits } from '../../stability/bounds';
import { afloat, type Condition } from '../../stability/condition';
import { addContents, copyWeights, dryWeightsIn, stackPlaces, withTanks, type Weights } from '../../stability/weights';
import { arrivalAfter, type PassageEnd } from './passage';
import { stacksReached } from './reach';

/** New placements for some stacks. */
export type Restack = Map<number, readonly Placement[]>;

/** The ship at one end of her passage. */
interface End extends Pick<PassageEnd, 'setting' | 'limits'> {
  scene: Scene;
  weights: Weights;
}

/** What Auto-plan never adds. That includes doubts and wishes, which an error rule reports as mere warnings. */
export const isBar = ({ rule }: Breach): boolean => rule.severity === 'error';

/** The stack rules that depend on how she floats. */
export const CONDITION_RULES = [lashing, sightLine];

const followsCondition = (rule: StackRule): boolean => CONDITION_RULES.includes(rule);
const onArrival = (breach: Breach): Breach => ({ ...breach, id: `${breach.id} on arrival` });

/** A stow to try things on, judged by the very rules that judge a plan: at departure, and on arrival if that is given. */
export class Workbench {
  readonly layout: Layout;
  readonly ship: Ship;
  readonly byStack: StackContents[];
  readonly blocked: ReadonlySet<number>;
  rules: readonly StackRule[] = STACK_RULES;
  private readonly strays: Stowage['strays'];
  private readonly scene: Scene;
  private fillings: number[] = [];
  /** The departure comes first. */
  private ends: End[] = [];

  constructor(
    plan: Plan,
    stowage: Stowage,
    tanks: number[],
    readonly limits: CallLimits,
    readonly setting: Setting = AT_SEA,
    private readonly arrival?: PassageEnd,
  ) {
    this.strays = stowage.strays;
    this.layout = stowage.layout;
    this.ship = stowage.ship;
    this.byStack = [...stowage.byStack];
    this.scene = { ...sceneOf(plan, stowage, undefined), byStack: this.byStack };
    this.blocked = this.scene.blocked;
    this.fill(tanks, stowage);
  }

  get stowage(): Stowage {
    return new Stowage(this.layout, [...this.byStack], this.strays);
  }

  get tanks(): number[] {
    return this.fillings;
  }

  set tanks(fillings: number[]) {
    this.fill(fillings, this.stowage);
  }

  /** At departure. */
  get weights(): Weights {
    return this.ends[0].weights;
  }

  /** At departure. */
  get condition(): Condition | undefined {
    return this.ends[0].scene.condition;
  }

  private fill(fillings: number[], stowage: Stowage): void {
    const { ship, arrival } = this;
    const ballasted = ({ tanks }: PassageEnd): number[] =>
      ship.tanks.map(({ holds }, tank) => (holds === 'ballast' ? fillings : tanks)[tank]);
    const departure = { setting: this.setting, limits: this.limits, tanks: fillings };
    this.fillings = fillings;
    this.ends = (arrival && ship.hydrostatics ? [departure, arrival] : [departure]).map((end) => {
      const weights = withTanks(ship, dryWeightsIn(end.setting, stowage), ballasted(end));
      return { ...end, weights, scene: { ...this.scene, condition: this.float(weights) } };
    });
  }

  private float(weights: Weights): Condition | undefined {
    return this.ship.hydrostatics && afloat(this.ship.hydrostatics, weights);
  }

  /** How the ship would float at departure after a change. */
  conditionAfter(restack: Restack): Condition | undefined {
    return this.ship.hydrostatics && this.float(this.weightsAfter(this.weights, this.stacked(restack)));
  }

  /** How she floats at each end of the passage, now or after a change, with the limits there. */
  conditions(restack?: Restack): { condition: Condition; limits: CallLimits }[] {
    if (!this.ship.hydrostatics) return [];
    const changed = restack && this.stacked(restack);
    return this.ends.map(({ scene, weights, limits }) => ({
      condition: (changed ? this.float(this.weightsAfter(weights, changed)) : scene.condition)!,
      limits,
    }));
  }

  /** Those of both ends, now or after a change. */
  bounds(restack?: Restack): Bound[] {
    return this.conditions(restack).flatMap(({ condition, limits }) => boundsOf(this.ship, limits, condition));
  }

  /** The ship's limits that are broken at either end, now or after a change. */
  shipBreaches(restack?: Restack): Breach[] {
    return this.conditions(restack).flatMap(({ condition, limits }, end) => {
      const errors = shipBreaches({ layout: this.layout, condition }, limits).filter(isError);
      return end ? errors.map(onArrival) : errors;
    });
  }

  private stacked(restack: Restack): Map<number, StackContents> {
    return new Map([...restack].map(([stack, placements]) => [stack, stackUp(this.ship.stacks[stack], placements)]));
  }

  private weightsAfter(before: Weights, changed: Map<number, StackContents>): Weights {
    const weights = copyWeights(before);
    for (const [stack, contents] of changed) {
      addContents(this.ship, weights, this.byStack[stack], -1);
      addContents(this.ship, weights, contents);
      const { bay } = stackPlaces(this.ship)[stack];
      const wasHighest = topOf(this.byStack[stack]) >= weights.tops[bay] && topOf(contents) < weights.tops[bay];
      const stacks = wasHighest ? this.layout.stacksInBay.get(this.ship.stacks[stack].bay)! : [stack];
      weights.tops[bay] = maxOf(
        stacks,
        (other) => topOf(changed.get(other) ?? this.byStack[other]),
        wasHighest ? 0 : weights.tops[bay],
      );
    }
    return weights;
  }

  /** The boxes that stand elsewhere than in an earlier stow, or are new. */
  changesSince(earlier: Stowage): Change[] {
    return this.byStack.flatMap((contents, stack) =>
      contents === earlier.byStack[stack]
        ? []
        : contents.flatMap(({ box, slot }) => (earlier.find(box.key)?.slot === slot ? [] : [{ box, to: slot.code }])),
    );
  }

  breachesIn(stack: number, rules = this.rules): Breach[] {
    const [departure, arrival] = this.ends;
    const breaches = stackBreaches(departure.scene, stack, rules);
    if (arrival && this.ship.stacks[stack].deck)
      breaches.push(...stackBreaches(arrival.scene, stack, rules.filter(followsCondition)).map(onArrival));
    return breaches;
  }

  /** Takes a look at the stacks as they would be after a change. The ship floats as she does now. */
  supposing<T>(restack: Restack, look: () => T): T {
    const saved = [...restack.keys()].map((stack) => [stack, this.byStack[stack]] as const);
    for (const [stack, placements] of restack) this.byStack[stack] = stackUp(this.ship.stacks[stack], placements);
    const seen = look();
    for (const [stack, contents] of saved) this.byStack[stack] = contents;
    return seen;
  }

  private affected(restack: Restack): number[] {
    const stacks = [...restack.keys()];
    for (const [stack, placements] of restack)
      stacks.push(...stacksReached(this.layout, stack, this.byStack[stack], placements));
    return unique(stacks);
  }

  /** The breaches in stacks that a change would bring or worsen. */
  breachesAdded(restack: Restack, rules = this.rules): Breach[] {
    const stacks = this.affected(restack);
    const all = (): Breach[] => stacks.flatMap((stack) => this.breachesIn(stack, rules));
    const after = this.supposing(restack, all);
    return after.length ? added(all(), after) : after;
  }

  /** The first of these rules that a change would break, or break further. Quicker than asking for every breach. */
  firstBroken(restack: Restack, rules: readonly StackRule[]): StackRule | undefined {
    const stacks = this.affected(restack);
    const breaks = (rule: StackRule): boolean =>
      stacks.some(
        (stack) =>
          this.byStack[stack].length &&
          this.ends.some(
            ({ scene }, end) =>
              (!end || followsCondition(rule)) &&
              rule.check(this.byStack[stack], this.ship.stacks[stack], scene).length,
          ),
      );
    const at = this.supposing(restack, () => rules.findIndex(breaks));
    if (at < 0) return undefined;
    const isNew = !breaks(rules[at]) || this.breachesAdded(restack, [rules[at]]).length > 0;
    return isNew ? rules[at] : this.firstBroken(restack, rules.slice(at + 1));
  }

  apply(restack: Restack): void {
    const changed = this.stacked(restack);
    for (const end of this.ends) {
      end.weights = this.weightsAfter(end.weights, changed);
      end.scene.condition = this.float(end.weights);
    }
    for (const [stack, contents] of changed) this.byStack[stack] = contents;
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

/** A bench for one departure of a plan, by itself. */
export const departureBench = (plan: Plan, call: number, stowage: Stowage): Workbench =>
  new Workbench(plan, stowage, tanksAt(plan, call), limitsAt(plan, call), settingAt(plan, call));

/** A bench for one departure of a plan and the arrival that follows it. */
export const passageBench = (plan: Plan, call: number, stowage: Stowage, tanks = tanksAt(plan, call)): Workbench =>
  new Workbench(plan, stowage, tanks, limitsAt(plan, call), settingAt(plan, call), arrivalAfter(plan, call));
