import { cargoOfType, kindOf } from '../../model/boxType';
import { round } from '../../model/math';
import type { Cargo, DangerousGoods } from '../../model/types';
import { parseYardPlace } from '../../model/yard';
import { FileError, quoted } from '../fileError';
import {
  checkCount,
  commonWarnings,
  containerNumber,
  portCode,
  summarise,
  type CargoList,
  type Entry,
} from '../source';
import { compact, looksMisdecoded } from '../text';
import type { Field, Mapping } from './fields';
import type { Sheet, Value } from './grid';
import { parseNumber, splitUnit, textOf, unitNamed } from './mapping';

const TONNES_PER = { kg: 1e-3, t: 1, lb: 0.45359237e-3 };
/** Beyond these, the unit or the figure must be wrong. */
const LIGHTEST = 0.5;
const HEAVIEST = 500;
const YES = /^(y|yes|true|1|x|ja|j|live|alive)$/i;
const NO = /^(n|no|false|0|nein|nor)$/i;
const NOTHING = /^([-/.–]*|n\/?a|null|none|nil)$/i;

/** A spreadsheet is kept from running a cell as a formula by an apostrophe, which is not part of the text. */
const unguarded = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '').replace(/^="(.*)"$/, '$1');

class Row {
  constructor(
    private readonly values: readonly Value[],
    private readonly mapping: Mapping,
    readonly place: string,
  ) {}

  fail(reason: string): never {
    throw new FileError(reason, this.place);
  }

  private value(field: Field): Value | undefined {
    return this.values[this.mapping.fields.indexOf(field)];
  }

  text(field: Field): string {
    const value = this.value(field);
    if (value === undefined || value === '') return '';
    const text = unguarded(textOf(value));
    return NOTHING.test(text) ? '' : text;
  }

  /** For small figures, which have no thousands, so that either mark is the decimal one. */
  number(field: Field, what: string): number | undefined {
    const text = this.text(field).replace(/\s*(°?[CF]|cm)$/i, '');
    return text
      ? (parseNumber(text.replace(',', '.'), '.') ??
          this.fail(`the ${what} ${quoted(this.text(field))} is not a number`))
      : undefined;
  }

  tonnes(field: 'weight' | 'vgm'): number | undefined {
    if (!this.text(field)) return undefined;
    const { figure, unit: own } = splitUnit(this.value(field));
    const value =
      parseNumber(figure, this.mapping.decimal) ?? this.fail(`the weight ${quoted(this.text(field))} is not a number`);
    const unit = own ?? unitNamed(this.text('unit')) ?? this.mapping.unit ?? this.fail('the weight has no unit');
    const tonnes = round(value * TONNES_PER[unit], 3);
    if (value !== 0 && (tonnes < LIGHTEST || tonnes > HEAVIEST))
      this.fail(`a box cannot weigh ${this.text(field)} ${own ? '' : unit}`.trim());
    return tonnes || undefined;
  }

  others(header: readonly Value[]): Record<string, string> | undefined {
    const kept = this.values.flatMap((value, column) =>
      this.mapping.fields[column] || !textOf(value)
        ? []
        : [[textOf(header[column]) || `Column ${column + 1}`, unguarded(textOf(value))]],
    );
    return kept.length ? Object.fromEntries(kept) : undefined;
  }
}

function dangerousGoods(row: Row): DangerousGoods[] {
  const text = row.text('dg');
  if (!text || NO.test(text)) return [];
  const items = [
    ...text
      .replace(/\b(\d),(\d)\b(?![.,])/g, (whole, a, b) => ('12456'.includes(a) && b <= 6 ? `${a}.${b}` : whole))
      .matchAll(/\b([1-9](?:\.\d)?[A-S]?)\b(?:\s*\(([\d.+ ]+)\))?( LQ)?/gi),
  ];
  if (!items.length) row.fail(`${quoted(text)} is no IMDG class`);
  const numbers = `${row.text('un')} ${text}`.match(/\d{4}|(?<=^|; )-/g) ?? [];
  return items.map(([, hazard, subsidiary, limited], index) =>
    compact({
      class: hazard.toUpperCase(),
      un: numbers[index]?.replace('-', ''),
      subsidiary: subsidiary?.split(/[+ ]+/),
      limited: Boolean(limited),
    }),
  );
}

function outOfGauge(row: Row): Cargo['oog'] {
  if (!(['oog', 'overHeight', 'overLeft', 'overRight'] as const).some((field) => row.text(field))) return undefined;
  const coded = (codes: string): number | undefined =>
    Number(new RegExp(`\\b(?:${codes})\\W*(\\d+)`, 'i').exec(row.text('oog'))?.[1]) || undefined;
  const metres = (centimetres: number | undefined): number | undefined =>
    centimetres && centimetres > 0 ? centimetres / 100 : undefined;
  const oog = compact({
    top: metres(row.number('overHeight', 'over-height') ?? coded('OH')),
    left: metres(row.number('overLeft', 'over-width') ?? coded('OL|OWL|OW')),
    right: metres(row.number('overRight', 'over-width') ?? coded('OR|OWR|OW')),
    front: metres(coded('OF')),
    back: metres(coded('OB|OA')),
  });
  return Object.keys(oog).length ? oog : undefined;
}

