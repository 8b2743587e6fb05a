import { expect, it } from 'vitest';
import { planFromDocument } from '../../src/formats/json/document';
import { planToJson } from '../../src/formats/json/write';
import { ashoreAt, changedCalls, recordChanges } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { layoutOf } from '../../src/model/slots';
import { departureAt } from '../../src/model/timeline';
import { moveAshore, moveTo } from '../../src/planning/manual/move';
import { edit, planAsJson, redo, replacePlan, thePlan, undo, usePlan } from '../../src/store/plan';
import { Mirror } from '../../src/worker/mirror';
import { autoPlan, planOf } from '../helpers/plans';

function expectEveryBoxOnce(plan) {
  const boxes = Object.values(plan.boxes);
  for (const call of [0, 1, 2]) {
    const ashore = [0, 1]
      .filter((earlier) => earlier <= call)
      .flatMap((earlier) => ashoreAt(plan, earlier))
      .filter(({ discharge }) => discharge > call);
    const found = [
      ...departureAt(plan, call)
        .manifest()
        .map(({ box }) => box),
      ...ashore,
    ];
    expect(found.map(({ key }) => key).sort()).toEqual(
      boxes
        .filter(({ load, discharge }) => load <= call && discharge > call)
        .map(({ key }) => key)
        .sort(),
    );
  }
}

it.each([1, 2, 3])(
  'never loses or doubles a box in a random run of edits, undos and auto-plans, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const start = planOf(
      Array.from({ length: 50 }, () => ({
        type: random.pick(['22G1', '42G1', '45G1']),
        weight: 4 + random.below(20),
        load: random.below(2),
        discharge: 2 + random.below(2),
      })),
    );
    usePlan.setState({ ready: false, past: [], future: [] });
    replacePlan('Open', start);
    const mirror = new Mirror();
    mirror.load(planAsJson());
    const unsubscribe = usePlan.subscribe(({ patches }) => mirror.patch(structuredClone(patches)));

    for (let step = 0; step < 180; step++) {
      const [plan, call, draw, key] = [
        thePlan(),
        random.below(2),
        random.next(),
        random.pick(Object.keys(start.boxes)),
      ];
      const stack = random.below(plan.ship.stacks.length);
      if (draw < 0.15) undo();
      else if (draw < 0.22) redo();
      else if (draw < 0.27) {
        const calls = changedCalls(
          plan,
          (
            await autoPlan(
              plan,
              {
                iterations: 3000,
                method: random.pick(['search', 'aslidis']),
                moves: random.pick(['all', 'ashore', 'fewest']),
              },
              call,
            )
          ).plan,
        );
        edit('Auto-plan', (draft) => Object.assign(draft.calls, calls));
      } else {
        const move =
          draw < 0.4
            ? moveAshore(plan, call, [key])
            : moveTo(plan, call, key, layoutOf(plan.ship).slotAt(stack, random.below(2), random.pick(['fore', 'aft'])));
        if (move.changes) edit('Move', (draft) => recordChanges(draft.calls[call], move.changes));
      }
      expectEveryBoxOnce(thePlan());
    }

    expect(usePlan.getState().past.length).toBeGreaterThan(20);
    expect(mirror.figures(1).teu).toBe(
      departureAt(thePlan(), 1)
        .manifest()
        .reduce((teu, { box }) => teu + (box.length > 20 ? 2 : 1), 0),
    );
    expect(planFromDocument(JSON.parse(planToJson(thePlan())))).toEqual(thePlan());
    while (usePlan.getState().past.length) undo();
    expect(thePlan()).toEqual(start);
    unsubscribe();
  },
);
