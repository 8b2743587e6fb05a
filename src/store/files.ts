import { create } from 'zustand';
import type { Demo } from '../demo/list';
import { EXPORTS, type ExportFormat } from '../formats/exportList';
import { planToJson, shipToJson } from '../formats/json/write';
import { checkSize, type InputFile } from '../formats/source';
import type { Mapping } from '../formats/table/fields';
import { withShip } from '../model/edits';
import { currentCall } from '../model/plan';
import { withSubstances } from '../model/substances';
import type { Plan, Ship } from '../model/types';
import { counted } from '../model/words';
import { RestartingWorker, newFileWorker } from '../worker/restartingWorker';
import type { FileService, OpenRequest, TablePreview } from '../worker/fileService';
import { planFromParts } from '../worker/planParts';
import { planner } from './autoPlan';
import { database } from './database';
import { notify, reportError, useNotices } from './notices';
import { edit, planAsJson, replacePlan, thePlan } from './plan';
import { keepSubstances, keptSubstances } from './substances';
import { mayEdit, useTask } from './task';
import { closeDialog, openDialog, prepareView, resetView, setView, theView } from './view';

export const fileService = new RestartingWorker<FileService>(newFileWorker);

/** The load lists that wait for the planner's word, and whether other files came with them. */
export const useImport = create<{ previews: TablePreview[]; names: string[] }>(() => ({ previews: [], names: [] }));

const MOST_NOTES = 12;
const MOST_NAMES = 4;

async function busy(label: string, work: () => Promise<void>): Promise<void> {
  useTask.setState({ running: { label } });
  await work().catch(reportError);
  useTask.setState({ running: undefined });
}

async function readAll(files: readonly File[]): Promise<TablePreview[]> {
  for (const { name, size } of files) checkSize(name, size);
  const inputs = await Promise.all(
    files.map(async (file): Promise<InputFile> => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  return fileService.ask((service) => service.read(inputs));
}

export function show(label: string, plan: Plan): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ action, tone }) => action && tone === 'error') }));
  useTask.setState({ result: undefined, resultFor: undefined });
  replacePlan(label, plan);
  resetView();
}

export function changeShip(label: string, ship: Ship): void {
  const next = withShip(thePlan(), ship);
  edit(label, (plan) => Object.assign(plan, next));
}

export async function estimateHydrostatics(): Promise<void> {
  if (mayEdit())
    await busy('Estimating', async () =>
      changeShip('Estimate hydrostatics', await planner.ask((service) => service.estimate(thePlan().ship))),
    );
}

/** Without storage there is no library; the autosave has said so already. */
export const libraryShips = (): Promise<string[]> =>
  database()
    .then((db) => db.getAll('ships'))
    .catch(() => []);
export const keepInLibrary = async (ship: Ship): Promise<unknown> =>
  (await database()).put('ships', shipToJson(ship), ship.name);

async function open(options: Pick<OpenRequest, 'replace' | 'newVoyage' | 'loadCall'>): Promise<void> {
  const { names } = useImport.getState();
  const request = {
    ...options,
    open: { json: planAsJson(), call: theView().call },
    library: await libraryShips(),
    substances: await keptSubstances(),
  };
  const { parts, notes, rotationProposed, merged, sameCargo, sameShip, profile, substances } = await fileService.ask(
    (service) => service.open(request),
  );
  const plan = await planFromParts(parts);
  const opened = names.length > MOST_NAMES ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
  const label = `Open ${opened}`;
  if (merged) {
    edit(label, (draft) => Object.assign(draft, plan, sameShip && { ship: thePlan().ship }));
    if (!sameCargo) resetView();
  } else {
    await prepareView(plan, currentCall(plan));
    show(label, plan);
  }
  if (profile) await keepInLibrary(plan.ship).catch(reportError);
  if (substances) await keepSubstances(substances).catch(reportError);
  const details = [
    ...(substances
      ? [
          `This list of ${counted(Object.keys(substances.entries).length, 'UN number')} now applies to all that you open.`,
        ]
      : []),
    ...(rotationProposed
      ? [`The rotation is proposed from the stowage: ${plan.calls.map(({ port }) => port).join(', ')}.`]
      : []),
    ...notes.slice(0, MOST_NOTES),
    ...(notes.length > MOST_NOTES ? [`And ${notes.length - MOST_NOTES} more notes.`] : []),
  ];
  const action = rotationProposed
    ? { label: 'Check the rotation', run: (): void => openDialog('rotation') }
    : undefined;
  notify(
    notes.length ? 'warning' : 'info',
    `Opened ${opened}${sameCargo ? '' : `: ${counted(Object.keys(plan.boxes).length, 'box')} in the plan`}`,
    { details, action },
  );
}

/** Load lists are previewed first; everything else opens at once. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (!files.length || !mayEdit()) return;
  await busy('Opening', async () => {
    const previews = await readAll(files);
    useImport.setState({ previews, names: files.map(({ name }) => name) });
    if (previews.length) openDialog('import');
    else await open({});
  });
}

export async function remap(index: number, change: Partial<Mapping>): Promise<void> {
  const preview = await fileService.ask((service) => service.remap(index, change));
  useImport.setState(({ previews }) => ({ previews: previews.with(index, preview) }));
}

export function finishImport(options: Parameters<typeof open>[0]): Promise<void> {
  closeDialog();
  return busy('Opening', () => open(options));
}

export async function openDemo({ id, title }: Demo): Promise<void> {
  await busy('Opening', async () => {
    const response = await fetch(`demo/${id}.json`);
    if (!response.ok) throw new Error(`The demo "${title}" could not be loaded (${response.status})`);
    const { format: _format, version: _version, ...plan } = await response.json();
    const substances = await keptSubstances();
    show(`Open ${title}`, substances ? withSubstances(plan, substances) : plan);
  });
}

export async function compareWith(files: readonly File[]): Promise<void> {
  if (!files.length || !mayEdit()) return;
  await busy('Comparing', async () => {
    await readAll(files);
    const differences = await fileService.ask((service) => service.compare(planAsJson(), theView().call));
    setView({ comparison: { name: files[0].name, differences }, phase: 'departure', right: 'changes', page: 'all' });
  });
}

export function pickFiles(then: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => then([...input.files!]));
  input.click();
}

export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}

export const fileName = (parts: (string | false)[], ending: string): string =>
  `${
    parts
      .filter(Boolean)
      .join(' ')
      .replace(/[^\p{L}\d]+/gu, '-')
      .slice(0, 100) || 'bayplan'
  }.${ending}`;

/** Needs no worker and no rendering, so it works when nothing else does. */
export function exportPlanJson(): void {
  const plan = thePlan();
  download(fileName([plan.ship.name, plan.voyage], 'json'), planToJson(plan));
}

export async function exportAs(format: ExportFormat): Promise<void> {
  if (format === 'json') return exportPlanJson();
  const { ship, voyage, calls } = thePlan();
  const { call } = theView();
  const {
    bytes,
    losses,
    warnings = [],
  } = await fileService.ask((service) => service.export(planAsJson(), format, call));
  const name = fileName(
    [
      ship.name,
      ...(format === 'ship' ? [] : [voyage, calls[call].port]),
      format !== 'pdf' && format !== 'xlsx' && format,
    ],
    EXPORTS[format].ending,
  );
  download(name, bytes);
  notify(warnings.length ? 'warning' : 'info', `Exported ${name}`, { details: [...warnings, ...losses] });
}
