import type { BookletTable } from '../../model/types';

// The tables of a stability booklet, and the headings by which they are known.

const KN_PER_TONNE = 9.81;
const LENGTH = { '': 1, m: 1, cm: 0.01, mm: 0.001 };
const MOMENT = { t: 1, tm: 1, tfm: 1, knm: 1 / KN_PER_TONNE, mnm: 1000 / KN_PER_TONNE };

/** For each quantity, what turns its units into tonnes and metres. A force must name its unit: t and kN are both usual. */
export const UNITS = {
  text: undefined,
  plain: undefined,
  length: LENGTH,
  /** Along the ship, from whichever origin. */
  x: LENGTH,
  amount: { '': 1, t: 1, kg: 0.001, cbm: 1 },
  area: { '': 1, sqm: 1, m: 1 },
  density: { '': 1, tcbm: 1, kgcbm: 0.001 },
  force: { t: 1, kn: 1 / KN_PER_TONNE, mn: 1000 / KN_PER_TONNE },
  moment: MOMENT,
  surface: { ...MOMENT, '': 1, qm: 1 },
  mct: { '': 1, tm: 1, tmcm: 1, tcm: 1, cmtm: 1, cm: 1, tmm: 0.01, knmcm: 1 / KN_PER_TONNE },
} satisfies Record<string, Record<string, number> | undefined>;

export type Column = [heading: RegExp, quantity: keyof typeof UNITS];

export interface TableSpec {
  title: string;
  /** By the name that messages use. A table pasted without headings has them in this order. */
  columns: Record<string, Column>;
  /** Whether a row of headings is this table's. `steps` counts those that name an angle or a draft. */
  fits: (has: (...anyOf: string[]) => boolean, steps: number) => boolean;
}

const LEAST = '(min|minimum|least|req|required|limit|limiting|allowable)';
const ALLOWED = '(allowable|allowed|permissible|perm|limit|limits|stillwater|sw)*';
const BENDING = '(bending|bendingmoment|moment|bm|swbm)';
const SHEAR = '(shear|shearforce|shearingforce|sf|swsf)';
const limit = (pattern: string): RegExp => new RegExp(`^${ALLOWED}(${pattern})${ALLOWED}$`);
const sided = (side: string, force: string): string => `${side}${ALLOWED}${force}|${force}${ALLOWED}${side}`;

const draft: Column = [
  /^((mean|moulded|mld|extreme|ext)?(draft|draught)(mean|moulded|mld|extreme|ext)?|t|d|tm)$/,
  'length',
];
const displacement: Column = [/^(disp|displ|displacement|dispt)(sw|seawater|saltwater|total)?(1\.025)?$/, 'amount'];
const trim: Column = [/^trim/, 'length'];
const x: Column = [/^(x|position|pos|distance|dist|station|stationx|xpos|location|framex)$/, 'x'];
const LCG: Column = [/^(lcg|x|xg)$/, 'x'];
const TCG: Column = [/^(tcg|y|yg)$/, 'length'];
const VCG: Column = [/^(vcg|kg|z|zg)(full)?$/, 'length'];
const from: Column = [/^(from|fromx|xfrom|aft|aftend|aftx|xaft|start|x1|xmin)$/, 'x'];
const to: Column = [/^(to|tox|xto|fore|fwd|forward|foreend|fwdend|forwardend|forex|xfore|xfwd|end|x2|xmax)$/, 'x'];
const FSM: Column = [/^(max)?(fsm|freesurface|inertia|momentinertia|it$|i$|fsi$)/, 'surface'];
const density: Column = [/^(density|dens|sg|specificgravity|rho)$/, 'density'];
const holds: Column = [/^(holds|contents?|type|liquid|fluid|purpose|group)$/, 'text'];
export const BARE_ANGLE = /^(degrees?|deg|angle)$/;

const angles = (title: string, named: RegExp): TableSpec => ({
  title,
  columns: {
    draft,
    angle: [new RegExp(`${named.source}|${BARE_ANGLE.source}`), 'plain'],
    trim,
    displacement,
    KN: [/^kn$/, 'length'],
  },
  fits: (has) => has('draft', 'displacement') && has('angle') && !has('KN'),
});

export const FLOODING = /flood/;
export const DECK_EDGE = /deck.?(edge|imm)|immersion.?angle|angle.?immersion/;

