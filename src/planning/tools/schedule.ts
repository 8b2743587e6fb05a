// What every annealing here has in common: how it cools, what it accepts, and how a run is cut into spells.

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

/** The most that a move may add to the cost, for a `chance` drawn evenly between 0 and 1: Metropolis' rule. */
export const toleratedRise = (temperature: number, chance: number): number => -temperature * Math.log(chance);

/** A seed of its own for each spell of each of up to 64 chains. */
export const seedOf = (seed: number, spell: number, chain: number): number => (seed * 4099 + spell) * 64 + chain;

/** Runs rounds until the spell is over, at least one unless the search `isDone`, and returns the moves made. */
export function runSpell(
  spell: Spell<unknown>,
  movesPerRound: number,
  round: (progress: number) => void,
  isDone = (): boolean => false,
): number {
  const began = Date.now();
  let moves = 0;
  for (let done = 0; done < 1 && !isDone();) {
    round(spell.from + (spell.to - spell.from) * done);
    moves += movesPerRound;
    done = spell.moves ? moves / spell.moves : (Date.now() - began + 0.01) / Math.max(0.01, spell.until! - began);
  }
  return moves;
}
