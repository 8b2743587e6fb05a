import { expect, it } from 'vitest';
import { withCall } from '../../src/model/plan';
import { Random } from '../../src/model/random';
import { departureAt } from '../../src/model/timeline';
import { feeder } from '../helpers/plans';

it('a departure that was kept up edit by edit is the one worked out afresh', async () => {
  const random = new Random(1);
  let plan = await feeder();
  const slots = Object.values(plan.arrival.stow);
  const keys = Object.keys(plan.boxes).filter((_, index) => index % 25 === 0);
  const positions = (of) =>
    Object.fromEntries(
      departureAt(of, 0)
        .manifest()
        .map(({ box, code }) => [box.key, code]),
    );
  for (let edit = 0; edit < 300; edit++) {
    const key = keys[random.below(keys.length)];
    const { [key]: _was, ...moves } = plan.calls[0].moves;
    plan = withCall(plan, 0, { moves: edit % 3 ? { ...moves, [key]: slots[random.below(slots.length)] } : moves });
    departureAt(plan, 0);
  }
  expect(positions(plan)).toEqual(positions(structuredClone(plan)));
});
