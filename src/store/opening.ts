import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { Demo } from '../demo/list';
import { checkSize, type InputFile } from '../formats/source';
import type { Choices } from '../formats/table/fields';
import { currentCall } from '../model/plan';
import { lockedCallAltered } from '../model/sailedChanges';
import { withSubstances } from '../model/substances';
import type { Plan } from '../model/types';
import { counted } from '../model/words';
import type { FileService, OpenRequest } from '../worker/fileService';
import type { ListPreview } from '../worker/listPreview';
import { planFromParts } from '../worker/planParts';
import { fileService } from './fileWorker';
import { rememberChoices, rememberedChoices } from './listMemory';
import { notify, reportError, useNotices } from './notices';
import { edit, planAsJson, record, replacePlan, thePlan } from './plan';
import { callToRollOn, offerRollOn } from './rollOn';
import { askAboutShip } from './shipChange';
import { keepInLibrary, libraryShips } from './ships';
import { keepSubstances, keptSubstances } from './substances';
import { busy, mayEdit, notifyStopped, useTask } from './task';
import { closeDialog, openDialog, prepareView, resetView, setView, theView } from './view';

type ImportOptions = Pick<OpenRequest, 'replace' | 'newVoyage' | 'loadCall'>;

/** The load lists that wait for the planner's word, and whether other files came with them. */
export const useImport = create<{ previews: ListPreview[]; names: string[] }>(() => ({ previews: [], names: [] }));

/** Further work, which needs the plan open to edits again. */
type NextStep = () => Promise<void>;

const MOST_NOTES = 12;
const MOST_NAMES = 4;

/** The worker may be caught in a damaged file and hear nothing, so to stop it is to end it. */
async function stoppable(label: string, work: (signal: AbortSignal) => Promise<NextStep | void>): Promise<void> {
  let next: NextStep | void = undefined;
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
    fileService.kill();
  };
  const stopped = (error: unknown): void => {
    if (!controller.signal.aborted) throw error;
    notifyStopped(label);
  };
  await busy(label, async () => void (next = await work(controller.signal).catch(stopped)), stop);
  await (next as NextStep | void)?.();
}

function askFiles<T>(signal: AbortSignal, question: (service: Remote<FileService>) => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  return fileService.ask(question);
}

async function readAll(files: readonly File[], signal: AbortSignal): Promise<ListPreview[]> {
  for (const { name, size } of files) checkSize(name, size);
  const inputs = await Promise.all(
    files.map(async (file): Promise<InputFile> => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  return askFiles(signal, (service) => service.read(inputs, rememberedChoices()));
}

export function show(label: string, plan: Plan): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ action, tone }) => action && tone === 'error') }));
  useTask.setState({ result: undefined, resultFor: undefined });
  replacePlan(label, plan);
  resetView();
}

async function open(options: ImportOptions, signal: AbortSignal): Promise<NextStep | void> {
  const { names, previews } = useImport.getState();
  const request = {
    ...options,
    open: { json: planAsJson(), call: theView().call },
    library: await libraryShips(),
    substances: await keptSubstances(),
  };
  const { parts, notes, rotationProposed, merged, sameCargo, sameShip, profile, substances, shipChange, stowagePlan } =
    await askFiles(signal, (service) => service.open(request));
  const assembled = await planFromParts(parts);
  signal.throwIfAborted();
  const plan = shipChange ? await askAboutShip(shipChange, assembled) : assembled;
  if (!plan) return;
  const opened = names.length > MOST_NAMES ? `${names[0]} and ${names.length - 1} more files` : names.join(', ');
  const label = `Open ${opened}`;
  const sailed = stowagePlan ? callToRollOn(plan) : undefined;
  if (sailed !== undefined) return () => offerRollOn(plan, sailed, notes, () => show(label, plan));
  if (merged) {
    const next = { ...plan, ...(sameShip && { ship: thePlan().ship }) };
    const corrected = !shipChange && thePlan().calls[lockedCallAltered(thePlan(), next) ?? -1]?.port;
    // A load list is an intention, and yields to the lock. A message from the ship or the terminal may correct what sailed.
    const onlyLists = previews.length === names.length;
    if (!(onlyLists ? edit : record)(label, (draft) => Object.assign(draft, next))) return;
    if (corrected) notes.unshift(`This corrects the departure from ${corrected}, which has sailed.`);
    if (!sameCargo) resetView();
  } else {
    await prepareView(plan, currentCall(plan));
    signal.throwIfAborted();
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
  await stoppable('Opening', async (signal) => {
    const previews = await readAll(files, signal);
    useImport.setState({ previews, names: files.map(({ name }) => name) });
    return previews.length ? openDialog('import') : open({}, signal);
  });
}

export async function chooseForList(index: number, choices: Choices): Promise<void> {
  const shown = (): ListPreview => useImport.getState().previews[index];
  const put = (preview: ListPreview): void =>
    useImport.setState(({ previews }) => ({ previews: previews.with(index, preview) }));
  // The next choice builds on this one, and may be made before the list has been read again.
  put({ ...shown(), choices });
  const preview = await fileService.ask((service) => service.choose(index, choices));
  if (shown()?.choices === choices) put(preview);
}

export function finishImport(options: ImportOptions): Promise<void> {
  closeDialog();
  for (const { signature, choices } of useImport.getState().previews) rememberChoices(signature, choices);
  return stoppable('Opening', (signal) => open(options, signal));
}

export async function openDemo({ id, title }: Demo): Promise<void> {
  await stoppable('Opening', async (signal) => {
    const response = await fetch(`demo/${id}.json`, { signal });
    if (!response.ok) throw new Error(`The demo "${title}" could not be loaded (${response.status})`);
    const { format: _format, version: _version, ...plan } = await response.json();
    const substances = await keptSubstances();
    show(`Open ${title}`, substances ? withSubstances(plan, substances) : plan);
  });
}

export async function compareWith(files: readonly File[]): Promise<void> {
  if (!files.length || !mayEdit()) return;
  await stoppable('Comparing', async (signal) => {
    await readAll(files, signal);
    const differences = await askFiles(signal, (service) => service.compare(planAsJson(), theView().call));
    setView({ comparison: { name: files[0].name, differences }, phase: 'departure', right: 'changes', page: 'all' });
  });
}
