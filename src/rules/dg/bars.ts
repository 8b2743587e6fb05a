import { BOX_WIDTH, LENGTH_METRES } from '../../model/boxType';
import { maxOf, memoize, minBy, minOf } from '../../model/math';
import { BAY_SHIFT, type End } from '../../model/slots';
import type { Box, Ship, Stack } from '../../model/types';
import { isExplosive } from './classTable';
import { asking, boxLabel, goodsOf, isDangerous, questionsAbout } from './goods';
import { BELOW_BY_PACKING, DECK_ONLY, FROM_HEAT, FROM_QUARTERS } from './provisions';
import { holdsFor, type Reading } from './readings';

// What keeps dangerous goods out of a stack, whatever else is on board.

interface Where {
  ship: Ship;
  stack: Stack;
  end: End;
  open: boolean;
}

export interface Bar {
  applies: (reading: Reading, where: Where) => boolean;
  /** Follows "must" or "may have to". */
  duty: (reading: Reading, where: Where) => string;
  /** What to ask, where the answer may lift it. */
  unless?: (reading: Reading) => string | false;
}

/** The columns of a document of compliance. */
export const PERMIT_CLASSES = '1 1.4S 2.1 2.2 2.3 3<23 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8 9'.split(' ');

function permitClassOf({ division, letter, flammable }: Reading): string {
  if (isExplosive(division)) return division === '1.4' && letter === 'S' ? '1.4S' : '1';
  return division === '3' && flammable ? '3<23' : division;
}

export const permitOf = (ship: Ship, { bay, deck }: Pick<Stack, 'bay' | 'deck'>): string[] | undefined =>
  ship.dgPermits?.find((permit) => permit.bay === bay && permit.deck === deck)?.classes;

export const PERMIT_BARS: Bar[] = [
  {
    applies: (reading, { ship, stack }) =>
      reading.division !== '' && permitOf(ship, stack)?.includes(permitClassOf(reading)) === false,
    duty: (reading, { stack }) =>
      `go elsewhere: the document of compliance does not permit class ` +
      `${permitClassOf(reading).replace('<23', ' with a flashpoint under 23 °C')} ` +
      `${stack.deck ? 'on deck' : 'in the hold'} here`,
  },
];

const CLEAR_OF_QUARTERS = 3;
const EXPLOSIVES_FROM_QUARTERS = 12;
const EXPLOSIVES_FROM_SIDE = 2.4;
/** Of a house that the profile shows only by its bridge. */
export const HOUSE_LENGTH = 10;

export const quartersOf = ({ quarters, bridge }: Ship): NonNullable<Ship['quarters']> =>
  quarters?.length ? quarters : bridge ? [{ aftX: bridge.x - HOUSE_LENGTH, foreX: bridge.x }] : [];

function fromQuarters({ ship, stack, end }: Where): number {
  const bay = ship.bays.find(({ number }) => number === stack.bay)!;
  const halfLength = LENGTH_METRES[end === 'both' ? 40 : 20] / 2;
  const x = bay.x - BAY_SHIFT[end] * (LENGTH_METRES[40] / 2 - halfLength);
  return minOf(quartersOf(ship), ({ aftX, foreX }) => Math.max(aftX - x, x - foreX) - halfLength);
}

/** A stowage plan alone does not show how wide the ship is. */
const outermostRow = memoize((ship: Ship): number =>
  ship.estimated.includes('slots') ? Infinity : maxOf(ship.stacks, ({ y }) => Math.abs(y)),
);

function atSide({ ship, stack }: Where): boolean {
  const beam = 2 * outermostRow(ship) + BOX_WIDTH;
  return outermostRow(ship) - Math.abs(stack.y) + 0.05 < Math.min(EXPLOSIVES_FROM_SIDE, beam / 8);
}

export const isMajorExplosive = ({ division }: Reading): boolean => isExplosive(division) && division !== '1.4';

export const STOWAGE_BARS: Bar[] = [
  {
    applies: ({ category = '' }, { stack }) => !stack.deck && DECK_ONLY.includes(category),
    duty: ({ category }) => `be stowed on deck: its stowage category is ${category}`,
    unless: ({ codes }) =>
      codes.some((code) => BELOW_BY_PACKING.includes(code)) && 'whether its packing lets it go under deck',
  },
  {
    applies: ({ division, category }, { stack, open }) =>
      open && isExplosive(division) && (stack.deck || category === '04'),
    duty: () => 'be in a closed unit here',
  },
  {
    applies: (reading, where) => isMajorExplosive(reading) && fromQuarters(where) < EXPLOSIVES_FROM_QUARTERS,
    duty: () => `stay ${EXPLOSIVES_FROM_QUARTERS} m from the living quarters`,
  },
  {
    applies: ({ codes }, where) => codes.includes(FROM_QUARTERS) && fromQuarters(where) < CLEAR_OF_QUARTERS,
    duty: () => `stay ${CLEAR_OF_QUARTERS} m clear of the living quarters`,
  },
  {
    applies: ({ codes }, { stack }) => stack.hot === true && codes.includes(FROM_HEAT),
    duty: () => 'be protected from heat, and this stack is next to a source of it',
  },
  {
    applies: (reading, where) => isMajorExplosive(reading) && atSide(where),
    duty: () => "stay clear of the ship's side",
  },
];

/** The gravest of these bars that a box meets in a stack. */
export function barMet(
  bars: readonly Bar[],
  box: Box,
  ship: Ship,
  stack: Stack,
  end: End,
): { certain: boolean; message: () => string } | undefined {
  if (!isDangerous(box)) return undefined;
  const { substances, open } = goodsOf(box);
  const where = { ship, stack, end, open };
  const met = substances.flatMap((substance) =>
    bars.flatMap(({ applies, duty, unless }) => {
      const found = holdsFor(substance.nature.readings, (reading) => applies(reading, where));
      if (!found) return [];
      const proviso = unless?.(found.reading);
      const certain = !found.questions.length && !proviso;
      const message = (): string =>
        `${boxLabel(box, substance)} ${certain ? 'must' : 'may have to'} ${duty(found.reading, where)}` +
        asking([...questionsAbout(box, substance, found.questions), ...(proviso ? [proviso] : [])]);
      return [{ certain, message }];
    }),
  );
  return minBy(met, ({ certain }) => Number(!certain));
}
