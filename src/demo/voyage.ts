import { teuOf } from '../model/box';
import { withShip } from '../model/edits';
import { range } from '../model/math';
import { departures, loadsAt, newPlan } from '../model/plan';
import { Random } from '../model/random';
import { capacityTeu } from '../model/slots';
import { departureAt, tanksAt } from '../model/timeline';
import type { Box, Plan } from '../model/types';
import { planCall } from '../planning/run/autoPlan';
import { DEFAULT_OPTIONS } from '../planning/run/options';
import { UNATTENDED } from '../planning/run/planner';
import { withAimedBallast } from '../stability/ballast/ballast';
import { fillYard, MIXES, randomBox } from './cargo';
import type { Demo } from './list';
import { withSchedule } from './schedule';
import { designShip } from '../stability/design/ship';

/** The arrival stow is planned at every build, so it gets few moves. Its pattern gets those of several calls, for the rest depends on it. */
const MOVES_PER_BOX = 300;
const MOST_MOVES = 600_000;
const PATTERN_CALLS = 5;

/** The voyage from its origin, with nothing stowed. The last call takes whatever the others leave. */
export function bookings(demo: Demo, seed: number): Plan {
  const random = new Random(seed);
  const ship = designShip(demo.design);
  const calls = [[...demo.origin, 0] as const, ...demo.calls];
  const plan = withShip(
    newPlan(
      { ...ship, tanks: [] },
      calls.map(([port]) => port),
      demo.voyage,
    ),
    ship,
  );
  let aboard: Box[] = [];
  let serial = 0;
  calls.forEach(([, loads, discharges], call) => {
    // Boxes that have been on board longer are the likelier to leave.
    const order = aboard
      .map((box) => ({ box, turn: random.next() / (call - box.load!) }))
      .sort((a, b) => a.turn - b.turn);
    for (const { box } of order.splice(0, discharges)) box.discharge = call;
    const loaded = range(loads).map(() => randomBox(random, serial++, call, calls.length - 1));
    for (const box of loaded) plan.boxes[box.key] = box;
    aboard = [...order.map(({ box }) => box), ...loaded];
  });
  for (const { share, from, to, mix } of demo.trades ?? []) {
    const draw = (weights: Record<number, number>): number =>
      Number(Object.keys(weights)[random.weighted(Object.values(weights))]);
    for (let teu = share * capacityTeu(ship); teu > 0;) {
      const [load, discharge] = [draw(from), draw(to)];
      const box = randomBox(random, serial++, load, discharge, MIXES[mix]);
      plan.boxes[box.key] = box;
      teu -= teuOf(box);
    }
  }
  for (let call = 1; call < calls.length; call++) fillYard(loadsAt(plan, call));
  return demo.miles?.length === demo.calls.length ? withSchedule(plan, demo.miles) : plan;
}

/** A demo as the planner meets it: the origin's cargo stowed by Auto-plan, and the first call's load list waiting. */
export async function demoPlan(demo: Demo, seed = 1): Promise<Plan> {
  const booked = bookings(demo, seed);
  const options = {
    ...DEFAULT_OPTIONS,
    seed,
    iterations: Math.min(MOST_MOVES, MOVES_PER_BOX * loadsAt(booked, 0).length),
  };
  const { plan } = await planCall(booked, 0, options, { ...UNATTENDED, voyage: { calls: PATTERN_CALLS } });
  const stow = Object.fromEntries(
    departureAt(plan, 0)
      .manifest()
      .map(({ box, code }) => [box.key, code]),
  );
  const shifted = (box: Box): Box => ({
    ...box,
    discharge: box.discharge - 1,
    ...(box.load ? { load: box.load - 1 } : { load: null, origin: demo.origin[0] }),
  });
  const boxes = Object.values(plan.boxes).filter((box) => box.load || box.key in stow);
  const waiting = {
    ...plan,
    boxes: Object.fromEntries(boxes.map((box) => [box.key, shifted(box)])),
    arrival: { stow, tanks: tanksAt(plan, 1, 'arrival') },
    calls: plan.calls.slice(1).map(({ leg, ...call }, index) => (index && leg ? { ...call, leg } : call)),
  };
  // The crew keep her within her limits during discharge, so the demo opens without a fault.
  return departures(waiting).reduce((ballasted, call) => withAimedBallast(ballasted, call), waiting);
}
