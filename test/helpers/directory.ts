import { segmentsOf } from '../../src/formats/edifact/syntax';

// The directories once more, in another form than the writer's: a message is a pattern of tags. `SLOT` is LOC+147.

const STRUCTURES = {
  'BAPLIE 95B': `UNH BGM DTM (TDT LOC{1,2} DTM{1,99} RFF? FTX?){1,3}
    (SLOT GID? GDS? FTX{0,9} MEA{1,9} DIM{0,9} TMP? RNG? LOC{0,9} RFF (EQD EQA{0,9} NAD?){0,3} (DGS FTX?){0,999})* UNT`,
  'MOVINS 95B': `UNH BGM DTM (TDT LOC DTM{1,99} RFF? FTX?){1,3}
    (HAN (SLOT RFF{1,99} FTX{0,9} MEA{0,9} DIM{0,9} LOC{0,9} NAD{1,99} (TMP RNG?)? EQD{0,99} EQA{0,99} (GID GDS?)*
    (RFF (DGS FTX?){1,99})*)+)+ UNT`,
  'BAPLIE 13B': `UNH BGM DTM{0,9} (TDT RFF{0,9} FTX{0,9} (LOC DTM{0,9}){0,9})+ UNS
    (SLOT FTX{0,9} RFF{0,9} (EQD NAD{0,9} MEA{0,9} HAN{0,99} DIM{0,9} RFF{0,9} GDS{0,99} FTX{0,9} (LOC TSR?){0,9}
    (TMP RNG? DTM?){0,9} EQA{0,9} (DGS ATT{0,9} MEA{0,9} FTX{0,9} (CTA COM{0,9}){0,9})*){0,9} CNT)* UNT`,
  'TANSTA 04B': 'UNH BGM DTM TDT LOC (LOC MEA+ DIM FTX?)+ UNT',
};

const digits = (count) => (value) => /^-?\d+(\.\d+)?$/.test(value) && count.includes(value.replace(/\D/g, '').length);

/** The greatest length of a component, or a test of it: `old` in D.95B, and `modern` in the later directories. */
const FIELDS = [
  ...[0, 1, 2, 3, 4].map((component) => ({ tag: 'FTX', element: 4, component, old: 70, modern: 512 })),
  { tag: 'FTX', element: 4, component: 5, old: 0, modern: 0 },
  ...['FTX', 'LOC', 'MEA', 'NAD', 'RFF', 'GDS', 'EQA', 'DIM'].map((tag) => ({
    tag,
    element: 1,
    component: 0,
    old: 3,
    modern: 3,
  })),
  { tag: 'TMP', element: 2, component: 0, old: digits([3]), modern: digits([1, 2, 3, 4]) },
  { tag: 'DGS', element: 2, component: 0, old: 7, modern: 7 },
  { tag: 'DGS', element: 3, component: 0, old: digits([4]), modern: digits([1, 2, 3, 4]) },
  { tag: 'DGS', element: 4, component: 0, old: digits([3]), modern: digits([1, 2, 3]) },
  { tag: 'DGS', element: 6, component: 0, old: 6, modern: 8 },
  { tag: 'DGS', element: 10, component: 3, old: 0, modern: 4 },
  { tag: 'EQD', element: 2, component: 0, old: 17, modern: 17 },
  { tag: 'EQD', element: 5, component: 0, old: 3, modern: 3 },
  { tag: 'EQA', element: 2, component: 0, old: 17, modern: 17 },
  { tag: 'LOC', element: 2, component: 0, old: 25, modern: 35 },
  { tag: 'LOC', element: 3, component: 0, old: 25, modern: 35 },
  { tag: 'NAD', element: 2, component: 0, old: 35, modern: 35 },
  { tag: 'RFF', element: 1, component: 1, old: 35, modern: 70 },
  { tag: 'TDT', element: 2, component: 0, old: 17, modern: 17 },
  { tag: 'TDT', element: 5, component: 0, old: 17, modern: 17 },
  { tag: 'TDT', element: 8, component: 0, old: 9, modern: 35 },
  { tag: 'TDT', element: 8, component: 3, old: 35, modern: 70 },
  { tag: 'ATT', element: 3, component: 3, old: 0, modern: 256 },
];

const SETS = { 'UNOA,2': /^[\d A-Z!"%&'()*+,\-./:;<=>?]*$/, 'UNOB,2': /^[\d A-Za-z!"%&'()*+,\-./:;<=>?]*$/ };

function faultsInMessage(segments) {
  const [type, , release] = segments[0][2];
  const tags = segments.map(([[tag], [qualifier] = []]) => (tag === 'LOC' && qualifier === '147' ? 'SLOT' : tag));
  const pattern = STRUCTURES[`${type} ${release}`].replace(/[A-Z]+/g, '(?:$&,)').replace(/\s/g, '');
  const broken = FIELDS.flatMap(({ tag, element, component, old, modern }) => {
    const limit = release === '95B' ? old : modern;
    const values = segments.filter(([[own]]) => own === tag).flatMap((segment) => segment[element]?.[component] || []);
    return values
      .filter((value) => (typeof limit === 'number' ? value.length > limit : !limit(value)))
      .map((value) => `${tag} ${value}`);
  });
  return [
    ...broken,
    ...(new RegExp(`^${pattern}$`).test(`${tags.join()},`) ? [] : [`structure: ${tags.slice(0, 200).join(' ')}`]),
    ...(type === 'BAPLIE' && release === '95B' && tags.filter((tag) => tag === 'SLOT').length > 9999
      ? ['too many slots']
      : []),
    ...(Number(segments.at(-1)[1]) === segments.length ? [] : ['UNT count']),
  ];
}

/** What is wrong with a written interchange. */
export function faultsIn(bytes) {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '');
  const [opening, ...segments] = segmentsOf(text);
  const closing = segments.pop();
  const starts = [...segments.keys()].filter((at) => segments[at][0][0] === 'UNH');
  const allowed = SETS[opening[1]] ?? (/^UNO[C-F],3$/.test(opening[1]) ? /^[ -~\xa0-\xff]*$/ : /^$/);
  return [
    ...(allowed.test(text) ? [] : [`characters outside ${opening[1]}`]),
    ...(`${closing}` === `UNZ,${starts.length},${opening[5]}` ? [] : ['UNZ']),
    ...starts.flatMap((start, k) => faultsInMessage(segments.slice(start, starts[k + 1]))),
  ];
}
