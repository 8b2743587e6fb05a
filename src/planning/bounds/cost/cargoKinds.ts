import { isLong, massOf } from '../../../model/box';
import { groupBy, minOf, unique } from '../../../model/math';
import type { Box } from '../../../model/types';

/** Boxes that are alike but for their port. */
export interface Kind {
  long: boolean;
  mass: number;
  /** Whether it is higher than the lowest of the cargo. */
  tall: boolean;
  reefer: boolean;
}

/** Boxes that are alike, and so share a price. */
export interface Lot {
  kind: number;
  discharge: number;
  count: number;
}

/** What fills a cell: a long box, or two 20s. */
export interface Filling {
  first: number;
  /** The kind of the second 20, or -1. */
  second: number;
  mass: number;
  /** How it counts against the stack's limit for 40s. */
  longMass: number;
  tall: number;
  reefers: number;
  anyDry: boolean;
}

export interface Cargo {
  kinds: Kind[];
  lots: Lot[];
  /** From light to heavy. */
  fillings: Filling[];
  /** The lowest height, and the lowest of the tall ones. */
  heights: [low: number, tall: number];
  /** False where there are too many weights to tell apart, and all count as nothing. */
  weighed: boolean;
}

const MOST_WEIGHTS = 12;

function fillingOf(kinds: readonly Kind[], first: number, second = -1): Filling {
  const boxes = second < 0 ? [kinds[first]] : [kinds[first], kinds[second]];
  const mass = boxes.reduce((total, box) => total + box.mass, 0);
  const reefers = boxes.filter(({ reefer }) => reefer).length;
  const tall = Number(boxes.every((box) => box.tall));
  return { first, second, mass, longMass: mass / boxes.length, tall, reefers, anyDry: reefers < boxes.length };
}

export function cargoOf(boxes: readonly Box[]): Cargo {
  const weighed = unique(boxes.map(massOf)).length <= MOST_WEIGHTS;
  const low = minOf(boxes, ({ height }) => height);
  const kindOf = (box: Box): Kind => ({
    long: isLong(box),
    mass: weighed ? massOf(box) : 0,
    tall: box.height > low,
    reefer: Boolean(box.reefer),
  });
  const groups = [...groupBy(boxes, (box) => Object.values(kindOf(box)).join()).values()];
  const kinds = groups.map(([box]) => kindOf(box));
  const lots = groups.flatMap((group, kind) =>
    [...groupBy(group, ({ discharge }) => discharge)].map(([discharge, { length }]) => ({
      kind,
      discharge,
      count: length,
    })),
  );
  const twenties = [...kinds.keys()].filter((kind) => !kinds[kind].long);
  const fillings = kinds.flatMap(({ long }, kind) =>
    long
      ? [fillingOf(kinds, kind)]
      : twenties.filter((other) => other >= kind).map((other) => fillingOf(kinds, kind, other)),
  );
  fillings.sort((a, b) => a.mass - b.mass);
  const tall = minOf(boxes, ({ height }) => (height > low ? height : Infinity));
  return { kinds, lots, fillings, heights: [low, tall], weighed };
}