function temperatureOf(row: Row, heading: string): number | undefined {
  const degrees = row.number('temperature', 'temperature');
  const fahrenheit =
    /^F/i.test(row.text('temperatureUnit')) ||
    [row.text('temperature'), heading].some((text) => /(^|[^a-z])F\)?$/i.test(text));
  return degrees === undefined ? undefined : round(fahrenheit ? (degrees - 32) / 1.8 : degrees, 2);
}

function entryOf(row: Row, header: readonly Value[], mapping: Mapping): Entry {
  const type = row.text('type').toUpperCase();
  const shape =
    cargoOfType(type) ??
    cargoOfType(`${row.text('length').replace(/\D/g, '')}${type}`) ??
    row.fail(
      type ? `${quoted(row.text('type'))} is no size and type, such as 22G1 or 40HC` : 'the size and type is missing',
    );
  const [vgm, gross] = [row.tonnes('vgm'), row.tonnes('weight')];
  const empty =
    YES.test(row.text('empty')) ||
    [row.text('empty'), row.text('fullEmpty')].some((text) => /^(e|mt|mty|empty)$/i.test(text));
  const temperature = temperatureOf(row, textOf(header[mapping.fields.indexOf('temperature')]));
  const isReeferType = kindOf({ ...shape, weight: null }) === 'reefer' && !type.includes('NOR');
  const instruction = row.text('instruction').toUpperCase();
  const position = row.text('position').replace(/[ .\-/]/g, '');
  if (position && !/^\d{5,7}$/.test(position))
    row.fail(`${quoted(row.text('position'))} is no slot; write bay, row and tier as in 0140282`);
  const yard = parseYardPlace(row.text('yard'));
  const details: Partial<Cargo> = {
    number: containerNumber(row.text('number')),
    verified: vgm !== undefined,
    declaredWeight: vgm === undefined || gross === vgm ? undefined : gross,
    empty,
    reefer:
      !NO.test(row.text('reefer')) &&
      (YES.test(row.text('reefer')) || temperature !== undefined || (isReeferType && !empty)),
    temperature,
    dg: dangerousGoods(row),
    oog: outOfGauge(row),
    stow: /\b(UD|UND|UNDER ?DECK|BELOW)\b/.test(instruction)
      ? 'hold'
      : /\b(OD|OND|ON ?DECK|DECK)\b/.test(instruction)
        ? 'deck'
        : undefined,
    awayFromHeat: /\b(AB|AFH|KC|AWAY FROM (HEAT|BOILER))\b/.test(instruction),
    operator: row.text('operator'),
    remarks: row.text('remarks') ? [row.text('remarks')] : [],
    yard,
    columns: row.others(header),
  };
  const unread = compact({
    Instruction: !details.stow && !details.awayFromHeat && row.text('instruction'),
    Yard: !yard && row.text('yard'),
    OOG: !details.oog && !NO.test(row.text('oog')) && row.text('oog'),
  });
  if (Object.keys(unread).length) details.columns = { ...details.columns, ...(unread as Record<string, string>) };
  return compact({
    cargo: Object.assign(compact(details), shape, { weight: vgm ?? gross ?? null }),
    pol: portCode(row.text('pol')),
    pod: portCode(row.text('pod')) ?? row.fail('the discharge port is missing'),
    position: position && position.padStart(7, '0'),
    place: row.place,
  });
}

export interface TableReading {
  list: CargoList;
  /** The rows that look like boxes but cannot be read. */
  problems: FileError[];
}

export function readRows(sheets: readonly Sheet[], mapping: Mapping): TableReading {
  const { name, rows } = sheets[mapping.sheet];
  const header = rows[mapping.headerRow] ?? [];
  const headings = header.map(textOf).join();
  const entries: Entry[] = [];
  const problems: FileError[] = [];
  const skipped: number[] = [];
  for (let index = mapping.headerRow + 1; index < rows.length; index++) {
    const values = rows[index];
    if (!values.some((value) => textOf(value))) continue;
    const row = new Row(values, mapping, `${sheets.length > 1 ? `sheet ${name}, ` : ''}row ${index + 1}`);
    const isBox = row.text('pod') || cargoOfType(row.text('type')) || /^[A-Z]{4} ?\d{6,7}$/i.test(row.text('number'));
    const isTotal = /^(sub|grand )?(total|sum)/i.test(textOf(values.find((value) => textOf(value))));
    if (!isBox || isTotal || (values[0] === header[0] && values.map(textOf).join() === headings)) {
      skipped.push(index + 1);
      continue;
    }
    try {
      if (!name && header.length && values.slice(header.length).some((value) => textOf(value)))
        row.fail('it has more cells than there are headings; a separator may stand inside a value');
      entries.push(entryOf(row, header, mapping));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      problems.push(error);
    }
    checkCount(entries.length + problems.length);
  }
  const others = sheets
    .filter((sheet, index) => index !== mapping.sheet && sheet.rows.length > 1)
    .map((sheet) => quoted(sheet.name));
  const warnings = [
    ...summarise(
      entries.filter(({ cargo }) => cargo.remarks?.some(looksMisdecoded)),
      'remarks that seem to be in a code page other than Windows-1252; save the list as UTF-8 or XLSX to keep them',
    ),
    ...(skipped.length
      ? [
          `Rows that hold no box were passed over: ${skipped.slice(0, 10).join(', ')}${skipped.length > 10 ? ` and ${skipped.length - 10} more` : ''}`,
        ]
      : []),
    ...(others.length ? [`Only sheet ${quoted(name)} was read, not ${others.join(', ')}`] : []),
    ...commonWarnings(entries),
  ];
  return { list: { entries, warnings }, problems };
}
