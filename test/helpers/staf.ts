import { file } from './files';

const table = (name, rows) => {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => headings.map((heading) => row[heading] ?? '-').join('\t'));
  return [`*${name}`, `**${headings.join('\t')}`, ...lines];
};

/** One section for each entry of `bays`, with one stack in row 01 that takes 20s; `stack` changes that. */
export function staf({ bays, ship = {}, slots = [], lids = bays.map(({ bay }) => ({ 'STAF BAY': bay })) }) {
  const place = ({ bay, level = 'A' }) => ({ 'STAF BAY': bay, LEVEL: level });
  const stackOf = (entry) => ({
    ...place(entry),
    'ISO STACK': '01',
    'BOTTOM TIER': entry.level === 'B' ? 2 : 82,
    'TOP TIER': entry.level === 'B' ? 6 : 88,
    'BOTTOM VCG': entry.level === 'B' ? 1 : 11,
    TCG: 1.3,
    'ACCEPTS 20': 'Y',
    ...entry.stack,
  });
  const lidOf = (lid) => ({ LEVEL: 'A', 'PORT ISO STACK': '02', 'STBD ISO STACK': '01', ...lid });
  return file(
    'tern.txt',
    [
      ...table('SHIP', [{ CLASS: 'TERN', ...ship }]),
      ...table(
        'SECTION',
        bays.map(({ bay, level, stack: _stack, ...rest }) => ({ ...place({ bay, level }), ...rest })),
      ),
      ...table('STACK', bays.map(stackOf)),
      ...table('SLOT', slots),
      ...table('LID', lids.map(lidOf)),
      '*END',
    ].join('\n'),
  );
}

/** Two 20 ft deck bays that take 40s, with their middle at x. `fore` and `aft` change either. */
export const pair = ({ bay, x, fore = {}, aft = {} }) => [
  { bay: bay - 1, 'LCG 20': x + 3.5, 'PAIRED BAY': 'A', ...fore, stack: { 'ACCEPTS 40': 'Y', ...fore.stack } },
  { bay: bay + 1, 'LCG 20': x - 3.5, 'PAIRED BAY': 'F', ...aft },
];
