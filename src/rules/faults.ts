import { nameOf } from '../model/box';
import { settingAt } from '../model/setting';
import type { Stowage } from '../model/stowage';
import { blockedCells, stowageAt, type Phase } from '../model/timeline';
import type { Plan } from '../model/types';
import { boundsOf, limitsAt, type CallLimits } from '../stability/bounds';
import { conditionAt, conditionOf, type Condition } from '../stability/condition';
import { withAcceptance } from './acceptance';
import { SHIP_RULES, STACK_RULES } from './list';
import { EPSILON, type RuleFinding, type Scene, type Severity, type ShipRule, type StackRule } from './rule';
import { consumableBreaches } from './voyage/consumables';
import { lowStockAt } from './voyage/lowStock';

export interface Breach extends RuleFinding {
  rule: StackRule | ShipRule;
  /** The same in two stows when it is the same problem. */
  id: string;
}

/** A breach as plain data, for reports and the page. */
export interface Fault {
  rule: string;
  severity: Severity;
  position: string | null;
  message: string;
  box?: string;
  /** The same at every call for as long as it is the same problem in the same place. */
  id: string;
  /** Only for a fault of the whole ship. */
  call?: number;
  excess?: number;
  /** The planner's reason. */
  accepted?: string;
  /** It was accepted, and has since changed or got worse. */
  lapsed?: true;
  /** It would be an error, but rests on estimated hydrostatics. */
  estimated?: true;
}

/** The rules that less weight in her bottom tanks can break for the worse. */
const STABILITY_RULES = new Set(['gm', 'is-code', 'weather']);

export function sceneOf(plan: Plan, stowage: Stowage, condition: Condition | undefined): Scene {
  const { layout, byStack } = stowage;
  return { layout, byStack, condition, blocked: blockedCells(plan, stowage) };
}

export function stackBreaches(scene: Scene, stack: number, rules: readonly StackRule[] = STACK_RULES): Breach[] {
  const contents = scene.byStack[stack];
  const breaches: Breach[] = [];
  if (!contents.length) return breaches;
  for (const rule of rules) {
    for (const finding of rule.check(contents, scene.layout.ship.stacks[stack], scene)) {
      breaches.push({
        severity: rule.severity,
        ...finding,
        rule,
        id: `${rule.id} ${stack} ${finding.subject ?? finding.at?.box.key}`,
      });
    }
  }
  return breaches;
}

export function shipBreaches({ layout, condition }: Pick<Scene, 'layout' | 'condition'>, limits: CallLimits): Breach[] {
  if (!condition) return [];
  const bounds = boundsOf(layout.ship, limits, condition);
  return SHIP_RULES.flatMap((rule) =>
    rule
      .check(bounds, condition, layout)
      .map((finding) => ({ severity: rule.severity, ...finding, rule, id: `${rule.id} ${finding.subject}` })),
  );
}

/** The breaches that are new, or worse than they were. */
export function added<T extends Pick<Breach, 'id' | 'excess'>>(before: readonly T[], after: readonly T[]): T[] {
  if (!before.length) return [...after];
  const known = new Map(before.map(({ id, excess = 0 }) => [id, excess]));
  return after.filter(({ id, excess = 0 }) => !(excess <= known.get(id)! + EPSILON));
}

export function eachPairOnce(breaches: readonly Breach[]): Breach[] {
  const listed = new Set<string>();
  return breaches.filter(({ rule, pair }) => !pair || listed.size < listed.add(`${rule.id} ${pair}`).size);
}

export const toFault = ({ rule, severity, at, subject, pair, excess, message }: RuleFinding): Fault => ({
  rule: rule.id,
  severity,
  position: at?.slot.code ?? null,
  message: message(),
  id: (pair ? [rule.id, pair] : [rule.id, at?.slot.code, at?.box.key, subject]).filter(Boolean).join(' '),
  ...(at && { box: at.box.key }),
  ...(excess !== undefined && { excess }),
});

/** Only for those who read of it: the planners see a breach, and keep the limit as they would a true one. */
const byEstimate = (fault: Fault): Fault =>
  isError(fault)
    ? { ...fault, severity: 'warning', estimated: true, message: `By estimated hydrostatics: ${fault.message}` }
    : fault;

/** A fault of the whole ship belongs to one moment of one call, and is accepted for that alone. */
export function shipFault(plan: Plan, call: number, moment: Phase | 'work', finding: RuleFinding): Fault {
  const fault = plan.ship.estimated.includes('hydrostatics') ? byEstimate(toFault(finding)) : toFault(finding);
  return withAcceptance(plan, { ...fault, id: `${moment} ${fault.id}`, call });
}

