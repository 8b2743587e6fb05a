import { BOX_WIDTH } from '../../model/boxType';
import { maxOf, minOf, round, sum, unique } from '../../model/math';
import { isoRows, pad } from '../../model/slots';
import type { HydroRow, Section, Ship, Stack, Tank } from '../../model/types';
import { FileError } from '../fileError';
import { soundShip } from '../profile/sound';
import { linesOf, type Line } from './records';

// The vessel files of Larsen and Pacino (2021).

const SEA_WATER = 1.025;
const MIDSHIP_COEFFICIENT = 0.96;

interface RawStack {
  section: number;
  column: number;
  y: number;
  deck: boolean;
  figures: number[];
  cells: { tier: number; plugs: number }[];
}

interface Raw {
  header: number[];
  hydro: number[][];
  tanks: Tank[];
  sections: (Section & { weight: number; vcg: number })[];
  stacks: RawStack[];
}

function parse(lines: Line[]): Raw {
  const raw: Raw = { header: [], hydro: [], tanks: [], sections: [], stacks: [] };
  let column: number[] | undefined;
  for (const line of lines) {
    const last = <T>(items: T[], what: string): T => items.at(-1) ?? line.fail(`figures come before any ${what}`);
    if (line.section === 'ship') raw.header = line.figures(4);
    else if (line.section === 'hydropoints') {
      const row = line.figures(4);
      if (row[0] <= (raw.hydro.at(-1)?.[0] ?? 0)) line.fail('displacements must rise from row to row');
      raw.hydro.push(row);
    } else if (line.section === 'tanks') {
      const [capacity, x, y, zEmpty, zFull] = line.figures(5);
      if (capacity <= 0) line.fail('a tank needs a capacity above zero');
      raw.tanks.push({
        name: `Tank ${raw.tanks.length + 1} ${y < 0 ? 'P' : y > 0 ? 'S' : 'C'}`,
        holds: 'ballast',
        capacity,
        x,
        y,
        zEmpty,
        zFull,
      });
    } else if (line.section === 'baycoverage') {
      const [section, share] = line.figures(2);
      if (!(section >= 0 && section < raw.header[0])) line.fail(`the ship has no bay ${section}`);
      if (share > 0) (last(raw.tanks, 'tank').spread ??= []).push({ section, share });
    } else if (line.section === 'bay') {
      const [, x, minShear, maxShear, maxBending, weight, vcg] = line.figures(7);
      raw.sections.push({ x, minShear, maxShear, maxBending, weight, vcg, buoyancy: [] });
    } else if (line.section === 'buoyancypoints') last(raw.sections, 'bay').buoyancy.push(line.figures(1)[0]);
    else if (line.section === 'stack') column = line.figures(2);
    else if (line.section === 'abovedeck' || line.section === 'belowdeck') {
      const [index, y] = column ?? line.fail('a deck or hold comes before any stack');
      const figures = line.figures(5);
      if (figures.slice(1, 4).some((limit) => limit <= 0)) line.fail('limits of height and weight must be above zero');
      raw.stacks.push({
        section: raw.sections.length - 1,
        column: index,
        y,
        deck: line.section === 'abovedeck',
        figures,
        cells: [],
      });
    } else if (line.section === 'cell') {
      const [tier, plugs] = line.figures(2);
      last(raw.stacks, 'deck or hold').cells.push({ tier, plugs });
    } else line.fail(`a vessel file has no section "${line.section}"`);
  }
  return raw;
}

function checkComplete({ header, hydro, sections, stacks }: Raw, end: string): void {
  const fail = (reason: string): never => {
    throw new FileError(reason, end);
  };
  if (hydro.length < 2) fail('the hydrostatic table needs at least two rows');
  if (sections.length !== header[0])
    fail(`the file announces ${header[0]} bays but holds ${sections.length}; it may be cut short`);
  const short = sections.findIndex(({ buoyancy }) => buoyancy.length !== hydro.length);
  if (short >= 0)
    fail(`bay ${short} has ${sections[short].buoyancy.length} buoyancy points for ${hydro.length} rows of the table`);
  if (!stacks.length || stacks.some(({ cells }) => !cells.length))
    fail('a stack has no cells; the file may be cut short');
}

/**
 * The files give no draft and no moment to change trim. The section that gains most buoyancy is taken to be
 * as wide as the ship, which scales every section's gain to its area of waterplane.
 */
