import { unique } from '../../model/math';
import type { Stowed } from '../../model/stackContents';
import { entriesOf, wasLookedUp } from '../../model/substances';
import { counted } from '../../model/words';
import type { Scene } from '../rule';
import { HOUSE_LENGTH, isMajorExplosive, permitOf, quartersOf } from './bars';
import { goodsOf, isDangerous, type Substance } from './goods';
import { FROM_HEAT, FROM_QUARTERS, meaningOf } from './provisions';

// What the rules for dangerous goods lacked. They say nothing of a ship that carries none.

const substancesIn = ({ box }: Stowed): Substance[] => goodsOf(box).substances.filter(({ item }) => !item.limited);
const regulated = ({ byStack }: Scene): Stowed[] =>
  byStack.flat().filter((at) => isDangerous(at.box) && substancesIn(at).length > 0);

const sentences = (...all: (string | false)[]): string[] => all.filter((sentence) => sentence !== false);

function few(names: readonly string[]): string {
  const sorted = unique(names).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return sorted.slice(0, 8).join(', ') + (sorted.length > 8 ? ` and ${sorted.length - 8} more` : '');
}

function notListed(substances: readonly Substance[], what: string): string[] {
  const numbered = substances.filter(({ un }) => un);
  const lacking = numbered.filter(({ item }) => wasLookedUp(item) && !entriesOf(item).length);
  return sentences(
    numbered.some(({ item }) => !wasLookedUp(item)) && `No list of substances has been opened, so ${what}.`,
    lacking.length > 0 && `The list of substances lacks UN ${few(lacking.map(({ un }) => un!))}, for which ${what}.`,
    numbered.length < substances.length && `Some dangerous goods have no UN number, so ${what} for them.`,
  );
}

export function segregationUnchecked(scene: Scene): string[] {
  const boxes = regulated(scene);
  if (boxes.length < 2) return [];
  const { layout } = scene;
  const below = boxes.filter(({ slot }) => !layout.stackOf(slot).deck);
  return sentences(
    ...notListed(boxes.flatMap(substancesIn), 'segregation goes by the declared class alone'),
    below.length > 1 &&
      below.some(({ slot }) => layout.bayOf[slot.stack].hold === undefined) &&
      'The profile shows no bulkheads: one is counted on only between boxes 30 m apart.',
    layout.ship.estimated.includes('geometry') && 'The distances between bays and rows are estimates.',
  );
}

export function stowageUnchecked(scene: Scene): string[] {
  const { ship } = scene.layout;
  const substances = regulated(scene).flatMap(substancesIn);
  const readings = unique(substances.map(({ nature }) => nature)).flatMap((nature) => nature.readings);
  const codes = unique(readings.flatMap((reading) => reading.codes));
  const explosives = readings.some(isMajorExplosive);
  const needsQuarters = explosives || codes.includes(FROM_QUARTERS);
  const uncategorised = substances.filter(({ item }) => entriesOf(item).some(({ category }) => !category));
  const unread = codes.filter((code) => !meaningOf(code));
  return sentences(
    ...notListed(substances, 'deck-only stowage and the distance from quarters and heat are not checked'),
    uncategorised.length > 0 && `The list gives no stowage category for UN ${few(uncategorised.map(({ un }) => un!))}.`,
    needsQuarters && !quartersOf(ship).length && 'The profile does not show the living quarters or the bridge.',
    needsQuarters &&
      !ship.quarters?.length &&
      ship.bridge !== undefined &&
      `The living quarters are taken to be the ${HOUSE_LENGTH} m abaft the bridge.`,
    codes.includes(FROM_HEAT) && !ship.stacks.some(({ hot }) => hot) && 'The profile marks no stack as next to heat.',
    explosives && ship.estimated.includes('slots') && "The distance of explosives from the ship's side is unknown.",
    readings.some(({ division }) => division === '7') && 'The distance of class 7 from the crew is not checked.',
    unread.length > 0 && `These codes of the list of substances are not checked: ${few(unread)}.`,
  );
}

export function permitsUnchecked(scene: Scene): string[] {
  const { layout } = scene;
  const boxes = regulated(scene).filter(({ slot }) => !permitOf(layout.ship, layout.stackOf(slot)));
  if (!boxes.length) return [];
  return layout.ship.dgPermits?.length
    ? [`The document of compliance leaves out the places of ${counted(boxes.length, 'box')} with dangerous goods.`]
    : ['The profile has no document of compliance, which says what classes each hold and deck may carry.'];
}
