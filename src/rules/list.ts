import { DG_RULES } from './dg/list';
import type { StackRule } from './rule';
import { SHIP_RULES } from './ship/list';
import { blockedSlot } from './stack/blockedSlot';
import { guessedPlug } from './stack/guessedPlug';
import { hatchOverstow } from './stack/hatchOverstow';
import { heavyOverLight } from './stack/heavyOverLight';
import { instructions } from './stack/instructions';
import { lashing } from './stack/lashing';
import { outOfGauge } from './stack/outOfGauge';
import { overLength } from './stack/overLength';
import { overstow } from './stack/overstow';
import { reeferPlug } from './stack/reeferPlug';
import { sightLine } from './stack/sightLine';
import { slotSize } from './stack/slotSize';
import { slotTaken } from './stack/slotTaken';
import { stackHeight } from './stack/stackHeight';
import { stackWeight } from './stack/stackWeight';
import { support } from './stack/support';
import { twentyOnForty } from './stack/twentyOnForty';
import { VOYAGE_RULES } from './voyage/list';

/** In the order in which a planner wants to hear of them. */
export const STACK_RULES: StackRule[] = [
  slotSize,
  slotTaken,
  blockedSlot,
  support,
  twentyOnForty,
  reeferPlug,
  guessedPlug,
  stackWeight,
  stackHeight,
  heavyOverLight,
  instructions,
  outOfGauge,
  overLength,
  sightLine,
  lashing,
  ...DG_RULES,
  overstow,
  hatchOverstow,
];

export const ERROR_RULES = STACK_RULES.filter(({ severity }) => severity === 'error');
export const PHYSICAL_RULES = STACK_RULES.filter(({ physical }) => physical);

export { SHIP_RULES };

export const ruleTitle = (id: string): string =>
  [...STACK_RULES, ...SHIP_RULES, ...VOYAGE_RULES].find((rule) => rule.id === id)?.title ?? 'Unknown slot';
