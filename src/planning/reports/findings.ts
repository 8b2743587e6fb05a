import { CONSUMABLE_NAMES, CONSUMABLES } from '../../model/consumables';
import { usedOnLeg } from '../../model/schedule';
import { capacityOf } from '../../model/tanks';
import { departureAt, tanksAt, type Phase } from '../../model/timeline';
import type { Plan } from '../../model/types';
import type { ConditionSummary, Findings, Summary } from '../../model/findings';
import { fixed, metres, percent, tonnes, whole } from '../../model/words';
import { acceptanceText } from '../../rules/acceptance';
import { workSequenceAt } from '../../rules/cranes';
import { worstFirst } from '../../rules/faults';
import { restowsAt } from '../../rules/restows';
import { killerOf } from '../../rules/stack/outOfGauge';
import { weightLeft } from '../../rules/stack/weightLeft';
import { byReason } from '../../rules/unchecked';
import type { WorkCheck } from '../../rules/voyage/cargoWork';
import { conditionAt } from '../../stability/condition';
import { curvesIn } from '../../stability/curves';
import { estimatesIn } from '../../stability/estimates';
import { figuresOf } from './figures';
import { faultsElsewhere, reviewOf } from './review';
import { messageWhen, verdictOf } from './verdict';

function conditionSummary(plan: Plan, call: number, phase: Phase): ConditionSummary {
  const tanks = tanksAt(plan, call, phase);
  const condition = conditionAt(plan, call, phase);
  return {
    figures: condition ? figuresOf(plan, call, phase, condition) : [],
    tanks: plan.ship.tanks.flatMap((tank, index): Summary['tanks'] =>
      tanks[index]
        ? [
            [
              tank.name,
              tonnes(tanks[index]),
              `${fixed((100 * tanks[index]) / capacityOf(tank, plan.densities?.[index]), 0)}%`,
            ],
          ]
        : [],
    ),
    curves: condition?.inTable ? curvesIn(plan.ship, condition) : [],
  };
}

function passageOf(plan: Plan, call: number, work: WorkCheck | undefined): Summary['passage'] {
  const [here, next] = [plan.calls[call], plan.calls.at(call + 1)];
  const row = <T>(heading: string, value: T | null | undefined, text: (value: T) => string): Summary['passage'] =>
    value === undefined || value === null ? [] : [[heading, text(value)]];
  const time = (value: string): string => value.replace('T', ' ');
  const share = (value: number): string => `${percent(value)}% of the limit`;
  return [
    ...row(`ETD ${here.port}`, here.etd, time),
    ...row(`ETA ${next?.port}`, next?.eta, time),
    ...row('Distance', next?.leg?.distance, (miles) => `${whole(miles)} nm`),
    ...row('Speed', next?.leg?.speed, (knots) => `${fixed(knots, 1)} kn`),
    ...CONSUMABLES.flatMap((kind) => [
      ...row(`Taken at ${here.port}, ${CONSUMABLE_NAMES[kind]}`, here.bunkers?.[kind], tonnes),
      ...row(`Used on the leg, ${CONSUMABLE_NAMES[kind]}`, next && usedOnLeg(plan, call + 1, kind), tonnes),
    ]),
    ...(next && usedOnLeg(plan, call + 1, 'fuel') === undefined
      ? row('Used on the leg, fuel', 'not given; none is counted', String)
      : []),
    ...row('Cargo work, least GM', work?.gm, metres),
    ...row('Cargo work, greatest draft', work?.draft, metres),
    ...row('Cargo work, greatest shear', work?.shear, share),
    ...row('Cargo work, greatest bending', work?.bending, share),
  ];
}

function summaryOf(plan: Plan, call: number): Summary {
  const review = reviewOf(plan, call);
  const faults = worstFirst([...review.departure, ...faultsElsewhere(plan, call, review)]);
  const afloat = plan.ship.hydrostatics !== undefined;
  return {
    ...conditionSummary(plan, call, 'departure'),
    arrival: afloat && review.arrival ? conditionSummary(plan, call + 1, 'arrival') : undefined,
    passage: passageOf(plan, call, review.work),
    estimates: estimatesIn(departureAt(plan, call), conditionAt(plan, call)).map(({ what }) => what),
    verdict: verdictOf(faults, review.unchecked, plan.ship),
    faults: faults.map((fault) => ({ ...fault, message: messageWhen(fault), remark: acceptanceText(fault) })),
    unchecked: byReason(review.unchecked),
  };
}

export const findingsAt = (plan: Plan, call: number): Findings => ({
  restows: () => restowsAt(plan, call),
  sequence: () => workSequenceAt(plan, call),
  summary: () => summaryOf(plan, call),
  weightLeft: ({ byStack, ship }, stack, end) => weightLeft(byStack[stack], ship.stacks[stack], end, ship),
  killerOf: (stowage, slot) => killerOf(stowage, slot)?.box,
});
