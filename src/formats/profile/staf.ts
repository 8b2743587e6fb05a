import { STANDARD_HEIGHT } from '../../model/boxType';
import { VCG_SHARE } from '../../model/box';
import { groupBy, range } from '../../model/math';
import { pad, type Position } from '../../model/slots';
import { counted } from '../../model/words';
import { FileError, quoted } from '../fileError';
import type { Content, Reader } from '../source';
import { shipFromColumns, type Lid, type ProfileColumn, type ProfileSlot } from './columns';

const FOOT = 0.3048;
const OTHER_LENGTHS = [24, 48];
/** No ship has a tier with a higher number. */
const MOST_TIER = 200;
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
    if (!Number.isFinite(value))
      throw new FileError(`${heading} is ${quoted(text)}, which is not a number`, `line ${this.line}`);
    return value * unit;
  }

  whole(heading: string): number {
    const value = this.number(heading);
    const most = heading.includes('STACK') ? 99 : heading.includes('TIER') ? MOST_TIER : 997;
    if (!Number.isInteger(value) || value! < 0 || value! > most)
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

/** The rows of *SLOT, which differ from their stack. A slot's digits are in the order that *SHIP gives. */
class Exceptions {
  private readonly order: (keyof Position)[];
  private readonly byCode: Map<number, Row>;
  private readonly used = new Set<Row>();

  constructor(ship: Row, rows: readonly Row[]) {
    const format = ship.text('POSITION FORMAT') ?? 'BAY-STACK-TIER';
    this.order = format
      .toLowerCase()
      .replace('stack', 'row')
      .split(/[^a-z]+/) as (keyof Position)[];
    if (this.order.toSorted().join() !== 'bay,row,tier')
      throw new FileError(`POSITION FORMAT ${quoted(format)} is no order of BAY, STACK and TIER`, `line ${ship.line}`);
    // As numbers, since a spreadsheet drops the zeros in front.
    this.byCode = new Map(rows.map((row) => [Number(row.text('SLOT')), row]));
  }

  at(position: Position): Row | undefined {
    const spelt = (bayDigits: number): Row | undefined =>
      this.byCode.get(Number(this.order.map((part) => pad(position[part], part === 'bay' ? bayDigits : 2)).join('')));
    const row = spelt(2) ?? spelt(3);
    if (row) this.used.add(row);
    return row;
  }

  get notes(): string[] {
    const unused = [...this.byCode.values()].filter((row) => !this.used.has(row));
    if (!unused.length) return [];
    const first = `${quoted(unused[0].text('SLOT') ?? '')} (line ${unused[0].line})`;
    return [`Left out of *SLOT, since no stack has such a slot: ${counted(unused.length, 'row')}, the first ${first}`];
  }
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
  const exceptions = new Exceptions(ship, table('SLOT'));
  const inUse = (axis: string, value: number | undefined): number | undefined =>
    ship.text(`${axis} IN USE`) === 'N' ? value || undefined : value;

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
      slots: range(Math.floor((stack.whole('TOP TIER') - bottom) / 2) + 1)
        .map((level) => bottom + 2 * level)
        .map((tier) => slotOf(tier, exceptions.at({ bay, row, tier }) ?? stack)),
      x: inUse('LCG', either('LCG 20', forward)),
      x40: inUse('LCG', either('LCG 40', forward) ?? either('LCG 45', forward)),
      y: inUse('TCG', stack.number('TCG', starboard)),
      base: inUse('VCG', stack.number('BOTTOM VCG', metre)) ?? (tierVcg && tierVcg - VCG_SHARE * STANDARD_HEIGHT),
      maxHeight: stack.number('MAX HT', metre) ?? section.number('MAX HEIGHT', metre),
      max20: either('STACK WT 20', tonne),
      max40: either('STACK WT 40', tonne),
      max45: either('STACK WT 45', tonne),
      bulkheadForward: section.text('BULKHEAD') === 'Y',
      tweenDeck: stack.text('LEVEL') === 'T',
      otherLengths: OTHER_LENGTHS.filter((feet) => stack.text(`ACCEPTS ${feet}`) === 'Y'),
    };
  });
  return shipFromColumns(
    { name: ship.text('CLASS') ?? 'Unnamed ship' },
    columns,
    lidsOf(table('LID')),
    exceptions.notes,
  );
}

/** A cover may be listed from above and from below; the first says what stands on it. */
function lidsOf(rows: Row[]): Lid[] {
  const onDeck = rows.filter((row) => row.text('LEVEL') === 'A');
  const deckBays = new Set(onDeck.map((row) => row.whole('STAF BAY')));
  const byId = new Map(rows.map((row) => [row.text('LID ID'), row]));
  const joined = (row: Row, side: 'FWD' | 'AFT'): number[] => {
    const id = row.text(`JOIN LID ${side}`);
    return [row, (id && byId.get(id)) || row].map((part) => part.whole('STAF BAY'));
  };
  return [...onDeck, ...rows.filter((row) => !deckBays.has(row.whole('STAF BAY')))].map((row) => ({
    bays: [Math.min(...joined(row, 'FWD')), Math.max(...joined(row, 'AFT'))],
    rows: [row.whole('PORT ISO STACK'), row.whole('STBD ISO STACK')],
  }));
}

export const stafReader: Reader = {
  recognises: ({ text }) => /^\s*\*SHIP\s*$/im.test(text.slice(0, 2000)),
  read: ({ text }) => readStaf(text),
};
