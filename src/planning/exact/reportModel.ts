import { groupBy, minBy, range, unique } from '../../model/math';
import type { Filling } from './arrangement';
import { AFT, BOTH, FORE } from './ends';
import { type Item, type Level, type Location, type OpenStack } from './location';
import { Mip, total, type Model, type Terms } from './mip';

// Model 3 as section 5.3.1 of Janstrup's report has it, with cuts 19 and 20 in the place of equation 17.

/** A free cell, with the variable "this box stands here" for each box that it can take. */
interface Cell {
  level: Level;
  /** The first port of the fixed boxes below. */
  firstPortBelow: number;
  choices: { item: number; variable: number; box: Item }[];
}

type Choice = Cell['choices'][number];

const isLong = ({ box }: Choice): boolean => box.long;
const isShort = ({ box }: Choice): boolean => !box.long;
/** A 20 is half of a cell. */
const shareOf = ({ box }: Choice): number => (box.long ? 1 : 0.5);
const termsOf = (choices: readonly Choice[], coefficient: (choice: Choice) => number = () => 1): Terms =>
  choices.map((choice) => [choice.variable, coefficient(choice)]);
const negative = (terms: Terms): Terms => terms.map(([variable, coefficient]) => [variable, -coefficient]);

/** From the bottom up. The model knows no lone 20, so a stack that ends in one has no cells. */
function cellsOf(mip: Mip, stack: OpenStack, { items, weights }: Location): Cell[] {
  if (stack.first[FORE] !== stack.first[AFT]) return [];
  return stack.levels.slice(stack.first[FORE]).map((level, above) => {
    const takesShort = level.takes[FORE] && level.takes[AFT] && !stack.onLong;
    const choices = items.flatMap((box, item) => {
      if (!(box.long ? level.takes[BOTH] : takesShort)) return [];
      const wastedPlugs = (box.long ? 1 : 0.5) * level.cellPlugs - Number(box.reefer);
      return [{ item, box, variable: mip.variable(1, weights.plugs * wastedPlugs) }];
    });
    return { level, choices, firstPortBelow: stack.firstPortBelow[stack.first[FORE] + above] };
  });
}

/** One 40 or two 20s, on a full cell, with no 20 over a 40 and a plug for each reefer. */
function keepCellRules(mip: Mip, { choices, level }: Cell, below: Cell | undefined): void {
  const [longs, shorts] = [choices.filter(isLong), choices.filter(isShort)];
  mip.atMost(termsOf(choices, shareOf), 1);
  for (const { variable } of shorts) mip.atMost([[variable, 2], ...negative(termsOf(shorts))], 0);
  mip.atMost(termsOf(choices.filter(({ box }) => box.reefer)), level.cellPlugs);
  if (!below) return;
  mip.atMost([...termsOf(longs), ...negative(termsOf(below.choices, shareOf))], 0);
  mip.atMost([...termsOf(shorts), ...negative(termsOf(below.choices.filter(isShort)))], 0);
}

/** A cell overstows once, whether by one box or two. */
function priceOverstow(mip: Mip, cell: Cell, below: readonly Cell[], weight: number): void {
  const overstows = mip.variable(1, weight);
  for (const port of unique(cell.choices.map(({ box }) => box.port))) {
    const earlierBelow = mip.variable(1, 0);
    const implies = (terms: Terms): unknown => terms.length && mip.atMost([...terms, [earlierBelow, -1]], 0);
    if (cell.firstPortBelow < port) mip.equal([[earlierBelow, 1]], 1);
    const earlier = below.map(({ choices }) => choices.filter(({ box }) => box.port < port));
    // Cut 19: all earlier boxes in one cell.
    for (const choices of earlier)
      for (const kind of [isShort, isLong]) implies(termsOf(choices.filter(kind), shareOf));
    // Cut 20: one earlier box in all cells.
    for (const ofBox of groupBy(earlier.flat(), ({ item }) => item).values()) implies(termsOf(ofBox));
    for (const { variable } of cell.choices.filter(({ box }) => box.port === port))
      mip.atMost([...total([variable, earlierBelow]), [overstows, -1]], 1);
  }
}

/** The price of using the stack, and of each port in it, where its fixed boxes have not paid it. */
function priceStack(mip: Mip, stack: OpenStack, choices: readonly Choice[], { weights }: Location): void {
  const charge = (price: number, forAnyOf: readonly Choice[]): void => {
    const charged = mip.variable(1, price);
    for (const { variable } of forAnyOf) mip.atMost([[variable, 1], ...total([charged], -1)], 0);
  };
  if (!stack.used) charge(weights.stacks, choices);
  for (const [port, ofPort] of groupBy(choices, ({ box }) => box.port))
    if (!stack.ports.includes(port)) charge(weights.ports, ofPort);
}

/** The model has no ends. A reefer takes the end with the plug, and otherwise the higher 20 takes the lower end. */
function fillingOf(cells: readonly Cell[], values: Float64Array): Filling {
  const filling: Filling = [[], [], []];
  let foreAboveAft = 0;
  for (const { choices, level } of cells) {
    const chosen = choices.filter(({ variable }) => values[variable] > 0.5);
    if (chosen.length === 1) filling[BOTH].push(chosen[0].item);
    if (chosen.length !== 2) continue;
    const misfit = ([fore, aft]: Choice[]): number =>
      (fore.box.reefer && !level.plugs[FORE]) || (aft.box.reefer && !level.plugs[AFT])
        ? Number.MAX_VALUE
        : Math.abs(foreAboveAft + fore.box.height - aft.box.height);
    const [fore, aft] = minBy([chosen, chosen.toReversed()], misfit)!;
    filling[FORE].push(fore.item);
    filling[AFT].push(aft.item);
    foreAboveAft += fore.box.height - aft.box.height;
  }
  return filling;
}

export function reportModel(location: Location): Model {
  const mip = new Mip();
  const cellsByStack = location.stacks.map((stack) => cellsOf(mip, stack, location));
  location.stacks.forEach((stack, index) => {
    const cells = cellsByStack[index];
    const choices = cells.flatMap((cell) => cell.choices);
    cells.forEach((cell, at) => {
      keepCellRules(mip, cell, cells[at - 1]);
      priceOverstow(mip, cell, cells.slice(0, at), location.weights.overstow);
    });
    const masses = termsOf(choices, ({ box }) => box.mass);
    const heights = termsOf(choices, (choice) => shareOf(choice) * choice.box.height);
    mip.atMost(masses, stack.massLeft);
    mip.atMost(heights, (stack.heightLeft[FORE] + stack.heightLeft[AFT]) / 2);
    priceStack(mip, stack, choices, location);
  });
  const all = cellsByStack.flat().flatMap(({ choices }) => choices);
  for (const item of range(location.items.length)) mip.equal(termsOf(all.filter((choice) => choice.item === item)), 1);
  return { mip, fillingsOf: (values) => cellsByStack.map((cells) => fillingOf(cells, values)) };
}
