import { chunk } from 'es-toolkit';
import { groupBy } from '../../model/math';

/** What pairing asks about a box, in whatever form a method keeps it. */
export interface Pairing<Box> {
  /** A 20 with no cargo beyond its frame. Any other box has a cell to itself. */
  isPlainTwenty: (box: Box) => boolean;
  /** The same for 20s that may share a cell. */
  likeness: (box: Box) => string;
  massOf: (box: Box) => number;
  isReefer: (box: Box) => boolean;
}

/** The boxes of each cell. 20s pair like with like by weight, but a reefer takes a dry partner, since most cells have one plug. */
export function pairTwenties<Box>(cargo: readonly Box[], pairing: Pairing<Box>): Box[][] {
  const { isPlainTwenty, likeness, massOf, isReefer } = pairing;
  const alone = cargo.filter((box) => !isPlainTwenty(box)).map((box) => [box]);
  const paired = [...groupBy(cargo.filter(isPlainTwenty), likeness).values()].flatMap((group) => {
    group.sort((a, b) => massOf(b) - massOf(a));
    const dry = group.filter((box) => !isReefer(box));
    const withReefer = group.filter(isReefer).map((reefer, at) => [reefer, ...dry.slice(at, at + 1)]);
    return [...withReefer, ...chunk(dry.slice(withReefer.length), 2)];
  });
  return [...alone, ...paired];
}
