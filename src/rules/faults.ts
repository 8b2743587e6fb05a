import { nameOf } from '../model/box';
import type { Stowage } from '../model/stowage';
import { blockedCells, stowageAt, type Phase } from '../model/timeline';
import type { Plan } from '../model/types';
import { boundsOf, limitsAt, type CallLimits } from '../stability/bounds';
import { conditionAt, type Condition } from '../stability/condition';
import { SHIP_RULES, STACK_RULES } from './list';
import { EPSILON, type Finding, type Scene, type Severity, type ShipRule, type StackRule } from './rule';

export interface Breach extends Finding {
  rule: StackRule | ShipRule;
  severity: Severity;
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
}

export function sceneOf(
  plan: Plan,
  stowage: Stowage,
  condition: Condition | undefined,
): Scene & { dgStacks: number[] } {
  const { layout, byStack } = stowage;
  const dgStacks = [...byStack.keys()].filter((stack) => byStack[stack].some(({ box }) => box.dg));
  return { layout, byStack, condition, dgStacks, blocked: blockedCells(plan, stowage) };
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

export const toFault = ({ rule, severity, at, message }: Breach): Fault => ({
  rule: rule.id,
  severity,
  position: at?.slot.code ?? null,
  message: message(),
  ...(at && { box: at.box.key }),
});

/** Every fault of the ship as she arrives at a call or leaves it, errors first. */
export function faultsAt(plan: Plan, call: number, phase: Phase = 'departure'): Fault[] {
  const stowage = stowageAt(plan, call, phase);
  const scene = sceneOf(plan, stowage, conditionAt(plan, call, phase));
  const strays = stowage.strays.map(({ box, code }): Fault => ({
    rule: 'unknown-slot',
    severity: 'error',
    position: code,
    message: `${nameOf(box)} stands at ${code}, which is no slot of this ship`,
    box: box.key,
  }));
  const breaches = [
    ...shipBreaches(scene, limitsAt(plan, call)),
    ...stowage.byStack.flatMap((_, stack) => stackBreaches(scene, stack)),
  ];
  const faults = [...breaches.map(toFault), ...strays];
  return [...faults.filter(isError), ...faults.filter((fault) => !isError(fault))];
}

export const isError = (fault: Pick<Fault, 'severity'>): boolean => fault.severity === 'error';
