import { keyMaker } from './box';
import { editable, removeBoxes, setDischarge } from './edits';
import { groupBy } from './math';
import { dischargePortOf, loadPortOf, newCall } from './plan';
import type { Stray } from './stowage';
import { afterDischarge, departureAt } from './timeline';
import type { Box, Plan } from './types';
import { counted } from './words';

/** The call of the plan that a stowage plan from this port closes: of two visits, the one that shares most boxes with it. */
export function callSailed(plan: Plan, final: Plan): number | undefined {
  const numbers = new Set(Object.values(final.boxes).map(({ number }) => number));
  const shared = (call: number): number =>
    departureAt(plan, call)
      .manifest()
      .filter(({ box }) => box.number && numbers.has(box.number)).length;
  const visits = [...plan.calls.keys()].filter(
    (call) => plan.calls[call].port === final.calls[0].port && call < plan.calls.length - 1,
  );
  return visits.toSorted((a, b) => shared(b) - shared(a))[0];
}

/** The plan's own box for each of the final plan's: by number, or the one without a number in the same slot. */
function matches(plan: Plan, call: number, sailed: readonly Stray[]): Map<Box, Box> {
  const planned = departureAt(plan, call);
  const candidates = Object.values(plan.boxes)
    .filter(({ load, discharge }) => (load ?? 0) <= call && discharge >= call)
    .sort((a, b) => b.discharge - a.discharge);
  const known = groupBy(candidates, ({ key, number }) => number ?? `slot ${planned.positionOf(key)}`);
  return new Map(
    sailed.flatMap(({ box, code }) => {
      const own = known.get(box.number ?? '')?.shift() ?? known.get(`slot ${code}`)?.shift();
      return own ? [[box, own] as const] : [];
    }),
  );
}

/** Makes the departure from a call what the terminal's final stowage plan says. Later calls keep their moves. */
export function rollOn(before: Plan, call: number, final: Plan): { plan: Plan; notes: string[] } {
  const sailed = departureAt(final, 0).manifest();
  const own = matches(before, call, sailed);
  const aboard = new Set([...own.values()].map(({ key }) => key));
  const plan = editable(before);
  const missing = Object.values(before.boxes).filter(
    ({ key, load, discharge }) => (load ?? 0) <= call && discharge > call && !aboard.has(key),
  );
  const [shortShipped, landed] = [
    missing.filter(({ load }) => load === call),
    missing.filter(({ load }) => load !== call),
  ];
  removeBoxes(
    plan,
    shortShipped.map(({ key }) => key),
  );
  for (const { key } of landed) setDischarge(plan, key, call);

  const dischargeAt = (port: string, planned = -1): number => {
    if (planned > call && plan.calls[planned].port === port) return planned;
    const next = plan.calls.findIndex((other, at) => at > call && other.port === port);
    if (next >= 0) return next;
    for (const { calls } of plan.versions ?? []) calls.push(newCall(port));
    return plan.calls.push(newCall(port)) - 1;
  };
  const keyFor = keyMaker(Object.keys(plan.boxes));
  const slots = sailed.map(({ box, code }) => {
    const old = own.get(box);
    const key = old?.key ?? keyFor(box.number);
    const { origin: _origin, ...cargo } = box;
    // A BAPLIE leaves out much that the load list said, so what it does not mention stays.
    const said = old?.number ? old : undefined;
    plan.boxes[key] = {
      ...said,
      ...cargo,
      weight: box.weight ?? said?.weight ?? null,
      key,
      load: old ? old.load : call,
    };
    if (!old && call === 0 && box.load === null) {
      Object.assign(plan.boxes[key], { load: null, origin: loadPortOf(final, box) });
      plan.arrival.stow[key] = code;
    }
    setDischarge(plan, key, dischargeAt(dischargePortOf(final, box), old?.discharge));
    return [key, code] as const;
  });

  const staying = afterDischarge(editable(plan), call);
  const { leftAshore: _leftAshore, proof: _proof, unlocked: _unlocked, ...rest } = plan.calls[call];
  const moves = Object.fromEntries(slots.filter(([key, code]) => staying.positionOf(key) !== code));
  plan.calls[call] = { ...rest, moves, received: true };
  const notes = [
    shortShipped.length && `${counted(shortShipped.length, 'load')} did not sail, and will leave the plan.`,
    landed.length && `${counted(landed.length, 'box')} that should have stayed on board will count as discharged here.`,
    sailed.length > own.size && `${counted(sailed.length - own.size, 'box')} sailed that the plan did not have.`,
    plan.calls.length > before.calls.length &&
      `The rotation gains ${plan.calls
        .slice(before.calls.length)
        .map(({ port }) => port)
        .join(', ')} at its end.`,
  ];
  return { plan, notes: notes.filter((note) => typeof note === 'string') };
}
