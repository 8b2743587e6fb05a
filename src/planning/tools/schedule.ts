/** Part of an annealing run: progress goes from one share to another, by the clock or by a count of moves. */
export interface Spell<State> {
  from: number;
  to: number;
  seed: number;
  until?: number;
  moves?: number;
  /** Carry on from here instead of from the chain's own state. */
  start?: State;
}

/** The value at some progress of a schedule that runs from `first` to `last` by equal factors. */
export const between = (first: number, last: number, progress: number): number => first * (last / first) ** progress;

/** Runs rounds until the spell is over, at least one, and returns the moves made. */
export function runSpell(spell: Spell<unknown>, movesPerRound: number, round: (progress: number) => void): number {
  const began = Date.now();
  let moves = 0;
  for (let done = 0; done < 1;) {
    round(spell.from + (spell.to - spell.from) * done);
    moves += movesPerRound;
    done = spell.moves ? moves / spell.moves : (Date.now() - began + 0.01) / Math.max(0.01, spell.until! - began);
  }
  return moves;
}
