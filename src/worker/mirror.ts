import { applyPatches, enablePatches, setAutoFreeze, type Patch } from 'immer';
import { massOf, teuOf } from '../model/box';
import type { Curve } from '../model/findings';
import { range, sum } from '../model/math';
import { ashoreAt, withCalls, type CallChanges } from '../model/plan';
import type { Change, Stowage } from '../model/stowage';
import { departureAt, stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Plan, Positions } from '../model/types';
import type { WorkStep } from '../model/workStep';
import { accountOf, type Account } from '../planning/reports/account';
import { curvesOf } from '../planning/reports/findings';
import {
  conditionAfter,
  faultsAdded,
  gradedSlots,
  suggestSlots,
  type Grade,
  type Suggestion,
} from '../planning/manual/advice';
import { fill } from '../planning/manual/fill';
import { craneSplitAt, stowageAfter, workSequenceAt, type CraneSplit } from '../rules/cranes';
import { faultsAt, isError, type Fault } from '../rules/faults';
import { restowsAt, type Restow } from '../rules/restows';
import { allowedHeel, boundsOf, breachOf, limitsAt, peakShare, type BoundName } from '../stability/bounds';
import { conditionOf, type Condition } from '../stability/condition';
import { estimatesIn, type Estimate } from '../stability/estimates';
import { gzCurve, isCodeCriteria, type Criterion } from '../stability/gz';
import { ballastIn } from '../stability/weights';

enablePatches();
setAutoFreeze(false);

export interface Moment {
  call: number;
  phase: Phase;
}

/** What the gauges show. */
export interface Reading {
  condition: Condition;
  /** The allowed range of each gauge. */
  limits: Record<'gm' | 'trim' | 'heel', [number, number]>;
  broken: BoundName[];
  shear: number | undefined;
  bending: number | undefined;
  ballast: number;
  estimates: Estimate[];
}

export interface Analysis {
  faults: Fault[];
  restows: (Omit<Restow, 'box'> & { key: string })[];
  cranes: CraneSplit;
  curves: Curve[];
  criteria: Criterion[];
}

export interface CallFigures {
  teu: number;
  cargo: number;
  ashore: number;
  restows: number;
  errors: number;
  ballast: number;
  gm: number | null;
  trim: number | null;
  limits: Reading['limits'] | undefined;
}

/** Key to new slot, or to null for ashore. */
export type Moves = [key: string, to: string | null][];

/** A worker's copy of the plan, kept up by patches, that answers questions about it. */
export class Mirror {
  private base!: Plan;
  /** With the proposal, if one is on show. */
  private plan!: Plan;
  private steps: { plan: Plan; call: number; list: WorkStep[] } | undefined;

  load(json: string): void {
    this.plan = this.base = JSON.parse(json);
  }

  patch(patches: Patch[]): void {
    this.plan = this.base = applyPatches(this.base, patches);
  }

  propose(calls: CallChanges | undefined): void {
    this.plan = withCalls(this.base, calls);
  }

  private read(stowage: Stowage, { call, phase }: Moment, known?: Condition): Reading | undefined {
    const { plan } = this;
    const tanks = tanksAt(plan, call, phase);
    const condition = known ?? conditionOf(stowage, tanks);
    if (!condition) return undefined;
    const bounds = boundsOf(plan.ship, limitsAt(plan, call), condition);
    const rangeOf = (name: BoundName): [number, number] =>
      bounds.filter((bound) => bound.name === name).map(({ min, max }): [number, number] => [min, max])[0];
    const heel = allowedHeel(plan.ship, plan.limits, condition.gm);
    return {
      condition,
      limits: { gm: rangeOf('gm'), trim: rangeOf('trim'), heel: [-heel, heel] },
      broken: bounds.filter(breachOf).map(({ name }) => name),
      shear: peakShare(bounds, 'shear'),
      bending: peakShare(bounds, 'bending'),
      ballast: ballastIn(plan.ship, tanks),
      estimates: estimatesIn(stowage),
    };
  }

  reading(moment: Moment): Reading | undefined {
    return this.read(stowageAt(this.plan, moment.call, moment.phase), moment);
  }

  private changesOf(moves: Moves): Change[] {
    return moves.map(([key, to]) => ({ box: this.plan.boxes[key], to }));
  }

  readingAfter(call: number, moves: Moves): Reading | undefined {
    const changes = this.changesOf(moves);
    const condition = conditionAfter(this.plan, call, changes);
    return this.read(departureAt(this.plan, call).with(changes), { call, phase: 'departure' }, condition);
  }

  faultsAdded(call: number, moves: Moves): Fault[] {
    return faultsAdded(this.plan, call, this.changesOf(moves));
  }

  sequence(call: number): WorkStep[] {
    if (this.steps?.plan !== this.plan || this.steps.call !== call)
      this.steps = { plan: this.plan, call, list: workSequenceAt(this.plan, call) };
    return this.steps.list;
  }

  /** During cargo work, after so many steps, with the tanks as on arrival. */
  readingDuringWork(call: number, done: number): Reading | undefined {
    return this.read(stowageAfter(this.plan, call, this.sequence(call).slice(0, done)), { call, phase: 'arrival' });
  }

  analysis({ call, phase }: Moment): Analysis {
    const { plan } = this;
    const condition = conditionOf(stowageAt(plan, call, phase), tanksAt(plan, call, phase));
    const gz = condition && gzCurve(plan.ship.hydrostatics!, condition);
    return {
      faults: faultsAt(plan, call, phase),
      restows: restowsAt(plan, call).map(({ box, ...rest }) => ({ key: box.key, ...rest })),
      cranes: craneSplitAt(plan, call),
      curves: condition?.inTable ? curvesOf(plan, condition) : [],
      criteria: gz ? isCodeCriteria(gz, condition.gm) : [],
    };
  }

  figures(call: number): CallFigures {
    const { plan } = this;
    const boxes = departureAt(plan, call).manifest();
    const reading = this.reading({ call, phase: 'departure' });
    const { gm = null, trim = null } = reading?.condition ?? {};
    return {
      teu: sum(boxes, ({ box }) => teuOf(box)),
      cargo: sum(boxes, ({ box }) => massOf(box)),
      ashore: ashoreAt(plan, call).length,
      restows: restowsAt(plan, call).length,
      errors: faultsAt(plan, call).filter(isError).length,
      ballast: ballastIn(plan.ship, tanksAt(plan, call)),
      gm,
      trim,
      limits: reading?.limits,
    };
  }

  /** For the plan, and for each of its named versions. */
  versionAccounts(call: number): Account[] {
    return range(1 + (this.base.versions?.length ?? 0)).map((index) =>
      accountOf({ ...this.base, calls: this.base.versions?.[index - 1]?.calls ?? this.base.calls }, call),
    );
  }

  gradedSlots(call: number, key: string): Map<string, Grade> {
    return gradedSlots(this.plan, call, key);
  }

  suggestSlots(call: number, key: string): Suggestion[] | string {
    return suggestSlots(this.plan, call, key);
  }

  fill(call: number, keys: string[], stacks: number[]): Positions {
    return fill(this.plan, call, keys, stacks);
  }
}
