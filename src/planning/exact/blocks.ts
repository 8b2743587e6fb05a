import { groupBy } from '../../model/math';
import { pad, type Layout } from '../../model/slots';

/** The stacks under one cover, or on it. */
export interface Block {
  name: string;
  stacks: number[];
}

export function blocksOf({ ship }: Layout): Block[] {
  const nameOf = (stack: number): string => {
    const { bay, deck, hatch } = ship.stacks[stack];
    return `Bay ${pad(bay, 2)} ${deck ? 'deck' : 'hold'}${hatch ? `, cover ${hatch}` : ''}`;
  };
  return [...groupBy(ship.stacks.keys(), nameOf)].map(([name, stacks]) => ({ name, stacks }));
}