function estimateTable({ hydro, sections }: Raw, beam: number, length: number): HydroRow[] {
  const gaps = sections.slice(1).map((section, index) => sections[index].x - section.x);
  const fullArea = beam * gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  const middle = sections.filter(
    (_, i) => i > 0 && i < gaps.length && Math.abs(gaps[i] + gaps[i - 1] - (2 * fullArea) / beam) < 1,
  );
  const regular = middle.length ? middle : sections;
  return hydro.map(([displacement, minLcg, maxLcg, km], row) => {
    const [low, high] = [Math.max(0, row - 1), Math.min(hydro.length - 1, row + 1)];
    const gain = ({ buoyancy }: Section): number => buoyancy[high] - buoyancy[low];
    const lcf = sum(sections, (section) => gain(section) * section.x) / sum(sections, gain);
    const inertia =
      (fullArea / maxOf(regular, gain)) * sum(sections, (section) => gain(section) * (section.x - lcf) ** 2);
    return {
      displacement,
      km,
      lcg: [minLcg, maxLcg],
      draft: round(maxOf(regular, ({ buoyancy }) => buoyancy[row]) / (SEA_WATER * fullArea * MIDSHIP_COEFFICIENT), 3),
      lcb: round(
        sum(sections, ({ buoyancy, x }) => buoyancy[row] * x) / sum(sections, ({ buoyancy }) => buoyancy[row]),
        4,
      ),
      lcf: round(lcf, 3),
      mct: round((SEA_WATER * inertia) / (100 * length), 1),
    };
  });
}

export function readVessel(text: string, name: string): Ship {
  const lines = linesOf(text);
  const raw = parse(lines);
  checkComplete(raw, `line ${lines.at(-1)?.number ?? 1}`);
  const { sections } = raw;
  const cargoSections = unique(raw.stacks.map(({ section }) => section));
  const offsets = unique(raw.stacks.map(({ y }) => y)).sort((a, b) => a - b);
  const rows = isoRows(offsets.length);
  const lowestOnDeck = minOf(raw.stacks, ({ deck, cells }) => (deck ? minOf(cells, ({ tier }) => tier) : Infinity));
  const rowOfColumn: (number | null)[] = Array.from({ length: raw.header[1] }, () => null);

  const stacks = raw.stacks.map(({ section, column, y, deck, figures, cells }): Stack => {
    const [block, maxHeight, max20, max40, base] = figures;
    const [bay, row] = [4 * cargoSections.indexOf(section) + 2, rows[offsets.indexOf(y)]];
    rowOfColumn[column] = row;
    return {
      bay,
      row,
      deck,
      y,
      base,
      hatch: `${pad(bay, 2)}-${Math.ceil(block / 2)}`,
      maxHeight,
      max20,
      max40,
      cells: cells
        .toSorted((a, b) => a.tier - b.tier)
        .map(({ tier: index, plugs }) => {
          const tier = deck ? 82 + 2 * (index - lowestOnDeck) : 2 * (index + 1);
          return { tier, takes: ['fore', 'aft', '40'], ...(plugs > 0 && { plugs }) };
        }),
    };
  });

  const [foreX, aftX] = [sections[0].x, sections.at(-1)!.x];
  const beam = offsets.at(-1)! - offsets[0] + BOX_WIDTH + 1;
  return soundShip({
    name,
    estimated: ['draft'],
    weightOrder: { hold: 0, deck: 0 },
    // The published model puts both 20s of a cell at the middle of the bay.
    bays: cargoSections.map((section, index) => ({ number: 4 * index + 2, x: sections[section].x, endOffset: 0 })),
    stacks,
    tanks: raw.tanks,
    numbering: { rows: rowOfColumn, firstDeckTier: Number.isFinite(lowestOnDeck) ? lowestOnDeck : 99 },
    hydrostatics: {
      aftX,
      foreX,
      table: estimateTable(raw, beam, foreX - aftX),
      lightship: sections.map(({ weight, x, vcg }) => ({ weight, x, y: 0, z: vcg })),
      sections: sections.map(({ x, minShear, maxShear, maxBending, buoyancy }) => ({
        x,
        minShear,
        maxShear,
        maxBending,
        buoyancy,
      })),
      maxTcg: raw.header[3],
    },
  });
}
