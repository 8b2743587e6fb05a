import { memoize, minBy } from '../../model/math';
import type { Layout } from '../../model/slots';
import type { StackContents, Stowed } from '../../model/stackContents';
import type { Finding, Scene, StackRule } from '../rule';
import { asking, boxLabel, goodsOf, isDangerous, levelsOf, questionsAbout, type Goods } from './goods';
import { ASK_BULKHEAD, pairFindings, placeOf, gathererFor, type Conflict } from './pairs';
import { LEVEL_NAMES, WIDE_LEVEL } from './provisions';
import { segregationLevel, openUnits } from './separation';
import { codeFor, spacingFor, tooClose } from './spacing';
import { segregationUnchecked } from './unchecked';

type Loaded = { at: Stowed; goods: Goods };

const dangerousIn = memoize((contents: StackContents): Loaded[] =>
  contents.filter(({ box }) => isDangerous(box)).map((at) => ({ at, goods: goodsOf(at.box) })),
);
const farReachingIn = memoize((contents: StackContents): Loaded[] =>
  dangerousIn(contents).filter(({ goods }) => goods.farReaching),
);

const gatherNear = gathererFor(codeFor(WIDE_LEVEL, 2));
const gatherFar = gathererFor(codeFor(4, 2));

function breaks(level: number, a: Loaded, b: Loaded, layout: Layout, hopeful: boolean): boolean {
  const open = openUnits(a.goods, b.goods);
  // "Away from" lets an open unit stand above a closed one.
  if (level === 1 && open === 1 && a.goods.open === a.at.slot.level > b.at.slot.level) return false;
  return tooClose(codeFor(level, open), placeOf(layout, a.at.slot), placeOf(layout, b.at.slot), hopeful);
}

/** What the level takes where the two stand. */
function remedy(level: number, open: number, deck: boolean): string {
  const { along, across, bulkheads } = spacingFor(codeFor(level, open), deck);
  const walls = bulkheads === 2 ? 'two bulkheads' : 'a bulkhead';
  const units = ['', ', as one is an open unit', ', as both are open units'][open];
  if (level === 4) return deck ? '24 m fore and aft' : `24 m and ${walls}${units || ', 6 m from either box'}`;
  if (along === 0) return 'the closed unit may not stand above the open one';
  return (along === Infinity ? walls : `${along} m fore and aft or ${across.toFixed(1)} m athwartships`) + units;
}

function describe(a: Loaded, b: Loaded, layout: Layout): string {
  const settled = breaks(segregationLevel(a.goods, b.goods, 'sure'), a, b, layout, false);
  const pairs = a.goods.substances
    .flatMap((first) => b.goods.substances.map((second) => ({ first, second, levels: levelsOf(first, second) })))
    .map((pair) => ({ ...pair, ...pair.levels[settled ? 'sure' : 'worst'] }))
    .filter(({ level }) => breaks(level, a, b, layout, false));
  const { first, second, levels, level, why, unless } = minBy(pairs, (pair) => -pair.level)!;
  const doubts = [
    ...questionsAbout(a.at.box, first, levels.questions[0]),
    ...questionsAbout(b.at.box, second, levels.questions[1]),
    ...(unless ? [unless] : []),
    ...(pairs.length > 1 ? ['likewise of the other goods in these boxes'] : []),
  ];
  const questions = [...(settled ? [] : doubts), ...(breaks(level, a, b, layout, true) ? [] : [ASK_BULKHEAD])];
  const deck = placeOf(layout, a.at.slot).deck || placeOf(layout, b.at.slot).deck;
  return (
    `${boxLabel(a.at.box, first)} ${settled ? 'must' : 'may have to'} be ${LEVEL_NAMES[level]} ` +
    `${boxLabel(b.at.box, second)} at ${b.at.slot.code}${why ? ` (${why})` : ''}: ` +
    `${remedy(level, openUnits(a.goods, b.goods), deck)}${asking(questions)}`
  );
}

function conflictOf(a: Loaded, b: Loaded, layout: Layout): Conflict | undefined {
  // Distance is quicker to judge than chemistry.
  const utmost = a.goods.farReaching || b.goods.farReaching ? 4 : WIDE_LEVEL;
  if (!breaks(utmost, a, b, layout, false) || !breaks(segregationLevel(a.goods, b.goods, 'worst'), a, b, layout, false))
    return undefined;
  const certain = breaks(segregationLevel(a.goods, b.goods, 'sure'), a, b, layout, true);
  return { other: b.at, severity: certain ? 'error' : 'warning', message: () => describe(a, b, layout) };
}

function check(contents: StackContents, scene: Scene): Finding[] {
  if (!contents.some(({ box }) => isDangerous(box))) return [];
  const { stack } = contents[0].slot;
  const ordinary = gatherNear(scene, stack, dangerousIn).filter(({ goods }) => !goods.farReaching);
  const others = [...ordinary, ...gatherFar(scene, stack, farReachingIn)];
  return dangerousIn(contents).flatMap((own) => {
    const conflicts: Conflict[] = [];
    for (const other of own.goods.farReaching ? gatherFar(scene, stack, dangerousIn) : others) {
      const conflict = other.at.box !== own.at.box && conflictOf(own, other, scene.layout);
      if (conflict) conflicts.push(conflict);
    }
    return pairFindings(own.at, conflicts);
  });
}

export const segregation: StackRule = {
  id: 'segregation',
  title: 'IMDG segregation',
  severity: 'error',
  check: (contents, _stack, scene) => check(contents, scene),
  unchecked: segregationUnchecked,
};
