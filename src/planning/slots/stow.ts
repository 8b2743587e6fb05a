import { FarRules } from './far/farRules';
import { HatchCost } from './costs/hatchCost';
import { BOXES, COST, FIGURES, MASS, SKEW, VERTICAL_MOMENT } from './stack/figures';
import { judgeStack } from './stack/judge';
import { ASHORE, LEVELS, NONE, type Problem, type Snapshot } from './problem';
import { LIMITS, ShipCost } from './costs/shipCost';
import { Looks } from './costs/looks';
import { Units } from './units';

/** The most stacks, and the most lifts and drops, that one move may involve. */
const MAX_STACKS = 32;
const MAX_STEPS = 1024;
/** Ballast that is not shared with the twin tank counts this many times over. */
const UNEVEN_BALLAST = 10;

/**
 * The stow under search. A move is any series of `lift` and `drop`, closed by `settle`, which keeps it or takes it
 * back. The cheap tests come first, since most moves fail them. Nothing here allocates.
 */
export class Stow {
  readonly units: Units;
  readonly cells: Int32Array;
  readonly count: Int32Array;
  readonly stackOf: Int32Array;
  readonly figures: Float64Array;
  readonly ballast: Float64Array;
  readonly hatches: HatchCost;
  readonly ship: ShipCost | undefined;
  /** For each limit: the cost of a tonne-metre of breach, and the breach that goes unpunished. */
  readonly penalty = new Float64Array(LIMITS);
  readonly allowance = new Float64Array(LIMITS);
  /** Stacks, hatches, looks, exposure and boxes ashore. */
  localCost = 0.5;
  /** Cranes, ballast and penalties. */
  globalCost = 0.5;
  /** The most that the next move may add to the cost. */
  budget = 0.5;

  private readonly lifts: Float64Array;
  private readonly farRules: FarRules;
  private readonly looks: Looks | undefined;
  private ballastCost = 0.5;
  private craneCost = 0.5;
  private trialCost = 0.5;