/** Where the leg's consumption is unknown: what she would lack of stability with her tanks nearly dry. */
function lowStockWarnings(plan: Plan, call: number, asPlanned: readonly Breach[]): RuleFinding[] {
  const low = lowStockAt(plan, call);
  if (!low) return [];
  const stowage = stowageAt(plan, call, 'arrival');
  const condition = conditionOf(stowage, low.tanks, settingAt(plan, call, 'arrival'));
  if (!condition?.inTable) return [];
  const limits = { ...limitsAt(plan, call), maxGm: undefined };
  const first = shipBreaches({ layout: stowage.layout, condition }, limits).find(
    ({ rule, id, severity }) =>
      severity === 'error' && STABILITY_RULES.has(rule.id) && !asPlanned.some((breach) => breach.id === id),
  );
  if (!first) return [];
  const message = (): string => `${first.message()}, if she arrives with ${low.words}; enter the leg's consumption`;
  return [{ ...first, severity: 'warning', subject: 'low stock', message }];
}

function shipFaultsAt(plan: Plan, call: number, phase: Phase, scene: Scene): Fault[] {
  const breaches = shipBreaches(scene, limitsAt(plan, call));
  const own = (finding: RuleFinding): Fault => shipFault(plan, call, phase, finding);
  const consumables = consumableBreaches(plan, call, phase).map(own);
  if (phase === 'departure' || call === 0) return [...breaches.map(own), ...consumables];
  // What she sailed with and still has is one fault. A draft is against another port's limit.
  const sailed = shipBreaches({ ...scene, condition: conditionAt(plan, call - 1) }, limitsAt(plan, call - 1));
  const isCarried = ({ id, rule, message }: Breach): boolean =>
    rule.id !== 'draft' && sailed.some((breach) => breach.id === id && breach.message() === message());
  return [
    ...breaches.map((breach) => (isCarried(breach) ? shipFault(plan, call - 1, 'departure', breach) : own(breach))),
    ...consumables,
    ...lowStockWarnings(plan, call, breaches).map(own),
  ];
}

/** Every fault of the ship as she arrives at a call or leaves it, errors first. */
export function faultsAt(plan: Plan, call: number, phase: Phase = 'departure'): Fault[] {
  const stowage = stowageAt(plan, call, phase);
  const scene = sceneOf(plan, stowage, conditionAt(plan, call, phase));
  const strays = stowage.strays.map(({ box, code }): Fault => ({
    rule: 'unknown-slot',
    severity: 'error',
    position: code,
    message: `${nameOf(box)} stands at ${code}, which is no slot of this ship`,
    id: `unknown-slot ${code} ${box.key}`,
    box: box.key,
  }));
  const ofStow = [
    ...eachPairOnce(stowage.byStack.flatMap((_, stack) => stackBreaches(scene, stack))).map(toFault),
    ...strays,
  ];
  return worstFirst([...shipFaultsAt(plan, call, phase, scene), ...ofStow.map((fault) => withAcceptance(plan, fault))]);
}

/** As `faultsAt`, given those of the departure before. A ship that floats as she did has the same faults in her stow. */
export function faultsOnArrival(plan: Plan, call: number, sailedWith: readonly Fault[]): Fault[] {
  const [before, after] = [conditionAt(plan, call - 1), conditionAt(plan, call, 'arrival')];
  if (before?.displacement !== after?.displacement || before?.water !== after?.water)
    return faultsAt(plan, call, 'arrival');
  const scene = sceneOf(plan, stowageAt(plan, call, 'arrival'), after);
  return worstFirst([
    ...shipFaultsAt(plan, call, 'arrival', scene),
    ...sailedWith.filter((fault) => fault.call === undefined),
  ]);
}

export const isError = (fault: Pick<Fault, 'severity'>): boolean => fault.severity === 'error';

/** What a repair has to mend. */
export const breaksLimit = (fault: Fault): boolean => isError(fault) || fault.estimated === true;

/** Errors before warnings, and of each the accepted ones last. */
export function worstFirst<T extends Fault>(faults: readonly T[]): T[] {
  const rank = (fault: Fault): number => (isError(fault) ? 0 : 2) + (fault.accepted ? 1 : 0);
  return faults.toSorted((a, b) => rank(a) - rank(b));
}
