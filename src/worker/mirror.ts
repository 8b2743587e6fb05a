import { applyPatches, enablePatches, setAutoFreeze, type Patch } from 'immer';
import { massOf, teuOf } from '../model/box';
import { capacityFor, stockOf } from '../model/consumables';
import type { Curve, Unchecked } from '../model/findings';
import { sum } from '../model/math';
import { ashoreAt, withCalls, type CallChanges } from '../model/plan';
import { settingAt } from '../model/setting';
import type { Change, Stowage } from '../model/stowage';
import { departureAt, stowageAt, tanksAt, type Phase } from '../model/timeline';
import type { Plan, Positions } from '../model/types';
import type { WorkStep } from '../model/workStep';
import { accountOf, type Account } from '../planning/reports/account';
import { operatorUse, type Use } from '../planning/reports/operators';
import { roomOnLeg, type LegRoom } from '../planning/reports/room';
import { faultsElsewhere, reviewOf, type FaultElsewhere } from '../planning/reports/review';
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
import { uncheckedAt } from '../rules/unchecked';
import { checkCargoWork, conditionDuringWork, harbourLimits, type WorkCheck } from '../rules/voyage/cargoWork';
import {
  allowedHeel,
  boundsOf,
  breachOf,
  limitsAt,
  peakShare,
  type BoundName,
  type CallLimits,
} from '../stability/bounds';
import { conditionAt, conditionOf, type Condition } from '../stability/condition';
import { criteriaOf } from '../stability/criteria';
import { curvesIn } from '../stability/curves';
import { estimatesIn, type Estimate } from '../stability/estimates';
import type { Criterion } from '../stability/gz';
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
  torsion: number | undefined;
  ballast: number;
  estimates: Estimate[];
}

export interface Analysis {
  faults: Fault[];
  unchecked: Unchecked[];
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
  /** At departure and in cargo work. */
  errors: number;
  ballast: number;
  gm: number | null;
  trim: number | null;
  limits: Reading['limits'] | undefined;
  /** The faults of the cargo work, and those that the next arrival adds. */
  elsewhere: FaultElsewhere[];
  /** Of the departure, the cargo work and the next arrival together. */
  unchecked: Unchecked[];
  work: WorkCheck | undefined;
  /** At the next call. Undefined where there is none, or she has no hydrostatics. */
  arrival: (Reading & { fuel: number | undefined }) | undefined;
}

export interface LegFigures extends LegRoom {
  name: string;
  /** By operator. */
  use: Map<string, Use>;
}

/** Key to new slot, or to null for ashore. */
export type Moves = [key: string, to: string | null][];

/** What a reading takes as given, in place of the plan's own. */
interface Known {
  condition?: Condition;
  tanks?: number[];
  limits?: CallLimits;
}

const NO_LIMIT: [number, number] = [-Infinity, Infinity];

/** A worker's copy of the plan, kept up by patches, that answers questions about it. */
export class Mirror {
  private base!: Plan;
  /** With the proposal, if one is on show. */
  private plan!: Plan;
  private steps: { plan: Plan; call: number; list: WorkStep[] } | undefined;
  private faults: { plan: Plan; call: number; phase: Phase; list: Fault[] } | undefined;

  load(json: string): void {
    this.plan = this.base = JSON.parse(json);
  }

  patch(patches: Patch[]): void {
    this.plan = this.base = applyPatches(this.base, patches);
  }

  propose(calls: CallChanges | undefined): void {
    this.plan = withCalls(this.base, calls);
  }