export const TABLES: Record<BookletTable, TableSpec> = {
  particulars: {
    title: 'Main figures and load line',
    columns: {
      item: [/^(item|particulars?|name|description|parameter|quantity|mark|loadline|zone|season)$/, 'text'],
      value: [/^(value|figure|draft|draught)$/, 'plain'],
      unit: [/^units?$/, 'text'],
    },
    fits: (has) => has('item') && has('value'),
  },
  hydrostatics: {
    title: 'Hydrostatic table',
    columns: {
      draft,
      displacement,
      KM: [/^(km|kmt|tkm|kmtrans\w*|transversekm)$/, 'length'],
      LCB: [/^(lcb|xb)$/, 'x'],
      LCF: [/^(lcf|xf|lca)$/, 'x'],
      MCT: [/^(mct|mtc|mctc|momentto(change)?trim)1?$/, 'mct'],
      trim,
      BML: [/^(bml|lbm)$/, 'length'],
      KML: [/^(kml|lkm)$/, 'length'],
      KB: [/^(kb|vcb)$/, 'length'],
    },
    fits: (has) => has('draft') && has('KM', 'LCB', 'LCF', 'MCT'),
  },
  lightship: {
    title: 'Light ship',
    columns: {
      weight: [/^(lightship|light)?(weight|mass|tonnes|tons)$|^lightship$/, 'amount'],
      LCG,
      TCG,
      VCG,
      from,
      to,
    },
    fits: (has) => has('weight') && (has('LCG') || (has('from') && has('to'))),
  },
  tanks: {
    title: 'Tanks',
    columns: {
      name: [/^(name|tankname|description|compartment)$/, 'text'],
      capacity: [/^(max|net|full)?(cap|capacity|weight|volume|vol|tonnes)(100percent|full|net)?$/, 'amount'],
      LCG,
      TCG,
      VCG,
      bottom: [/^(bottom|vcgempty)$/, 'length'],
      FSM,
      holds,
      density,
      tank: [/^(tank|tankno|tankid|tanknumber|id|no|number|code)$/, 'text'],
      from,
      to,
    },
    fits: (has) => has('name', 'tank') && ((has('capacity') && has('LCG')) || (has('holds') && has('tank', 'from'))),
  },
  soundings: {
    title: 'Soundings',
    columns: {
      tank: [/^(tank|tankno|tankid|tanknumber|id|name|tankname|compartment)$/, 'text'],
      sounding: [/^(sounding|sound|ullage|level|depth|height|fill|filling|percent)(percent|full)?$/, 'plain'],
      volume: [/^(net)?(volume|vol|capacity|weight|mass|tonnes)(net)?$/, 'amount'],
      LCG,
      TCG,
      VCG,
      FSM,
      density,
      holds,
    },
    fits: (has) => has('sounding') && has('volume'),
  },
  crossCurves: {
    title: 'Cross curves',
    columns: {
      draft,
      displacement,
      trim,
      angle: [/^(heel|heelangle|angle|degrees?)$/, 'plain'],
      KN: [/^kn$/, 'length'],
    },
    fits: (has, steps) => has('draft', 'displacement') && (steps > 1 || (has('angle') && has('KN'))),
  },
  requiredGm: {
    title: 'Required GM by draft',
    columns: {
      draft,
      GM: [new RegExp(`^${LEAST}*g[o0]?m${LEAST}*$`), 'length'],
      KG: [/^(max|maximum|limiting|allowable|limit)+(kg|vcg)$|^(kg|vcg)(max|limit)$/, 'length'],
      displacement,
    },
    fits: (has) => has('draft', 'displacement') && has('GM', 'KG'),
  },
  floodingAngles: angles('Flooding angles', FLOODING),
  deckEdgeAngles: angles('Deck-edge angles', DECK_EDGE),
  windage: {
    title: 'Windage',
    columns: {
      draft,
      area: [/^(lateral|projected|wind|windage|sail|side|profile)*(area|windage)$/, 'area'],
      centre: [/^(wind|windage|area)?(centre|center|centroid|vcg|z)(z|height|area)?$/, 'length'],
      'underwater centre': [/^(underwater|immersed|submerged)\w*(centre|center|centroid|z)/, 'length'],
      lever: [/^(wind)?(lever|arm|leverarm)z?$/, 'length'],
    },
    fits: (has) => has('draft') && has('area') && has('centre', 'lever'),
  },
  bonjean: {
    title: 'Bonjean areas',
    columns: { x, draft, area: [/^(section|sectional)?area$/, 'area'] },
    fits: (has, steps) => has('x') && (steps > 1 || (has('draft') && has('area'))),
  },
  strengthLimits: {
    title: 'Limits of shear, bending and torsion',
    columns: {
      x,
      'least shear': [limit(sided('(min|minimum|neg|negative)', SHEAR)), 'force'],
      shear: [limit(`${sided('(max|maximum|pos|positive)', SHEAR)}|${SHEAR}`), 'force'],
      hogging: [
        limit(`(max)?${BENDING}?hog(ging)?${BENDING}?|${sided('(max|maximum|pos|positive)', BENDING)}|${BENDING}`),
        'moment',
      ],
      sagging: [limit(`(max|min)?${BENDING}?sag(ging)?${BENDING}?`), 'moment'],
      'least bending': [limit(sided('(min|minimum|neg|negative)', BENDING)), 'moment'],
      torsion: [limit('(max)?(torsion|torsional|torque)(moment)?'), 'moment'],
      where: [/^(where|condition|case|mode|state|waters)$/, 'text'],
      frame: [/^(frame|fr|frameno)$/, 'text'],
    },
    fits: (has) => has('x', 'frame') && has('shear', 'hogging', 'sagging', 'torsion'),
  },
};

export const TABLE_NAMES = Object.keys(TABLES) as BookletTable[];
