import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { DEMOS } from '../../src/demo/list';
import { designShip } from '../../src/stability/design/ship';
import { withPasted, withTables } from '../../src/formats/booklet/edit';
import { shownTables } from '../../src/formats/booklet/shown';
import { planToJson } from '../../src/formats/json/write';
import { readTanks } from '../../src/formats/profile/booklet';
import { withShip } from '../../src/model/edits';
import { conditionAt } from '../../src/stability/condition';
import { withEstimatedHydrostatics } from '../../src/stability/design/estimate';
import { bm, bookletFiles, BOX, csv, DRAFTS, kn, table } from '../helpers/booklet';
import { file, fixture, open, openPlan } from '../helpers/files';
import { barge, planOf } from '../helpers/plans';

const into = (plan) => ({ open: { plan, call: 0 } });
const withArrival = (files) => open([fixture('arrival.edi'), ...files]);
const hullOf = async (files) => {
  const { hydrostatics, tanks } = (await withArrival(files)).plan.ship;
  const rounded = (_, value) => (typeof value === 'number' ? +value.toFixed(2) : value);
  return JSON.parse(JSON.stringify({ hydrostatics, tanks }, rounded));
};
const plain = await hullOf(bookletFiles());

describe('a booklet', () => {
  it('joins a stowage plan, whose bays it places as an estimate', async () => {
    const { plan, notes } = await withArrival(bookletFiles());
    const { hydrostatics: hull, bays, tanks, estimated } = plan.ship;
    expect(hull).toMatchObject({ aftX: 0, foreX: 100, summerDraft: 9, trims: [0, 1, 2], knAngles: [10, 20, 30, 40] });
    expect(hull.table[3].mct).toBeCloseTo(170.83, 2);
    expect(hull.girder.stations[9]).toMatchObject({
      maxBending: 20_000,
      maxSagging: 10_000,
      harbour: { minShear: -2000 },
    });
    expect(tanks).toMatchObject([
      { id: '1', holds: 'ballast', capacity: 410, freeSurface: 1708.3 },
      { id: '2', holds: 'fuel', capacity: 216, density: 0.9 },
    ]);
    expect(bays.every(({ x }) => x > 8 && x < 86)).toBe(true);
    expect(estimated).toContain('geometry');
    expect(notes.join()).not.toContain('lacks');
    expect(await openPlan(file('saved', planToJson(plan)))).toEqual(plan);
  });

  it('is the same one table after another, in any order', async () => {
    let plan = await openPlan(fixture('arrival.edi'));
    for (const one of bookletFiles().reverse()) plan = await openPlan(one, into(plan));
    expect(plan.ship).toEqual((await withArrival(bookletFiles())).plan.ship);
  });

  it('is the same from a workbook, or from one sheet of tables', async () => {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(BOX)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    expect(await hullOf([file('a.xlsx', write(book, { type: 'array', bookType: 'xlsx' }))])).toEqual(plain);
    const sheet = Object.entries(BOX).flatMap(([name, rows]) => [[], [name], ...rows]);
    expect(await hullOf([file('all.txt', csv(sheet, '\t'))])).toEqual(plain);
  });

  const [, ...hydro] = BOX.hydrostatics;
  it.each(
    Object.entries({
      'decimal commas': Object.entries(BOX).map(([name, rows]) => [
        name,
        csv(rows, ';').replace(/(?<=\d)\.(?=\d)/g, ','),
      ]),
      'trim positive by the head': [
        ['hydrostatics', [BOX.hydrostatics[0], ...hydro.map(([trim, ...rest]) => [-trim, ...rest])]],
      ],
      'a page for each trim, with MCT and a row of units': [
        [
          'hydrostatics',
          [0, 1, 2].flatMap((trim) => [
            [`Trim = ${trim}.0 m`],
            ['Draught', 'Displ.', 'LCB', 'LCF', 'KMT', 'MTC'],
            ['m', 't', 'm', 'm', 'm', 't·m/cm'],
            ...hydro.filter((row) => row[0] === trim).map((row) => [...row.slice(1, 6), 170.8333]),
          ]),
        ],
      ],
      'units said twice': [
        [
          'windage',
          [BOX.windage[0], ['m', 'm²', 'm'], ...BOX.windage.slice(1).map(([T, ...rest]) => [`${T} m`, ...rest])],
        ],
        [
          'particulars',
          BOX.particulars.map(([item, value, unit], at) => [at ? `${item} (${unit})` : item, value, unit]),
        ],
      ],
      'cross curves by displacement': [
        [
          'cross',
          table(
            'Displacement (t),10°,20°,30°,40°',
            BOX.cross.slice(1).map(([T, ...rest]) => [2050 * T, ...rest]),
          ),
        ],
      ],
      'a line for each angle': [
        [
          'cross',
          table(
            'Draft,Heel,KN',
            DRAFTS.flatMap((T) => [10, 20, 30, 40].map((angle) => [T, angle, kn(T, angle)])),
          ),
        ],
      ],
      'limits in t·m from midships, with sea and harbour side by side': [
        [
          'limits',
          'x from midships (m),Sea hogging (t·m),Sea sagging (t·m),Sea SF (t),Sea torsion (tm),Harbour hogging (t·m),Harbour sagging (t·m),Harbour SF (t),Harbour torsion (tm)\n0,20000,10000,1000,1000,30000,-30000,2000,2000',
        ],
      ],
      'Bonjean areas from midships, unsaid': [['bonjean', 'Position,T=6 m,T=12 m\n-50,120,240\n50,120,240']],
      'the centre of windage above the water': [
        [
          'windage',
          table(
            'Draft,Lateral area (m²),Centre above WL',
            DRAFTS.map((T) => [T, 100 * (12 - T), (12 - T) / 2]),
          ),
        ],
      ],
      'angles that nothing names': [
        ['flooding', null],
        ['deck-edge', null],
        ['a', BOX['deck-edge']],
        ['b', BOX.flooding],
      ],
      'soundings under the names of their tanks': [
        [
          'soundings',
          [1, 2].flatMap((tank) => [
            [['Bottom', 'Deep tank'][tank - 1]],
            ...BOX.soundings.filter(([id], at) => !at || id === tank).map((row) => row.slice(1)),
          ]),
        ],
      ],
    }),
  )('is the same with %s', async (_, changes) =>
    expect(await hullOf(bookletFiles(Object.fromEntries(changes)))).toEqual(plain),
  );

  it('takes a limit of KG for one of GM', async () => {
    const { hydrostatics } = await hullOf(bookletFiles({ gm: `Draft,Max KG\n4,${2 + bm(4) - 0.7}` }));
    expect(hydrostatics.requiredGm).toEqual([{ draft: 4, gm: 0.7 }]);
  });

  it('goes onto the axis of a ship whose bays are known', async () => {
    const plan = await openPlan(bookletFiles(), into(planOf([], barge({ hydrostatics: undefined }))));
    expect(plan.ship.bays.map(({ x }) => x)).toEqual([30, 0, -30]);
    expect(plan.ship).toMatchObject({ estimated: [], hydrostatics: { aftX: -50 }, tanks: [{ x: 0 }, { x: 0 }] });
    expect(conditionAt(plan, 0).trim).toBeCloseTo(0);
  });

  it('takes the place of an estimate once it can stand alone', async () => {
    const guessed = await openPlan(fixture('arrival.edi'));
    const estimate = withShip(guessed, withEstimatedHydrostatics(guessed.ship));
    const [particulars, hydrostatics] = bookletFiles();
    const half = await open(hydrostatics, into(estimate));
    expect(half.notes.join()).toContain('an estimate until the booklet gives the length between perpendiculars');
    const { plan, notes } = await open(particulars, into(half.plan));
    expect(plan.ship.estimated).not.toContain('hydrostatics');
    expect([plan.ship.tanks, plan.ship.hydrostatics.windage]).toEqual([[], undefined]);
    expect(notes.join()).toMatch(/still lacks: tanks, cross curves.*Bonjean areas/);
  });

  it('lets a later file replace only what it is about, and keeps the fillings', async () => {
    const { plan: before } = await withArrival(bookletFiles());
    before.arrival.tanks = [100, 50];
    const later = [
      file('l.csv', 'where,x,hogging (t·m)\nharbour,50,44000'),
      file('p.csv', 'Mark,Draft\nSummer,8.5\nWinter,8.3'),
    ];
    const { ship, arrival } = await openPlan(later, into(before));
    expect(ship.hydrostatics).toMatchObject({ summerDraft: 8.5, depth: 12 });
    expect(ship.hydrostatics.girder.stations[9]).toMatchObject({
      maxBending: 20_000,
      harbour: { maxBending: 44_000, maxShear: 2000 },
    });
    expect(arrival.tanks).toEqual([100, 50]);
  });

  it('stays with the ship when her next stowage plan is opened', async () => {
    const { plan } = await withArrival(bookletFiles());
    expect((await openPlan(fixture('arrival.edi'), into(plan))).ship).toEqual(plan.ship);
  });

  it.each([
    [{ hydrostatics: 'Draft,Displacement,KM,LCB,LCF,MCT\n1,2050,x,50,50,170' }, 'hydrostatics.csv, line 2: KM is "x"'],
    [{ hydrostatics: 'Draft,Displacement,LCB,LCF,MCT\n1,2050,50,50,170' }, 'line 2: KM is missing'],
    [{ hydrostatics: 'Draft (ft),Displacement,KM,LCB,LCF,MCT\n1,2050,9,50,50,170' }, 'draft is in "ft"'],
    [{ limits: 'x,Hogging,Sagging\n50,1000,1000' }, 'must name its unit: t·m or kN·m'],
    [{ limits: 'Frame,Shear (kN)\n50,1000' }, 'does not know where the frames lie'],
    [{ cross: 'Draft,KN 10,KN 30\n1,2,3\n2,2,' }, 'line 3: KN at 30° is missing'],
    [{ windage: 'Draft,Area,Centre' }, 'nothing under the headings'],
  ])('that is wrong says where and why: %j', (changes, message) =>
    expect(withArrival(bookletFiles(changes))).rejects.toThrow(message),
  );

  it('does not take an empty column of free surfaces for none', async () => {
    const soundings = BOX.soundings.map((row, at) => (at ? row.with(-1, '') : row));
    expect((await withArrival(bookletFiles({ soundings }))).notes.join()).toContain('lacks: free surfaces of tanks');
  });

  it('needs a ship', () => expect(open(bookletFiles())).rejects.toThrow('open it together with a ship or a plan'));
});

