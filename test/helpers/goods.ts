import { readSource } from '../../src/formats/read';
import { withSubstances } from '../../src/model/substances';
import { faultsAt } from '../../src/rules/faults';
import { fixture } from './files';
import { barge, planOf } from './plans';

export const LIST = (await readSource(fixture('substances.csv'))).substances;

export const item = (hazard, un, more = {}) => ({ class: hazard, ...(un && { un }), ...more });
/** A box for `planOf`. */
export const holding = (slot, items, type = slot && slot[2] % 2 ? '22G1' : '42G1') => ({
  slot,
  type,
  dg: [items].flat(),
});
export const reefer = (slot) => ({ slot, type: '42R1', reefer: true });
export const listed = (boxes, ship) => withSubstances(planOf(boxes, ship), LIST);

/** The barge with her bays 14 m apart, in these holds. */
export const closeBays = (holds, changes = {}) =>
  barge({ bays: barge().bays.map((bay, at) => ({ ...bay, x: 14 - 14 * at, hold: holds[at] })), ...changes });

export const dgFaults = (plan) => faultsAt(plan, 0).filter(({ rule }) => /^(dg-|segregation)/.test(rule));
export const verdict = (plan) =>
  dgFaults(plan)
    .map(({ rule, severity }) => `${rule} ${severity}`)
    .join(', ');
export const said = (plan) =>
  dgFaults(plan)
    .map(({ message }) => message)
    .join('\n');
