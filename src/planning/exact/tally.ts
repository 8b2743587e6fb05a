import { sum } from '../../model/math';
import { counted, whole } from '../../model/words';
import type { Outcome } from '../run/planner';
import type { Block } from './blocks';

export type Proof = NonNullable<Outcome['proof']>;

/** Infinite where no legal plan is known, and where there can be none. */
export interface Figures {
  objective: number;
  bound: number;
}

export type Tally = Map<Block, Figures>;

export function proofOf(tally: Tally): Proof {
  const total = (figure: keyof Figures): number | null => {
    const value = sum(tally.values(), (figures) => figures[figure]);
    return Number.isFinite(value) ? value : null;
  };
  return { objective: total('objective'), bound: total('bound') };
}

export function noteOn(tally: Tally): string {
  const { objective, bound } = proofOf(tally);
  if (bound === null) return 'Proved: there is no legal plan.';
  if (objective === null) return `No legal plan found; none costs less than ${whole(bound)}.`;
  if (objective === bound) return `Cost ${whole(objective)}, proved optimal.`;
  const proved = sum(tally.values(), (figures) => Number(figures.objective === figures.bound));
  const ofBlocks = tally.size > 1 ? ` ${proved} of ${counted(tally.size, 'location')} proved optimal.` : '';
  return `Cost ${whole(objective)}, lower bound ${whole(bound)}.${ofBlocks}`;
}
