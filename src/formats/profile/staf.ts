import { STANDARD_HEIGHT } from '../../model/boxType';
import { VCG_SHARE } from '../../model/box';
import { groupBy, range } from '../../model/math';
import { parseSlot } from '../../model/slots';
import { FileError, quoted } from '../fileError';
import type { Content, Reader } from '../source';
import { shipFromColumns, type Lid, type ProfileColumn, type ProfileSlot } from './columns';

const FOOT = 0.3048;
/** A slot code has two digits for the tier. */
const HIGHEST_TIER = 98;
const LONG_TON = 1.016;

class Row {
  constructor(
    private readonly headings: string[],
    private readonly values: string[],
    readonly line: number,
  ) {}

  /** "-" is no value, and "%" refers to the section's. */
  text(heading: string): string | undefined {
    const value = this.values[this.headings.indexOf(heading)]?.trim().toUpperCase();
    return value && value !== '-' && value !== '%' ? value : undefined;
  }

  number(heading: string, unit = 1): number | undefined {
    const text = this.text(heading);
    if (text === undefined) return undefined;
    const value = Number(text.replace(',', '.'));
    if (Number.isNaN(value))
      throw new FileError(`${heading} is ${quoted(text)}, which is not a number`, `line ${this.line}`);
    return value * unit;
  }

  whole(heading: string): number {
    const value = this.number(heading);
    if (!Number.isInteger(value) || value! < 0 || value! > (heading.includes('STACK') ? 99 : 997))
      throw new FileError(`${heading} is missing or out of range`, `line ${this.line}`);
    return value!;
  }

  get bayLevel(): string {
    return `${this.whole('STAF BAY')} ${this.text('LEVEL')}`;
  }
}

function tablesOf(text: string): Map<string, Row[]> {
  const tables = new Map<string, Row[]>();
  let rows: Row[] = [];
  let headings: string[] = [];
  const lines = text.replaceAll('\xa0', ' ').split(/\r\n?|\n/);
  lines.forEach((raw, index) => {
    const line = raw.replace(/^ +/, '');
    if (line.startsWith('**'))
      headings = line
        .slice(2)
        .split('\t')
        .map((heading) => heading.trim().toUpperCase());
    else if (line.startsWith('*')) tables.set(line.slice(1).trim().toUpperCase(), (rows = []));
    else if (line.trim()) rows.push(new Row(headings, line.split('\t'), index + 1));
  });
  if (!tables.has('END')) throw new FileError('there is no *END; the file may be cut short', `line ${lines.length}`);
  return tables;
}

function slotOf(tier: number, row: Row): ProfileSlot {
  const takes = (size: number): boolean => row.text(`ACCEPTS ${size}`) === 'Y';
  return {
    tier,
    takes20: takes(20),
    takes40: takes(40),
    takes45: takes(45),
    reefer: (row.text('REEFER TYPE') ?? 'N') !== 'N',
  };
}

function readStaf(text: string): Content {
  const tables = tablesOf(text);
  const table = (name: string): Row[] => tables.get(name) ?? [];
  const [ship] = table('SHIP');
  if (!ship) throw new FileError('the *SHIP table is empty');
  const [metre, tonne] = ship.text('UNITS') === 'BRITISH' ? [FOOT, LONG_TON] : [1, 1];
  const forward = ship.text('LCG + DIR') === 'A' ? -metre : metre;
  const starboard = ship.text('TCG + DIR') === 'PORT' ? -metre : metre;
  const sections = new Map(table('SECTION').map((row) => [row.bayLevel, row]));
  const tiers = groupBy(table('TIER'), (row) => row.bayLevel);
  const exceptions = new Map(table('SLOT').map((row) => [JSON.stringify(parseSlot(row.text('SLOT') ?? '')), row]));

  const columns = table('STACK').map((stack): ProfileColumn => {
    const section = sections.get(stack.bayLevel);
    if (!section) throw new FileError('this stack is in a bay that *SECTION does not list', `line ${stack.line}`);
    const [bay, row, bottom] = [stack.whole('STAF BAY'), stack.whole('ISO STACK'), stack.whole('BOTTOM TIER')];
    const either = (heading: string, unit: number): number | undefined =>
      stack.number(heading, unit) ?? section.number(heading, unit);
    const tierVcg = tiers
      .get(stack.bayLevel)
      ?.find((tier) => tier.number('ISO TIER') === bottom)
      ?.number('TIER VCG', metre);
    return {
      bay,
      row,
      deck: stack.text('LEVEL') === 'A',
      pairedWith: ({ F: 'fore', A: 'aft' } as const)[section.text('PAIRED BAY') as 'F' | 'A'],
      slots: range(Math.max(0, (Math.min(HIGHEST_TIER, stack.whole('TOP TIER')) - bottom) / 2 + 1))
        .map((level) => bottom + 2 * level)
        .map((tier) => slotOf(tier, exceptions.get(JSON.stringify({ bay, row, tier })) ?? stack)),
      x: either('LCG 20', forward),
      y: stack.number('TCG', starboard),
      base: stack.number('BOTTOM VCG', metre) ?? (tierVcg && tierVcg - VCG_SHARE * STANDARD_HEIGHT),
      maxHeight: stack.number('MAX HT', metre) ?? section.number('MAX HEIGHT', metre),
      max20: either('STACK WT 20', tonne),
      max40: either('STACK WT 40', tonne),
      max45: either('STACK WT 45', tonne),
      bulkheadForward: section.text('BULKHEAD') === 'Y',
    };
  });
  const tooHigh = table('STACK').some((stack) => stack.whole('TOP TIER') > HIGHEST_TIER);
  return {
    kind: 'ship',
    ship: shipFromColumns({ name: ship.text('CLASS') ?? 'Unnamed ship' }, columns, lidsOf(table('LID'))),
    warnings: tooHigh ? [`Tiers above ${HIGHEST_TIER} are left out, since no slot code can name them`] : [],
  };
}

/** A cover may be listed from above and from below; the first says what stands on it. */
function lidsOf(rows: Row[]): Lid[] {
  const onDeck = rows.filter((row) => row.text('LEVEL') === 'A');
  const deckBays = new Set(onDeck.map((row) => row.whole('STAF BAY')));
  return [...onDeck, ...rows.filter((row) => !deckBays.has(row.whole('STAF BAY')))].map((row) => ({
    bays: [row.whole('STAF BAY'), row.whole('STAF BAY')],
    rows: [row.whole('PORT ISO STACK'), row.whole('STBD ISO STACK')],
  }));
}

export const stafReader: Reader = {
  recognises: ({ text }) => /^\s*\*SHIP\s*$/im.test(text.slice(0, 2000)),
  read: ({ text }) => readStaf(text),
};
