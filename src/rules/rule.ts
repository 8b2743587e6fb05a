import type { StackContents, Stowed } from '../model/stackContents';
import type { Layout } from '../model/slots';
import type { Stack } from '../model/types';
import type { Bound } from '../stability/bounds';
import type { Condition } from '../stability/condition';

export type Severity = 'error' | 'warning';

/** What a rule finds. */
export interface Finding {
  /** The box at fault; for a whole stack, its top box. */
  at?: Stowed;
  /** Tells apart the findings of one rule that are about no single box. */
  subject?: string;
  /** The same for both boxes of a conflict, each of which reports it. Lists of faults show it once. */
  pair?: string;
  /** By how much a limit is broken, so that better can be told from worse. */
  excess?: number;
  /** Where it is milder than its rule, as when the file cannot settle it. */
  severity?: Severity;
  /** Built on demand: the planners try many stows that nobody reads about. */
  message: () => string;
}

/** A finding with the rule that it is against. */
export interface RuleFinding extends Finding {
  rule: { id: string };
  severity: Severity;
}

/** What a rule may look at besides its own stack. */
export interface Scene {
  layout: Layout;
  byStack: readonly StackContents[];
  blocked: ReadonlySet<number>;
  condition: Condition | undefined;
}

interface Rule {
  id: string;
  title: string;
  severity: Severity;
  /** What the rule could not check for want of data, and what it assumed: a sentence each. */
  unchecked?: (scene: Scene) => string[];
}

export interface StackRule extends Rule {
  /** A stow that breaks it cannot exist, so the editor refuses it. */
  physical?: boolean;
  check: (contents: StackContents, stack: Stack, scene: Scene) => Finding[];
}

export interface ShipRule extends Rule {
  check: (bounds: readonly Bound[], condition: Condition, layout: Layout) => Finding[];
}

/** Tonnes or metres that rounding may add to a sum. */
export const EPSILON = 1e-6;

/** For rules that judge each box by itself: `problem` says what is wrong with one, if anything. */
export function eachBox(
  contents: StackContents,
  problem: (stowed: Stowed) => (() => string) | false | undefined,
): Finding[] {
  const findings: Finding[] = [];
  for (const at of contents) {
    const message = problem(at);
    if (message) findings.push({ at, message });
  }
  return findings;
}