describe("a tank's content", () => {
  const tanks = readTanks(
    [
      'Name\tCapacity (m³)\tLCG\tVCG',
      'No.3 H.F.O. TK (S)',
      'ULSFO 1P',
      'MGO service',
      'F.W. Tk',
      'No.2 W.B.T. (P)',
      'L.O. sump',
      'Double bottom 4',
    ]
      .map((name, at) => (at ? `${name}\t100\t0\t1` : name))
      .join('\n'),
  );

  it('is read from its name, and never guessed to be ballast', () =>
    expect(tanks.map(({ holds }) => holds)).toEqual(['fuel', 'fuel', 'fuel', 'water', 'ballast', 'stores', 'unknown']));

  it('turns its m³ into tonnes, and owns up to a typical density', () => {
    expect(tanks.slice(0, 6).map(({ capacity }) => capacity)).toEqual([97, 97, 86, 100, 102.5, 90]);
    expect(tanks.map(({ densityAssumed }) => +!!densityAssumed)).toEqual([1, 1, 1, 0, 0, 1, 1]);
  });
});

describe('the ship editor', () => {
  const ship = designShip(DEMOS[0].design);

  it('reads back every table that it shows', () => {
    const tables = Object.fromEntries(Object.entries(shownTables(ship)).map(([name, text]) => [name, `${text}\n`]));
    const next = withTables(ship, tables, false).ship;
    for (const part of ['table', 'windage', 'floodingAngles', 'requiredGm', 'summerDraft', 'lightship'])
      expect(next.hydrostatics[part]).toEqual(JSON.parse(JSON.stringify(ship.hydrostatics[part])));
    expect(next.tanks).toEqual(ship.tanks.map(({ spread: _spread, ...tank }) => tank));
  });

  it('changes one table and leaves the rest', () => {
    const { tables, taken } = withPasted(ship, shownTables(ship), 'Draft\tRequired GM\n5\t1,25');
    expect(taken).toEqual(['requiredGm']);
    const { hydrostatics, tanks } = withTables(ship, { ...tables, windage: '' }, false).ship;
    const { windage: _windage, ...rest } = JSON.parse(JSON.stringify(ship.hydrostatics));
    expect(hydrostatics).toEqual({ ...rest, requiredGm: [{ draft: 5, gm: 1.25 }] });
    expect(tanks).toEqual(ship.tanks);
  });
});
