import { reorderCalls, withShip } from '../../model/edits';
import { unique } from '../../model/math';
import { callForLoads, newPlan } from '../../model/plan';
import type { Plan, Ship } from '../../model/types';
import { isSameVessel, withIds } from '../edifact/vessel';
import { FileError, inFile } from '../fileError';
import type { Ports } from '../ports';
import { inferShip } from '../profile/infer';
import { summarise, type Addition, type CargoList, type Source } from '../source';
import { bookletToCarry, withBookletFiles } from './booklet';
import { mergeList } from './mergeList';
import { inOrderOfEffect } from './messages';
import { loadPortOrder, podOf, UNKNOWN_PORT } from './rotation';
import { shipChangeOf, type ShipChange } from './shipChange';
import { planFromStowage, withCoversFromStow } from './stowagePlan';

export interface AssembleOptions {
  /** The plan that is open, and the call that the planner is at. */
  open?: { plan: Plan; call: number };
  /** Ships that a stowage plan may be for. */
  library?: readonly Ship[];
  rotation?: readonly string[];
  /** Where the ports lie. Without it, a rotation is proposed from the stowage alone. */
  ports?: Ports;
  /** A load list replaces the loads of its calls, or with `newVoyage` all cargo. */
  replace?: boolean;
  newVoyage?: boolean;
  /** The call of the open plan that takes boxes without a load port. */
  loadCall?: number;
  /** What every plan and list gets when it is opened, before the additions among the files. */
  standing?: readonly Addition[];
}

export interface Assembled {
  plan: Plan;
  notes: string[];
  /** The rotation was worked out from a stowage, and is worth a look. */
  rotationProposed: boolean;
  /** `plan` has the open cargo on the ship of a profile, and the planner must be asked. `empty` is that ship alone. */
  shipChange?: ShipChange & { empty: Plan };
}

type Of<Kind> = Extract<Source, { kind: Kind }>;

const hasCargo = (plan: Plan): boolean => Object.keys(plan.boxes).length > 0;

function atMostOne<T extends Source>(sources: T[], what: string): T | undefined {
  if (sources.length > 1)
    throw new FileError(
      `it is a second ${what}, beside ${sources[0].file}; open one at a time`,
      undefined,
      sources[1].file,
    );
  return sources[0];
}

const isSameShip = ({ vessel }: CargoList, ship: Ship): boolean => vessel !== undefined && isSameVessel(vessel, ship);

/** The rest of the open plan's rotation, if a stowage plan of the same ship lies on it. */
function knownRotation(list: CargoList, open: Plan | undefined): string[] | undefined {
  const ports = open && isSameShip(list, open.ship) ? open.calls.map(({ port }) => port) : [];
  const onward = ports.slice(ports.indexOf(list.port ?? ''));
  const fits = onward[0] === list.port && list.entries.every((entry) => onward.includes(podOf(entry), 1));
  return ports.length && fits ? onward : undefined;
}

/** A rotation may leave out the port that a stowage plan came from. */
const rotationStart = ({ calls: [first] }: Plan, rotation: readonly string[] | undefined): number =>
  first.received && rotation?.[0] !== first.port ? 1 : 0;

function inRotation(saved: Plan, rotation: readonly string[] | undefined): Plan {
  if (!rotation) return saved;
  const plan = structuredClone(saved);
  reorderCalls(plan, rotation, rotationStart(plan, rotation));
  return plan;
}

function checkRotation(plan: Plan, rotation: readonly string[] | undefined, file: string): void {
  const extra =
    rotation &&
    plan.calls
      .slice(rotationStart(plan, rotation))
      .map(({ port }) => port)
      .filter((port) => port !== UNKNOWN_PORT);
  const given = rotation ?? [];
  if (extra && extra.join() !== given.join()) {
    const missing = unique(extra.filter((port) => !given.includes(port)));
    const reason = missing.length
      ? `the rotation lacks ${missing.join(', ')}`
      : `the cargo does not fit the rotation ${given.join(', ')}; it needs ${extra.join(', ')}`;
    throw new FileError(reason, undefined, file);
  }
}

/** A profile by itself takes the place of the open plan's ship, under her cargo. */
const swapsShip = (sources: readonly Source[], { open }: AssembleOptions): boolean =>
  open !== undefined && hasCargo(open.plan) && sources.length === 1 && sources[0].kind === 'ship';