  // The move under way.
  /** What its lifts and drops have added in boxes ashore. */
  private stepsCost = 0.5;
  private stacksTouched = 0;
  private steps = 0;
  private refills = 0;
  private readonly touched = new Int32Array(MAX_STACKS);
  private readonly savedCount = new Int32Array(MAX_STACKS);
  private readonly savedCells = new Int32Array(MAX_STACKS * LEVELS);
  private readonly newFigures = new Float64Array(MAX_STACKS * FIGURES);
  private readonly hatchesTouched = new Int32Array(MAX_STACKS);
  private readonly newHatchCost = new Float64Array(MAX_STACKS);
  /** Rows of unit, stack, first port, second port, and 1 for a drop or -1 for a lift. */
  private readonly log = new Int32Array(5 * MAX_STEPS);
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
    this.ballast = new Float64Array(snapshot.ballast.length);
    this.hatches = new HatchCost(problem);
    this.ship = problem.hull && new ShipCost(problem.hull);
    this.figures = new Float64Array(this.count.length * FIGURES);
    this.lifts = new Float64Array(problem.cranes.lifts.length);
    this.farRules = new FarRules(this);
    this.looks = problem.picture && new Looks(this, problem.picture);
    this.load(snapshot);
  }

  load(snapshot: Snapshot): void {
    const { units, hatches } = this;
    this.cells.set(snapshot.cells);
    this.count.set(snapshot.count);
    this.ballast.set(snapshot.ballast);
    this.stackOf.fill(ASHORE);
    this.lifts.set(this.problem.cranes.lifts);
    this.figures.fill(0);
    this.ship?.clear();
    this.ballast.forEach((filling, tank) => this.ship!.pump(tank, 0, filling));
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
    this.stepsCost = 0;
    this.recount();
  }

  snapshot(): Snapshot {
    const { cells, count, ballast, units } = this;
    return {
      cells: cells.slice(),
      count: count.slice(),
      ballast: ballast.slice(),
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
    this.priceBallast();
    this.remeasure();
  }

  remeasure(): void {
    this.measureGlobal();
    this.globalCost = this.trialCost;
  }

  /** Without penalties or softening. Valid after `remeasure`. */
  get trueCost(): number {
    return this.localCost + this.hatches.unpaid() + this.craneCost + this.ballastCost;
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
    const at = 5 * this.steps++;
    this.log[at] = unit;
    this.log[at + 1] = stack;
    this.log[at + 2] = this.units.port[unit];
    this.log[at + 3] = this.units.secondPort[unit];
    this.log[at + 4] = sign;
    this.stackOf[unit] = sign > 0 ? stack : ASHORE;
    this.stepsCost -= sign * this.units.ashoreCost[unit];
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
    this.stepsCost -= units.ashoreCost[unit];
    units.fill(unit, first, second);
    this.stepsCost += units.ashoreCost[unit];
  }

  /** Keeps the move if it breaks no stack rule and costs no more than the budget. */
  settle(): boolean {
    const { figures, newFigures, touched, stacksTouched, hatches, hatchesTouched } = this;
    let change = this.stepsCost;
    for (let k = 0; k < stacksTouched; k++) {
      const stack = touched[k];
      if (!judgeStack(this, stack, newFigures, k * FIGURES)) return this.undo();
      change += newFigures[k * FIGURES + COST] - figures[stack * FIGURES + COST];
    }

    this.countBoxes(1);
    let hatchCount = 0;
    for (let k = 0; k < stacksTouched; k++) {
      const hatch = this.problem.stacks.hatch[touched[k]];
      let seen = 0;
      while (seen < hatchCount && hatchesTouched[seen] !== hatch) seen++;
      if (seen < hatchCount) continue;
      hatchesTouched[hatchCount] = hatch;
      hatches.judge(hatch, this.newHatchCost, hatchCount);
      change += this.newHatchCost[hatchCount++] - hatches.cost[hatch];
    }
    const { looks, farRules } = this;
    if (looks) {
      for (let k = 0; k < stacksTouched; k++)
        looks.redraw(
          touched[k],
          this.savedCount[k],
          newFigures[k * FIGURES + MASS] - figures[touched[k] * FIGURES + MASS],
        );
      change += looks.change;
    }
    if (farRules.anyLashing) change += farRules.exposureAdded(touched, stacksTouched);
    // At best the move ends every penalty and eases the busiest cranes a little.
    const hope = this.globalCost - this.ballastCost - this.craneCost + this.steps * this.problem.cranes.cost;
    if (change - hope > this.budget || !this.keepsFarRules()) return this.undoCounted();

    const { craneCost } = this;
    for (let k = 0; k < stacksTouched; k++) this.shiftWeights(touched[k], k, 1);
    this.measureGlobal();
    if (change + this.trialCost - this.globalCost > this.budget) {
      for (let k = 0; k < stacksTouched; k++) this.shiftWeights(touched[k], k, -1);
      this.craneCost = craneCost;
      return this.undoCounted();
    }

    looks?.keep();
    farRules.keepExposure();
    for (let k = 0; k < stacksTouched; k++)
      for (let i = 0; i < FIGURES; i++) figures[touched[k] * FIGURES + i] = newFigures[k * FIGURES + i];
    for (let k = 0; k < hatchCount; k++) hatches.cost[hatchesTouched[k]] = this.newHatchCost[k];
    this.localCost += change;
    this.globalCost = this.trialCost;
    this.stacksTouched = this.steps = this.refills = this.stepsCost = 0;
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
    for (let at = 5 * (this.steps - 1); at >= 0; at -= 5)
      this.stackOf[log[at]] = log[at + 4] > 0 ? ASHORE : log[at + 1];
    for (let at = 3 * (this.refills - 1); at >= 0; at -= 3)
      this.units.fill(refilled[at], refilled[at + 1], refilled[at + 2]);
    this.stacksTouched = this.steps = this.refills = this.stepsCost = 0;
    return false;
  }

  /** Adds water to a tank, and to another if given; a move of its own. */
  pump(tank: number, other: number, tonnes: number): boolean {
    const { ballast } = this;
    const was = ballast[tank];
    const otherWas = other === NONE ? 0 : ballast[other];
    this.fillTank(tank, was + tonnes);
    if (other !== NONE) this.fillTank(other, ballast[tank] - was + otherWas);
    this.priceBallast();
    this.measureGlobal();
    if (this.trialCost - this.globalCost <= this.budget) {
      this.globalCost = this.trialCost;
      return true;
    }
    this.fillTank(tank, was);
    if (other !== NONE) this.fillTank(other, otherWas);
    this.priceBallast();
    return false;
  }

  private fillTank(tank: number, tonnes: number): void {
    const filling = Math.min(this.ship!.hull.tanks.capacity[tank], Math.max(0, tonnes));
    this.ship!.pump(tank, this.ballast[tank], filling);
    this.ballast[tank] = filling;
  }

  private priceBallast(): void {
    const { ballast } = this;
    let tonnes = 0;
    for (let tank = 0; tank < ballast.length; tank++) {
      tonnes += ballast[tank] + UNEVEN_BALLAST * Math.max(0, ballast[tank] - ballast[this.ship!.hull.tanks.twin[tank]]);
    }
    this.ballastCost = tonnes * this.problem.costs.ballast;
  }

  private countBoxes(direction: number): void {
    const { log, hatches } = this;
    for (let at = 0; at < 5 * this.steps; at += 5) {
      hatches.count(log[at + 1], log[at + 2], direction * log[at + 4]);
      if (log[at + 3] !== NONE) hatches.count(log[at + 1], log[at + 3], direction * log[at + 4]);
    }
  }

  /** Moves the ship's totals from a stack's old figures to its `k`th new ones, or back. */
  private shiftWeights(stack: number, k: number, direction: number): void {
    const { figures, newFigures, ship } = this;
    const { stacks } = this.problem;
    const now = k * FIGURES;
    const was = stack * FIGURES;
    const mass = direction * (newFigures[now + MASS] - figures[was + MASS]);
    const boxes = direction * (newFigures[now + BOXES] - figures[was + BOXES]);
    this.lifts[stacks.bay[stack]] += boxes;
    if (!ship) return;
    ship.mass += mass;
    ship.mx +=
      mass * stacks.x[stack] + direction * stacks.endOffset[stack] * (newFigures[now + SKEW] - figures[was + SKEW]);
    ship.my += mass * stacks.y[stack];
    ship.mz += direction * (newFigures[now + VERTICAL_MOMENT] - figures[was + VERTICAL_MOMENT]);
    ship.load[stacks.section[stack]] += mass;
  }

  private measureGlobal(): void {
    const { lifts, ship } = this;
    const { clashes, floor, cost: perLift } = this.problem.cranes;
    let peak = floor;
    for (let bay = 0; bay < lifts.length; bay++) {
      const work = clashes[bay] ? lifts[bay] + lifts[bay - 1] : lifts[bay];
      if (work > peak) peak = work;
    }
    this.craneCost = peak * perLift;
    let cost = this.craneCost + this.ballastCost;
    if (ship) {
      ship.measure();
      cost += this.problem.costs.ballast * ship.offAim;
      for (let limit = 0; limit < LIMITS; limit++) {
        const breach = ship.breach[limit] - this.allowance[limit];
        if (breach > 0) cost += this.penalty[limit] * breach;
      }
    }
    this.trialCost = cost;
  }

  private keepsFarRules(): boolean {
    const { log, farRules } = this;
    for (let at = 0; at < 5 * this.steps; at += 5)
      if (log[at + 4] > 0 && !farRules.allowsUnit(log[at], this.stackOf[log[at]])) return false;
    for (let k = 0; k < this.stacksTouched; k++) if (!farRules.allowsStack(this.touched[k])) return false;
    return true;
  }

  figure(stack: number, offset: number): number {
    for (let k = 0; k < this.stacksTouched; k++)
      if (this.touched[k] === stack) return this.newFigures[k * FIGURES + offset];
    return this.figures[stack * FIGURES + offset];
  }
}
