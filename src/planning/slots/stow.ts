import { FarRules } from './far/farRules';
import { HatchCost } from './costs/hatchCost';
import { COST, FIGURES, MASS } from './stack/figures';
import { judgeStack } from './stack/judge';
import { ASHORE, LEVELS, NONE, type Problem, type Snapshot } from './problem';
import { GlobalCost } from './costs/globalCost';
import { Looks } from './costs/looks';
import { Units } from './units';

/** The most stacks, and the most lifts and drops, that one move may involve. */
const MAX_STACKS = 32;
const MAX_STEPS = 1024;
/** A row of the log of lifts and drops. Its sign is 1 for a drop and -1 for a lift. */
const UNIT = 0;
const STACK = 1;
const PORT = 2;
const SECOND_PORT = 3;
const SIGN = 4;
const ROW = 5;

/**
 * The stow under search. A move is any series of `lift` and `drop`, closed by `settle`, which keeps it or takes it
 * back. The cheap tests come first, since most moves fail them. Nothing here allocates: so costs pass in fields,
 * not as results, and those start at 0.5 for the engine to hold them as reals from the first.
 */
export class Stow {
  readonly units: Units;
  readonly cells: Int32Array;
  readonly count: Int32Array;
  readonly stackOf: Int32Array;
  readonly figures: Float64Array;
  readonly hatches: HatchCost;
  readonly global: GlobalCost;
  /** Stacks, hatches, looks, exposure and boxes ashore. */
  localCost = 0.5;
  /** The most that the next move may add to the cost. */
  budget = 0.5;

  private readonly farRules: FarRules;
  private readonly looks: Looks | undefined;

  // The move under way.
  /** What it adds to `localCost`: boxes ashore at first, and the rest as `settle` prices it. */
  private change = 0.5;
  private stacksTouched = 0;
  private hatchCount = 0;
  private steps = 0;
  private refills = 0;
  private readonly touched = new Int32Array(MAX_STACKS);
  private readonly savedCount = new Int32Array(MAX_STACKS);
  private readonly savedCells = new Int32Array(MAX_STACKS * LEVELS);
  private readonly newFigures = new Float64Array(MAX_STACKS * FIGURES);
  private readonly hatchesTouched = new Int32Array(MAX_STACKS);
  private readonly newHatchCost = new Float64Array(MAX_STACKS);
  private readonly log = new Int32Array(ROW * MAX_STEPS);
  /** Rows of unit and the boxes that it held. */
  private readonly refilled = new Int32Array(3 * 4);

  constructor(
    readonly problem: Problem,
    snapshot: Snapshot,
  ) {
    this.units = new Units(problem, snapshot.first.length);
    this.cells = new Int32Array(snapshot.cells.length);
    this.count = new Int32Array(snapshot.count.length);
    this.stackOf = new Int32Array(snapshot.first.length);
    this.hatches = new HatchCost(problem);
    this.global = new GlobalCost(problem);
    this.figures = new Float64Array(this.count.length * FIGURES);
    this.farRules = new FarRules(this);
    this.looks = problem.picture && new Looks(this, problem.picture);
    this.load(snapshot);
  }

  load(snapshot: Snapshot): void {
    const { units, hatches } = this;
    this.cells.set(snapshot.cells);
    this.count.set(snapshot.count);
    this.stackOf.fill(ASHORE);
    this.figures.fill(0);
    this.global.reset(snapshot.ballast);
    hatches.clear();
    this.looks?.clear();
    for (let unit = 0; unit < units.length; unit++) units.fill(unit, snapshot.first[unit], snapshot.second[unit]);
    this.count.forEach((count, stack) => {
      for (const unit of this.cells.subarray(stack * LEVELS, stack * LEVELS + count)) {
        this.stackOf[unit] = stack;
        hatches.count(stack, units.port[unit], 1);
        if (units.secondPort[unit] !== NONE) hatches.count(stack, units.secondPort[unit], 1);
      }
      judgeStack(this, stack, this.newFigures, 0);
      this.shiftWeights(stack, 0, 1);
      this.looks?.redraw(stack, 0, this.newFigures[MASS]);
      this.looks?.keep();
      this.figures.set(this.newFigures.subarray(0, FIGURES), stack * FIGURES);
    });
    this.change = 0;
    this.recount();
  }

  snapshot(): Snapshot {
    const { cells, count, units } = this;
    return {
      cells: cells.slice(),
      count: count.slice(),
      ballast: this.global.ballast.slice(),
      first: units.first.slice(),
      second: units.second.slice(),
    };
  }