/** Makes one plan of any mix of a ship, a plan or arrival stowage, and load lists. */
function assembleCargo(sources: readonly Source[], options: AssembleOptions): Assembled {
  const { open, rotation } = options;
  const profile = atMostOne(
    sources.filter((source): source is Of<'ship'> => source.kind === 'ship'),
    'ship',
  );
  const start = atMostOne(
    sources.filter(
      ({ kind, ...rest }) => kind === 'plan' || kind === 'call' || ('list' in rest && rest.list.wholeShip),
    ),
    'plan',
  );
  const cargo = sources.filter((source): source is Of<'cargo'> => source.kind === 'cargo');
  const lists = cargo.filter((source) => source !== start);
  const entries = cargo.flatMap(({ list }) => list.entries);
  const waitingShip = open?.plan.ship.stacks.length && !hasCargo(open.plan) ? open.plan.ship : undefined;
  const profiled = open && !open.plan.ship.estimated.includes('slots') ? [open.plan.ship] : [];
  const notes = cargo.flatMap(({ file, list }) => {
    const lost = summarise(
      list.entries.filter(({ pod, action }) => !pod && !action),
      `no discharge port, kept on board until a last call named ${UNKNOWN_PORT}`,
    );
    return [...list.warnings, ...lost].map((warning) => `${file}: ${warning}`);
  });
  notes.push(...(profile?.warnings ?? []).map((warning) => `${profile!.file}: ${warning}`));
  const shipFor = (list: CargoList): Ship =>
    withIds(
      profile?.ship ??
        waitingShip ??
        [...profiled, ...(options.library ?? [])].find((ship) => isSameShip(list, ship)) ??
        inferShip({ ...list, entries }),
      list.vessel,
    );

  const known = start?.kind === 'cargo' ? knownRotation(start.list, open?.plan) : undefined;

  function startingPlan(): Plan {
    if (start?.kind === 'plan')
      return inRotation(profile ? withShip(start.plan, withIds(profile.ship, start.plan.ship)) : start.plan, rotation);
    if (start?.kind === 'cargo')
      return planFromStowage(start.list, shipFor(start.list), rotation ?? known, options.ports);
    if (start?.kind === 'call') {
      const ship = profile?.ship ?? open?.plan.ship;
      if (!ship?.numbering) throw new FileError('this port call needs its vessel file; open the two together');
      return start.onShip(ship);
    }
    if (open && swapsShip(sources, options))
      return withCoversFromStow(withShip(open.plan, withIds(profile!.ship, open.plan.ship)));
    if (open && !profile && !options.newVoyage && (hasCargo(open.plan) || open.plan.calls.length > 1)) return open.plan;
    const ship = profile?.ship ?? open?.plan.ship ?? shipFor(lists[0].list);
    const ports =
      rotation ?? unique([...loadPortOrder(entries), ...(entries.every(({ pol }) => pol) ? [] : ['START'])]);
    const plan = newPlan({ ...ship, tanks: [] }, ports.length ? ports : ['START'], lists[0]?.list.voyage);
    return withShip(plan, ship);
  }

  let plan = inFile(start?.file ?? sources[0].file, startingPlan);
  const rest = start?.kind === 'cargo' ? start.list.entries.filter(({ position }) => !position) : [];
  if (rest.length) lists.unshift({ kind: 'cargo', file: start!.file, list: { entries: rest, warnings: [] } });
  const call = plan === open?.plan ? (options.loadCall ?? callForLoads(plan, open.call)) : callForLoads(plan, 0);
  for (const { file, list } of lists) {
    const merged = inFile(file, () => mergeList(plan, list, { call, replace: options.replace }));
    plan = merged.plan;
    notes.push(...merged.notes.map((note) => `${file}: ${note}`));
  }
  checkRotation(plan, rotation, (lists[0] ?? sources[0]).file);
  for (const { file, list } of cargo)
    if (list.vessel?.name && !isSameShip(list, plan.ship))
      notes.unshift(`${file}: it is for ${list.vessel.name}, and was put on ${plan.ship.name}`);
  return {
    plan,
    notes,
    rotationProposed: start?.kind === 'cargo' && !rotation && !known && unique(entries.map(podOf)).length > 1,
  };
}

/** Such a file brings no ship and no cargo of its own. */
export const joinsPlan = ({ kind }: Source): boolean => kind === 'addition' || kind === 'booklet';

/** Makes one plan of any mix of files. */
export function assemble(sources: readonly Source[], options: AssembleOptions = {}): Assembled {
  const { open, standing = [] } = options;
  const own = inOrderOfEffect(sources).filter((source) => !joinsPlan(source));
  if (!own.length && !open)
    throw new FileError('it adds to a plan; open it together with a ship or a plan', undefined, sources[0].file);
  const assembled = own.length ? assembleCargo(own, options) : { plan: open!.plan, notes: [], rotationProposed: false };
  const call = keepsOpenPlan(sources, options) ? (open?.call ?? 0) : 0;
  const add = ({ applyTo }: Addition, prefix: string): void => {
    const { plan, notes } = applyTo(assembled.plan, call);
    assembled.plan = plan;
    assembled.notes.push(...notes.map((note) => prefix + note));
  };
  const booklets = sources.filter((source) => source.kind === 'booklet');
  const carried = open && bookletToCarry(open.plan, assembled.plan);
  if (booklets.length || carried) add({ applyTo: (plan) => withBookletFiles(plan, booklets, carried) }, '');
  for (const addition of standing) add(addition, '');
  for (const source of sources)
    if (source.kind === 'addition') inFile(source.file, () => add(source, `${source.file}: `));
  const change = swapsShip(own, options) && shipChangeOf(open!.plan, assembled.plan.ship);
  const alone = (): Plan => assemble(sources.filter(({ kind }) => kind !== 'addition')).plan;
  return change ? { ...assembled, shipChange: { ...change, empty: alone() } } : assembled;
}

/** The files change the open plan, and do not take its place. */
export const keepsOpenPlan = (sources: readonly Source[], { newVoyage }: AssembleOptions): boolean =>
  !newVoyage &&
  inOrderOfEffect(sources).every((source) => joinsPlan(source) || (source.kind === 'cargo' && !source.list.wholeShip));
