import { groupBy, maxOf, round } from '../../model/math';
import { densityOf } from '../../model/tanks';
import type { Sounding, Tank } from '../../model/types';
import { contentOf, likelyDensity } from './contents';
import { spanIn } from './lightship';
import type { Row } from './rows';

type Identity = Pick<Tank, 'id' | 'name' | 'holds' | 'density' | 'densityAssumed' | 'span'>;

export const tankKey = (text: string): string =>
  text
    .toLowerCase()
    .replace(/^tank\b|(?<=^\d+)\.0+$/g, '')
    .replace(/[^\p{L}\d]/gu, '');

/** A table of soundings names its tank in a column, or in the title over it. */
export const soundedTank = (row: Row): string =>
  row.text('tank') || row.line.titles.at(-1) || row.fail('the tank is not named');

function densityIn(row: Row): number | undefined {
  if (!row.has('density')) return undefined;
  const given = row.positive('density');
  const density = given > 100 ? given / 1000 : given;
  return density > 0.3 && density < 3 ? density : row.fail(`no liquid has a density of ${given}`);
}

/** `byVolume`: its tonnes will rest on a density. */
function identityOf(name: string, rows: readonly Row[], byVolume: boolean): Identity {
  const stated = rows.map((row) => row.text('holds')).find(Boolean) ?? '';
  const holds = contentOf(stated, name);
  const density = rows.map(densityIn).find(Boolean);
  if (density || !byVolume) return { name, holds, ...(density && { density }) };
  return {
    name,
    holds,
    density: densityOf({ holds, density: likelyDensity(holds, `${stated} ${name}`) }),
    ...(holds !== 'ballast' && holds !== 'water' && { densityAssumed: true }),
  };
}

const isVolume = (row: Row, column: string): boolean => {
  const heading = row.heading(column);
  return (
    heading?.unit === 'cbm' || (heading?.unit === '' && (column === 'volume' ? /vol|cap/ : /vol/).test(heading.name))
  );
};

function isInertia(row: Row): boolean {
  const { unit, name } = row.heading('FSM')!;
  return unit === 'qm' || (unit === '' && /inertia|^(it?|fsi)$/.test(name));
}

function soundingsIn(rows: readonly Row[], density: number): Sounding[] {
  if (rows.length < 2) rows[0].fail(`${soundedTank(rows[0])} has one sounding; a table needs several`);
  const surfaces = rows.some((row) => row.has('FSM'));
  const isEnd = (row: Row): boolean => row === rows[0] || row === rows.at(-1);
  const soundings = rows
    .filter((row) => row.number('volume') !== 0)
    .map((row) => ({
      volume: row.positive('volume') / (isVolume(row, 'volume') ? 1 : density),
      x: round(row.number('LCG'), 3),
      y: row.optional('TCG') ?? 0,
      z: row.number('VCG'),
      ...(surfaces && {
        inertia: Math.abs(row.optional('FSM') ?? (isEnd(row) ? 0 : row.number('FSM'))) / (isInertia(row) ? 1 : density),
      }),
    }))
    .sort((a, b) => a.volume - b.volume);
  if (!soundings.length) rows[0].fail(`${soundedTank(rows[0])} holds nothing at any sounding`);
  // The table gives a full tank no surface, but just short of full it has all of it.
  const [last, full] = soundings.slice(-2);
  if (full?.inertia === 0) full.inertia = last.inertia;
  const [first] = soundings;
  return [{ ...first, volume: 0, ...(surfaces && { inertia: 0 }) }, ...soundings];
}

function soundedTankOf(identity: Identity, rows: readonly Row[]): Tank {
  const density = densityOf(identity);
  const soundings = soundingsIn(rows, density);
  const { volume, x, y, z, inertia } = soundings.at(-1)!;
  return {
    ...identity,
    capacity: Math.ceil(10 * volume * density) / 10,
    x,
    y,
    zEmpty: soundings[0].z,
    zFull: z,
    ...(inertia !== undefined && { freeSurface: round(density * maxOf(soundings, (at) => at.inertia!), 1) }),
    soundings,
  };
}

/** Without a bottom, a tank's contents are taken at its full height, which errs on the safe side. */
function listedTankOf(identity: Identity, row: Row): Tank {
  const density = densityOf(identity);
  return {
    ...identity,
    capacity: round(row.positive('capacity') * (isVolume(row, 'capacity') ? density : 1), 3),
    x: round(row.number('LCG'), 3),
    y: row.optional('TCG') ?? 0,
    zFull: row.number('VCG'),
    zEmpty: row.optional('bottom') ?? row.number('VCG'),
    ...(row.has('FSM') && { freeSurface: Math.abs(row.number('FSM')) * (isInertia(row) ? density : 1) }),
  };
}

/** The tanks of a list and of tables of soundings. `waiting` names those that are listed without any figures. */
export function readTankTables(list: readonly Row[], soundings: readonly Row[]): { tanks: Tank[]; waiting: string[] } {
  const tables = groupBy(soundings, (row) => tankKey(soundedTank(row)));
  const tanks: Tank[] = [];
  const waiting: string[] = [];
  for (const row of list) {
    const name = row.text('name') || row.text('tank') || row.fail('the tank has no name');
    const id = row.text('name') && row.text('tank');
    const key = [id, name, `${id} ${name}`].map(tankKey).find((text) => tables.has(text));
    const table = key === undefined ? undefined : tables.get(key);
    const span = spanIn(row);
    const identity = {
      ...(id && { id }),
      ...identityOf(name, [row, ...(table ?? [])], table !== undefined || isVolume(row, 'capacity')),
      ...(span && { span }),
    };
    if (table) tanks.push(soundedTankOf(identity, table));
    else if (row.has('capacity') || (row.heading('capacity') && !soundings.length))
      tanks.push(listedTankOf(identity, row));
    else waiting.push(name);
    tables.delete(key!);
  }
  for (const table of tables.values()) tanks.push(soundedTankOf(identityOf(soundedTank(table[0]), table, true), table));
  return { tanks, waiting };
}