  /** Sums the costs afresh, as is needed after the weights of the cost have changed. */
  recount(): void {
    const { hatches, units } = this;
    let cost = (this.looks?.cost ?? 0) + this.farRules.totalExposure();
    for (let hatch = 0; hatch < hatches.cost.length; hatch++) {
      hatches.judge(hatch, hatches.cost, hatch);
      cost += hatches.cost[hatch];
    }
    for (let stack = 0; stack < this.count.length; stack++) cost += this.figures[stack * FIGURES + COST];
    for (let unit = 0; unit < units.length; unit++) if (this.stackOf[unit] === ASHORE) cost += units.ashoreCost[unit];
    this.localCost = cost;
    this.remeasure();
  }

  remeasure(): void {
    this.global.measure();
    this.global.keep();
  }

  /** Without penalties or softening. Valid after `remeasure`. */
  get trueCost(): number {
    return this.localCost + this.hatches.unpaid() + this.global.ofCranes + this.global.ofBallast;
  }

  private touch(stack: number): void {
    for (let k = 0; k < this.stacksTouched; k++) if (this.touched[k] === stack) return;
    const k = this.stacksTouched++;
    const count = this.count[stack];
    this.touched[k] = stack;
    this.savedCount[k] = count;
    for (let level = 0; level < count; level++)
      this.savedCells[k * LEVELS + level] = this.cells[stack * LEVELS + level];
  }

  private note(unit: number, stack: number, sign: number): void {
    const at = ROW * this.steps++;
    this.log[at + UNIT] = unit;
    this.log[at + STACK] = stack;
    this.log[at + PORT] = this.units.port[unit];
    this.log[at + SECOND_PORT] = this.units.secondPort[unit];
    this.log[at + SIGN] = sign;
    this.stackOf[unit] = sign > 0 ? stack : ASHORE;
    this.change -= sign * this.units.ashoreCost[unit];
  }

  /** Takes a unit ashore, and returns the level that it stood on. */
  lift(unit: number): number {
    const stack = this.stackOf[unit];
    if (stack === ASHORE) return NONE;
    this.touch(stack);
    const { cells } = this;
    const start = stack * LEVELS;
    const end = start + --this.count[stack];
    let at = start;
    while (cells[at] !== unit) at++;
    for (let cell = at; cell < end; cell++) cells[cell] = cells[cell + 1];
    this.note(unit, stack, -1);
    return at - start;
  }

  /** Puts a unit into a stack above every unit that `rank` puts higher, or at a given level. The stack must have a cell to spare. */
  drop(unit: number, stack: number, rank: Float64Array, level: number): void {
    if (stack === ASHORE) return;
    this.touch(stack);
    const { cells } = this;
    const start = stack * LEVELS;
    let at = start + this.count[stack]++;
    if (level === NONE) for (; at > start && rank[cells[at - 1]] < rank[unit]; at--) cells[at] = cells[at - 1];
    else for (; at > start + level; at--) cells[at] = cells[at - 1];
    cells[at] = unit;
    this.note(unit, stack, 1);
  }

  /** Gives a unit that is ashore other boxes. */
  refill(unit: number, first: number, second: number): void {
    const { units } = this;
    const at = 3 * this.refills++;
    this.refilled[at] = unit;
    this.refilled[at + 1] = units.first[unit];
    this.refilled[at + 2] = units.second[unit];
    this.change -= units.ashoreCost[unit];
    units.fill(unit, first, second);
    this.change += units.ashoreCost[unit];
  }

  /** Keeps the move if it breaks no stack rule and costs no more than the budget. */
  settle(): boolean {
    const { global, farRules, touched, stacksTouched } = this;
    if (!this.judgeStacks()) return this.undo();
    this.countBoxes(1);
    this.priceHatches();
    if (this.looks) this.priceLooks(this.looks);
    if (farRules.anyLashing) this.change += farRules.exposureAdded(touched, stacksTouched);
    // At best the move ends every penalty and eases the busiest cranes a little.
    const hope = global.kept - global.ofBallast - global.ofCranes + this.steps * this.problem.cranes.cost;
    if (this.change - hope > this.budget || !this.keepsFarRules()) return this.undoCounted();

    const { ofCranes } = global;
    for (let k = 0; k < stacksTouched; k++) this.shiftWeights(touched[k], k, 1);
    global.measure();
    if (this.change + global.trial - global.kept > this.budget) {
      for (let k = 0; k < stacksTouched; k++) this.shiftWeights(touched[k], k, -1);
      global.ofCranes = ofCranes;
      return this.undoCounted();
    }
    return this.keep();
  }

