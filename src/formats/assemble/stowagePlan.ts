import { keyMaker } from '../../model/box';
import { covering } from '../../model/stackContents';
import { newPlan, withCall } from '../../model/plan';
import { Stowage } from '../../model/stowage';
import { departureAt } from '../../model/timeline';
import type { Box, Plan, Ship } from '../../model/types';
import type { Ports } from '../ports';
import { withInferredCovers } from '../profile/covers';
import { hasTypicalHatches } from '../profile/geometry';
import type { CargoList } from '../source';
import { bundled } from './bundles';
import { dischargeOrder } from './dischargeOrder';
import { blockLostSlots } from './mergeList';
import { takeHeader } from './messages';
import { dischargeCall, podOf, UNKNOWN_PORT } from './rotation';

/** A box from this port that lies under older cargo came on board at an earlier visit, or was restowed under it. */
function buriedLoads(ship: Ship, stow: readonly { box: Box; to: string }[]): Box[] {
  return Stowage.empty(ship)
    .with(stow)
    .byStack.flatMap((contents) => {
      if (contents.length > 60 || contents.every(({ box }) => box.load === 0)) return [];
      return contents.filter(
        (stowed) =>
          stowed.box.load === 0 && covering(contents, (other) => other === stowed).some(({ box }) => box.load === null),
      );
    })
    .map(({ box }) => box);
}

/** Covers that are only typical ones give way to those that her first departure shows. */
export const withCoversFromStow = (plan: Plan): Plan =>
  hasTypicalHatches(plan.ship) ? { ...plan, ship: withInferredCovers(departureAt(plan, 0)) } : plan;

/** A BAPLIE is the departure from its port: that is the first call, and the boxes from there are its loads. */
export function planFromStowage(list: CargoList, ship: Ship, rotation?: readonly string[], ports?: Ports): Plan {
  const entries = bundled(list.entries.filter(({ position }) => position));
  const port = list.port ?? rotation?.[0] ?? 'START';
  const onward =
    rotation?.slice(rotation[0] === port ? 1 : 0) ??
    dischargeOrder(entries, ship, { port, nextPort: list.nextPort }, ports);
  const plan = newPlan(ship, [port, ...onward], list.voyage);
  plan.calls[0].received = true;
  const keyFor = keyMaker();
  const stow = entries
    .toSorted((a, b) => Number(podOf(a) === UNKNOWN_PORT) - Number(podOf(b) === UNKNOWN_PORT))
    .map((entry) => {
      const { cargo, pol, bundle } = entry;
      const here = pol === port;
      const box: Box = {
        key: keyFor(cargo.number),
        ...cargo,
        load: here ? 0 : null,
        discharge: dischargeCall(plan, 0, podOf(entry)),
        ...(!here && pol && { origin: pol }),
        ...(bundle && { bundle }),
      };
      plan.boxes[box.key] = box;
      return { box, to: entry.position! };
    });
  for (const box of buriedLoads(ship, stow)) Object.assign(box, { load: null, origin: port });
  for (const { box, to } of stow) (box.load === null ? plan.arrival.stow : plan.calls[0].moves)[box.key] = to;
  blockLostSlots(plan, list);
  takeHeader(plan, 0, list);
  const holdsWorked = departureAt(plan, 0).byStack.flatMap((contents, stack) =>
    ship.stacks[stack].deck ? [] : (contents.find(({ box }) => box.load === 0)?.slot.code ?? []),
  );
  return withCoversFromStow(withCall(plan, 0, { holdsWorked }));
}
