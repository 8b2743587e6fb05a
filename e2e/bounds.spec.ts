import { planOf } from '../test/helpers/plans';
import { tinyShip } from '../test/helpers/tinyShips';
import { test } from './editor';

test("sets Auto-plan's restows against the fewest that any plan can have", async ({ editor }) => {
  const trips = [
    { load: 0, discharge: 2 },
    { load: 1, discharge: 3 },
  ];
  await editor.openPlan(planOf(trips, tinyShip([{ tiers: 3 }])));
  await editor.hurry();
  await editor.press('Auto-plan A');
  await editor.planned();
  await editor.sees(
    'From A on: no restows so far, with 1 load of later calls not placed; no plan that loads everything can have fewer than 1.',
  );
});