  private read(stowage: Stowage, { call, phase }: Moment, known: Known = {}): Reading | undefined {
    const { plan } = this;
    const { tanks = tanksAt(plan, call, phase), limits = limitsAt(plan, call) } = known;
    const condition = known.condition ?? conditionOf(stowage, tanks, settingAt(plan, call, phase));
    if (!condition) return undefined;
    const bounds = boundsOf(plan.ship, limits, condition);
    const rangeOf = (name: BoundName): [number, number] =>
      bounds.filter((bound) => bound.name === name).map(({ min, max }): [number, number] => [min, max])[0] ?? NO_LIMIT;
    const heel = allowedHeel(plan.ship, plan.limits, condition.gm);
    return {
      condition,
      limits: { gm: rangeOf('gm'), trim: rangeOf('trim'), heel: [-heel, heel] },
      broken: bounds.filter(breachOf).map(({ name }) => name),
      shear: peakShare(bounds, 'shear'),
      bending: peakShare(bounds, 'bending'),
      torsion: peakShare(bounds, 'torsion'),
      ballast: ballastIn(plan.ship, tanks),
      estimates: estimatesIn(stowage, condition),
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
    return this.read(departureAt(this.plan, call).with(changes), { call, phase: 'departure' }, { condition });
  }

  faultsAdded(call: number, moves: Moves): Fault[] {
    return faultsAdded(this.plan, call, this.changesOf(moves));
  }

  sequence(call: number): WorkStep[] {
    if (this.steps?.plan !== this.plan || this.steps.call !== call)
      this.steps = { plan: this.plan, call, list: workSequenceAt(this.plan, call) };
    return this.steps.list;
  }

  /** During cargo work, after so many steps, against her limits in harbour. */
  readingDuringWork(call: number, done: number): Reading | undefined {
    const { plan } = this;
    const steps = this.sequence(call);
    const stowage = stowageAfter(plan, call, steps.slice(0, done));
    const known = conditionDuringWork(plan, call, stowage, done / (steps.length || 1));
    return this.read(stowage, { call, phase: 'arrival' }, { ...known, limits: harbourLimits(plan, call) });
  }

  /** The analysis and the voyage's figures ask for the same list, one after the other. */
  private faultsAt({ call, phase }: Moment): Fault[] {
    const { plan, faults } = this;
    if (faults?.plan === plan && faults.call === call && faults.phase === phase) return faults.list;
    return (this.faults = { plan, call, phase, list: faultsAt(plan, call, phase) }).list;
  }

  analysis({ call, phase }: Moment): Analysis {
    const { plan } = this;
    const condition = conditionAt(plan, call, phase);
    const { isCode = [], weather = [] } = condition ? criteriaOf(plan.ship, condition) : {};
    return {
      faults: this.faultsAt({ call, phase }),
      unchecked: uncheckedAt(plan, call, phase),
      restows: restowsAt(plan, call).map(({ box, ...rest }) => ({ key: box.key, ...rest })),
      cranes: craneSplitAt(plan, call),
      curves: condition?.inTable ? curvesIn(plan.ship, condition) : [],
      criteria: [...isCode, ...weather],
    };
  }

  /** Asked for apart from the figures, so that a question about a box in hand need not wait for both. */
  cargoWork(call: number): WorkCheck | undefined {
    return checkCargoWork(this.plan, call);
  }

  figures(call: number, work?: WorkCheck): CallFigures {
    const { plan } = this;
    const boxes = departureAt(plan, call).manifest();
    const reading = this.reading({ call, phase: 'departure' });
    const { gm = null, trim = null } = reading?.condition ?? {};
    const review = reviewOf(plan, call, this.faultsAt({ call, phase: 'departure' }), work);
    const arrival = review.arrival && this.reading({ call: call + 1, phase: 'arrival' });
    const fuel = (): number | undefined =>
      capacityFor(plan.ship, 'fuel') ? stockOf(plan.ship, tanksAt(plan, call + 1, 'arrival'), 'fuel') : undefined;
    return {
      teu: sum(boxes, ({ box }) => teuOf(box)),
      cargo: sum(boxes, ({ box }) => massOf(box)),
      ashore: ashoreAt(plan, call).length,
      restows: restowsAt(plan, call).length,
      errors: [...review.departure, ...(review.work?.faults ?? [])].filter(isError).length,
      ballast: ballastIn(plan.ship, tanksAt(plan, call)),
      gm,
      trim,
      limits: reading?.limits,
      elsewhere: faultsElsewhere(plan, call, review),
      unchecked: review.unchecked,
      work: review.work,
      arrival: arrival && { ...arrival, fuel: fuel() },
    };
  }

  /** From a call to the next. */
  leg(call: number): LegFigures {
    const { plan } = this;
    const name = `${call + 1}. ${plan.calls[call].port}–${plan.calls[call + 1].port}`;
    return { name, ...roomOnLeg(plan, call), use: operatorUse(plan, call) };
  }

  /** For the plan, and for each of its named versions. */
  versionAccounts(call: number): Account[] {
    const { base } = this;
    // Ports and the schedule are as they are now, as they would be on going back to a version.
    const versions = (base.versions ?? []).map(({ calls }) =>
      calls.map(({ moves, tanks, leftAshore }, index) => ({ ...base.calls[index], moves, tanks, leftAshore })),
    );
    return [base.calls, ...versions].map((calls) => accountOf({ ...base, calls }, call));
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
