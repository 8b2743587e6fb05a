import { applyPatches, enablePatches, setAutoFreeze, type Patch } from 'immer';
import { assemble, joinsPlan, keepsOpenPlan, type Assembled } from '../formats/assemble/assemble';
import type { ExportFormat, ExportOptions } from '../formats/exportList';
import { FileError, inFile } from '../formats/fileError';
import { parseJson, planFromDocument, shipFromDocument } from '../formats/json/document';
import { loadPorts, portsFor } from '../formats/ports';
import { readContent, withinCaps } from '../formats/read';
import type { InputFile, Output, Source } from '../formats/source';
import { lookingUp } from '../formats/substances/read';
import type { Choices } from '../formats/table/fields';
import { readUnattended } from '../formats/table/reader';
import { isLoadList } from '../formats/table/sheets';
import { differences, type Difference } from '../model/compare';
import { standInsAt } from '../model/forecast';
import type { SubstanceList } from '../model/substances';
import type { Plan, Ship } from '../model/types';
import { PendingList, type ListPreview } from './listPreview';
import { partsOf, type PlanParts } from './planParts';

enablePatches();
setAutoFreeze(false);

export interface OpenRequest {
  /** The open plan as JSON, with the call that the planner is at. */
  open?: { json: string; call: number };
  library: string[];
  /** The list that the browser keeps. */
  substances?: SubstanceList;
  replace?: boolean;
  newVoyage?: boolean;
  loadCall?: number;
}

export type Opened = Omit<Assembled, 'plan'> & {
  parts: PlanParts;
  /** It is the open plan with the files merged in. */
  merged: boolean;
  /** No file brought cargo, so the view can stay. */
  sameCargo: boolean;
  sameShip: boolean;
  /** The one file is a whole ship's stowage plan, as a terminal sends when she has sailed. */
  stowagePlan: boolean;
  /** Its ship came from a profile. */
  profile: boolean;
  /** A list of substances was among the files. */
  substances: SubstanceList | undefined;
};

/** The boxes of a real list take the places that were kept for them. */
async function onPreStow(before: Plan, assembled: Assembled): Promise<Assembled> {
  if (!before.calls.some((_, call) => standInsAt(before, call).length)) return assembled;
  const { takePlaces } = await import('../planning/changes/preStow');
  const { plan, notes } = takePlaces(before, assembled.plan);
  return { ...assembled, plan, notes: [...notes, ...assembled.notes] };
}

/** Reads and writes files. Between `read` and `open` it holds what it has read, while load lists are previewed. */
export class FileService {
  private sources: Source[] = [];
  private lists: PendingList[] = [];

  /** `memory` has the planner's choices for earlier load lists. */
  async read(files: InputFile[], memory: Record<string, Choices> = {}): Promise<ListPreview[]> {
    [this.sources, this.lists] = [[], []];
    for (const input of files) {
      await inFile(input.name, async () => {
        const content = await readContent(input);
        if (content.kind !== 'list') return void this.sources.push({ ...content, file: input.name });
        const { sheets } = content;
        // What is not even a table gets its error now; a table with unknown headings can still be mapped by hand.
        if (!sheets.some(({ rows }) => rows.filter((row) => row.length >= 3).length >= 2) && !isLoadList(sheets))
          await readUnattended(sheets);
        this.lists.push(new PendingList(input.name, sheets, await loadPorts(), memory));
      });
    }
    return this.lists.map((list) => list.preview());
  }

  choose(index: number, choices: Choices): ListPreview {
    const list = this.lists[index];
    inFile(list.file, () => list.choose(choices));
    return list.preview();
  }

  private allSources(): Source[] {
    const lists = this.lists.map((list) =>
      inFile(list.file, () => ({ ...withinCaps({ kind: 'cargo', list: list.cargo() }), file: list.file })),
    );
    return [...this.sources, ...lists];
  }

  async open({ open, library, substances: kept, ...options }: OpenRequest): Promise<Opened> {
    const current = open && { plan: JSON.parse(open.json) as Plan, call: open.call };
    const sources = this.allSources();
    const substances = sources.flatMap((source) => (source.kind === 'addition' && source.substances) || []).at(-1);
    const assembled = assemble(sources, {
      ...options,
      standing: kept && !substances ? [lookingUp(kept)] : [],
      open: current,
      ports: await portsFor(sources),
      library: library.map((json) => shipFromDocument(JSON.parse(json))),
    });
    [this.sources, this.lists] = [[], []];
    const merged = keepsOpenPlan(sources, options);
    const { plan, ...rest } = merged && current ? await onPreStow(current.plan, assembled) : assembled;
    return {
      ...rest,
      substances,
      parts: partsOf(plan),
      merged,
      stowagePlan: sources.length === 1 && sources[0].kind === 'cargo' && !merged && !options.newVoyage,
      sameCargo: sources.every(joinsPlan),
      sameShip: JSON.stringify(plan.ship) === JSON.stringify(current?.plan.ship),
      profile: sources.some(
        ({ kind }) => kind === 'ship' || (kind === 'booklet' && !plan.ship.estimated.includes('slots')),
      ),
    };
  }

  /** Compares a departure with the one from the same port in the files last read. */
  compare(json: string, call: number): Difference[] {
    const plan: Plan = JSON.parse(json);
    for (const { file, blocked, questions } of this.lists.map((list) => list.preview()))
      if (blocked) throw new FileError(questions[0].reason, questions[0].place, file);
    const other = assemble(this.allSources()).plan;
    return differences(
      plan,
      call,
      other,
      Math.max(
        0,
        other.calls.findIndex(({ port }) => port === plan.calls[call].port),
      ),
    );
  }

  /** An autosave is a plan document and the edits made since. */
  restore(snapshot: string, edits: Patch[][]): PlanParts {
    return partsOf(planFromDocument(applyPatches(parseJson(snapshot) as Record<string, unknown>, edits.flat())));
  }

  checkShip(json: string): Ship {
    return shipFromDocument(JSON.parse(json));
  }

  async export(json: string, format: ExportFormat, call: number, options?: ExportOptions): Promise<Output> {
    const plan: Plan = JSON.parse(json);
    const [{ exportPlan }, { findingsAt }] = await Promise.all([
      import('../formats/exports'),
      import('../planning/reports/findings'),
    ]);
    return exportPlan(format, plan, call, findingsAt(plan, call), options);
  }
}
