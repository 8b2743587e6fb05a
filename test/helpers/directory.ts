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

/** Tag, element and component, and the greatest length or a test, in D.95B and in the later ones. */
const FIELDS = [
  ...[0, 1, 2, 3, 4].map((component) => ['FTX', 4, component, 70, 512]),
  ['FTX', 4, 5, 0, 0],
  ...['FTX', 'LOC', 'MEA', 'NAD', 'RFF', 'GDS', 'EQA', 'DIM'].map((tag) => [tag, 1, 0, 3, 3]),
  ['TMP', 2, 0, digits([3]), digits([1, 2, 3, 4])],
  ['DGS', 2, 0, 7, 7],
  ['DGS', 3, 0, digits([4]), digits([1, 2, 3, 4])],
  ['DGS', 4, 0, digits([3]), digits([1, 2, 3])],
  ['DGS', 6, 0, 6, 8],
  ['DGS', 10, 3, 0, 4],
  ['EQD', 2, 0, 17, 17],
  ['EQD', 5, 0, 3, 3],
  ['EQA', 2, 0, 17, 17],
  ['LOC', 2, 0, 25, 35],
  ['LOC', 3, 0, 25, 35],
  ['NAD', 2, 0, 35, 35],
  ['RFF', 1, 1, 35, 70],
  ['TDT', 2, 0, 17, 17],
  ['TDT', 5, 0, 17, 17],
  ['TDT', 8, 0, 9, 35],
  ['TDT', 8, 3, 35, 70],
  ['ATT', 3, 3, 0, 256],
];

const SETS = { 'UNOA,2': /^[\d A-Z!"%&'()*+,\-./:;<=>?]*$/, 'UNOB,2': /^[\d A-Za-z!"%&'()*+,\-./:;<=>?]*$/ };

function faultsInMessage(segments) {
  const [type, , release] = segments[0][2];
  const tags = segments.map(([[tag], [qualifier] = []]) => (tag === 'LOC' && qualifier === '147' ? 'SLOT' : tag));
  const pattern = STRUCTURES[`${type} ${release}`].replace(/[A-Z]+/g, '(?:$&,)').replace(/\s/g, '');
  const broken = FIELDS.flatMap(([tag, element, component, ...limits]) => {
    const limit = limits[release === '95B' ? 0 : 1];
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
