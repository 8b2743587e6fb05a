import { applyPatches, enablePatches, setAutoFreeze, type Patch } from 'immer';
import { assemble, joinsPlan, keepsOpenPlan, type Assembled } from '../formats/assemble/assemble';
import type { ExportFormat } from '../formats/exportList';
import { inFile } from '../formats/fileError';
import { parseJson, planFromDocument, shipFromDocument } from '../formats/json/document';
import { readKnownTables, recognise, tableReader } from '../formats/read';
import type { Entry, InputFile, Output, Source } from '../formats/source';
import { lookingUp } from '../formats/substances/read';
import type { Mapping } from '../formats/table/fields';
import { sheetsOf, type Sheet } from '../formats/table/grid';
import { guessMapping, mappingFor, openQuestion, textOf } from '../formats/table/mapping';
import { readUnattended } from '../formats/table/reader';
import { readRows } from '../formats/table/rows';
import { massOf } from '../model/box';
import { differences, type Difference } from '../model/compare';
import { groupBy, sum } from '../model/math';
import type { SubstanceList } from '../model/substances';
import type { Box, Plan, Ship } from '../model/types';
import { partsOf, type PlanParts } from './planParts';

enablePatches();
setAutoFreeze(false);

/** A load list as it will be read, for the planner to correct. */
export interface TablePreview {
  file: string;
  sheetNames: string[];
  mapping: Mapping;
  /** The first rows of the sheet, as far as a few past the headings. */
  rows: string[][];
  question: string | undefined;
  problems: string[];
  problemCount: number;
  warnings: string[];
  boxes: number;
  tonnes: number;
  /** Load port, if the list names it, with its count of boxes. */
  loadPorts: [string | undefined, number][];
}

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
  /** Its ship came from a profile. */
  profile: boolean;
  /** A list of substances was among the files. */
  substances: SubstanceList | undefined;
};

interface Table {
  file: string;
  sheets: Sheet[];
  mapping: Mapping;
}

const ROWS_PREVIEWED = 8;
const PROBLEMS_LISTED = 50;

/** Reads and writes files. Between `read` and `open` it holds what it has read, while load lists are previewed. */
export class FileService {
  private sources: Source[] = [];
  private tables: Table[] = [];

  async read(files: InputFile[]): Promise<TablePreview[]> {
    [this.sources, this.tables] = [[], []];
    for (const input of files) {
      await inFile(input.name, async () => {
        const { file, reader } = recognise(input);
        if (reader !== tableReader) return void this.sources.push({ ...(await reader.read(file)), file: input.name });
        const sheets = await sheetsOf(file);
        const known = readKnownTables(sheets, input.name);
        if (known) return void this.sources.push({ ...known, file: input.name });
        const mapping = guessMapping(sheets);
        // What is not even a table gets its error now; a table with unknown headings can still be mapped by hand.
        if (!sheets.some(({ rows }) => rows.filter((row) => row.length >= 3).length >= 2))
          readUnattended(sheets, mapping);
        this.tables.push({ file: input.name, sheets, mapping });
      });
    }
    return this.tables.map((_, index) => this.remap(index, {}));
  }

  remap(index: number, change: Partial<Mapping>): TablePreview {
    const table = this.tables[index];
    const { file, sheets } = table;
    const { sheet = table.mapping.sheet, headerRow = table.mapping.headerRow, fields } = change;
    const rethink = change.sheet !== undefined || change.headerRow !== undefined || fields !== undefined;
    const mapping = (table.mapping = rethink
      ? mappingFor(sheets, sheet, headerRow, fields)
      : { ...table.mapping, ...change });
    const question = openQuestion(mapping);
    const { list, problems } = question
      ? { list: { entries: [] as Entry[], warnings: [] }, problems: [] }
      : inFile(file, () => readRows(sheets, mapping));
    return {
      file,
      mapping,
      question,
      sheetNames: sheets.map(({ name }) => name),
      rows: sheets[sheet].rows.slice(0, headerRow + 1 + ROWS_PREVIEWED).map((row) => row.map(textOf)),
      problems: problems.slice(0, PROBLEMS_LISTED).map(({ message }) => message),
      problemCount: problems.length,
      warnings: list.warnings,
      boxes: list.entries.length,
      tonnes: sum(list.entries, ({ cargo }) => massOf(cargo as Box)),
      loadPorts: [...groupBy(list.entries, ({ pol }) => pol)].map(([port, entries]) => [port, entries.length]),
    };
  }

  private allSources(): Source[] {
    const lists = this.tables.map(({ file, sheets, mapping }): Source => {
      const { list, problems } = readRows(sheets, mapping);
      return {
        kind: 'cargo',
        file,
        list: { ...list, warnings: [...problems.map(({ message }) => `Left out ${message}`), ...list.warnings] },
      };
    });
    return [...this.sources, ...lists];
  }

  open({ open, library, substances: kept, ...options }: OpenRequest): Opened {
    const current = open && { plan: JSON.parse(open.json) as Plan, call: open.call };
    const sources = this.allSources();
    const substances = sources.flatMap((source) => (source.kind === 'addition' && source.substances) || []).at(-1);
    const { plan, ...rest } = assemble(sources, {
      ...options,
      standing: kept && !substances ? [lookingUp(kept)] : [],
      open: current,
      library: library.map((json) => shipFromDocument(JSON.parse(json))),
    });
    [this.sources, this.tables] = [[], []];
    return {
      ...rest,
      substances,
      parts: partsOf(plan),
      merged: keepsOpenPlan(sources, options),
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

  async export(json: string, format: ExportFormat, call: number): Promise<Output> {
    const plan: Plan = JSON.parse(json);
    const [{ exportPlan }, { findingsAt }] = await Promise.all([
      import('../formats/exports'),
      import('../planning/reports/findings'),
    ]);
    return exportPlan(format, plan, call, findingsAt(plan, call));
  }
}
