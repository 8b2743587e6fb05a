import type { Plan } from '../model/types';
import { nextTask } from './nextTask';

/** A plan as JSON texts. The ship, the boxes and the arrival are most of it and seldom change, so each is written only once. */
export type PlanParts = Record<'ship' | 'boxes' | 'arrival' | 'rest', string>;

const written = new WeakMap<object, string>();

function textOf(part: object): string {
  if (!written.has(part)) written.set(part, JSON.stringify(part));
  return written.get(part)!;
}

export const partsOf = ({ ship, boxes, arrival, ...rest }: Plan): PlanParts => ({
  ship: textOf(ship),
  boxes: textOf(boxes),
  arrival: textOf(arrival),
  rest: JSON.stringify(rest),
});

export const joinParts = ({ ship, boxes, arrival, rest }: PlanParts): string =>
  `{"ship":${ship},"boxes":${boxes},"arrival":${arrival},${rest.slice(1)}`;

async function read<Part extends object>(text: string): Promise<Part> {
  await nextTask();
  const part = JSON.parse(text);
  written.set(part, text);
  return part;
}

/** A part at a time, so that a large plan does not hold up the page. */
export async function planFromParts({ ship, boxes, arrival, rest }: PlanParts): Promise<Plan> {
  return {
    ship: await read<Plan['ship']>(ship),
    boxes: await read<Plan['boxes']>(boxes),
    arrival: await read<Plan['arrival']>(arrival),
    ...JSON.parse(rest),
  };
}