  /** False if a stack that the move has touched breaks a rule of its own. */
  private judgeStacks(): boolean {
    const { figures, newFigures, touched } = this;
    for (let k = 0; k < this.stacksTouched; k++) {
      if (!judgeStack(this, touched[k], newFigures, k * FIGURES)) return false;
      this.change += newFigures[k * FIGURES + COST] - figures[touched[k] * FIGURES + COST];
    }
    return true;
  }

  private priceHatches(): void {
    const { hatches, hatchesTouched, newHatchCost } = this;
    let count = 0;
    for (let k = 0; k < this.stacksTouched; k++) {
      const hatch = this.problem.stacks.hatch[this.touched[k]];
      let seen = 0;
      while (seen < count && hatchesTouched[seen] !== hatch) seen++;
      if (seen < count) continue;
      hatchesTouched[count] = hatch;
      hatches.judge(hatch, newHatchCost, count);
      this.change += newHatchCost[count++] - hatches.cost[hatch];
    }
    this.hatchCount = count;
  }

  private priceLooks(looks: Looks): void {
    const { figures, newFigures, touched } = this;
    for (let k = 0; k < this.stacksTouched; k++) {
      const gained = newFigures[k * FIGURES + MASS] - figures[touched[k] * FIGURES + MASS];
      looks.redraw(touched[k], this.savedCount[k], gained);
    }
    this.change += looks.change;
  }

  private keep(): true {
    const { figures, newFigures, touched } = this;
    this.looks?.keep();
    this.farRules.keepExposure();
    this.global.keep();
    for (let k = 0; k < this.stacksTouched; k++)
      for (let i = 0; i < FIGURES; i++) figures[touched[k] * FIGURES + i] = newFigures[k * FIGURES + i];
    for (let k = 0; k < this.hatchCount; k++) this.hatches.cost[this.hatchesTouched[k]] = this.newHatchCost[k];
    this.localCost += this.change;
    this.stacksTouched = this.steps = this.refills = this.change = 0;
    return true;
  }

  private undoCounted(): false {
    this.countBoxes(-1);
    this.looks?.undo();
    return this.undo();
  }

  private undo(): false {
    const { log, refilled } = this;
    for (let k = 0; k < this.stacksTouched; k++) {
      const stack = this.touched[k];
      const count = (this.count[stack] = this.savedCount[k]);
      for (let level = 0; level < count; level++)
        this.cells[stack * LEVELS + level] = this.savedCells[k * LEVELS + level];
    }
    for (let at = ROW * (this.steps - 1); at >= 0; at -= ROW)
      this.stackOf[log[at + UNIT]] = log[at + SIGN] > 0 ? ASHORE : log[at + STACK];
    for (let at = 3 * (this.refills - 1); at >= 0; at -= 3)
      this.units.fill(refilled[at], refilled[at + 1], refilled[at + 2]);
    this.stacksTouched = this.steps = this.refills = this.change = 0;
    return false;
  }

  private countBoxes(direction: number): void {
    const { log, hatches } = this;
    for (let at = 0; at < ROW * this.steps; at += ROW) {
      const change = direction * log[at + SIGN];
      hatches.count(log[at + STACK], log[at + PORT], change);
      if (log[at + SECOND_PORT] !== NONE) hatches.count(log[at + STACK], log[at + SECOND_PORT], change);
    }
  }

  /** Moves the ship's totals from a stack's old figures to its `k`th new ones, or back. */
  private shiftWeights(stack: number, k: number, direction: number): void {
    this.global.shift(stack, this.figures, stack * FIGURES, this.newFigures, k * FIGURES, direction);
  }

  private keepsFarRules(): boolean {
    const { log, farRules } = this;
    for (let at = 0; at < ROW * this.steps; at += ROW)
      if (log[at + SIGN] > 0 && !farRules.allowsUnit(log[at + UNIT], this.stackOf[log[at + UNIT]])) return false;
    for (let k = 0; k < this.stacksTouched; k++) if (!farRules.allowsStack(this.touched[k])) return false;
    return true;
  }

  /** As the move under way leaves it, once its stacks have been judged. */
  figure(stack: number, offset: number): number {
    for (let k = 0; k < this.stacksTouched; k++)
      if (this.touched[k] === stack) return this.newFigures[k * FIGURES + offset];
    return this.figures[stack * FIGURES + offset];
  }
}
