import { range, unique } from '../../../model/math';
import { LEVELS, NONE } from '../problem';
import type { Stacked } from '../stack/figures';
import { Nearby } from './nearby';

/** Keeps boxes out of the stacks that are barred to them, and away from the dangerous goods and reefers that they must avoid. */
export class Segregation {
  private readonly nearby: Nearby;
  /** By kind: the codes that it has against any other. */
  private readonly codesOf: number[][];

  constructor(private readonly stow: Stacked) {
    const { kinds, separation, places } = stow.problem.hazards;
    this.nearby = new Nearby(places);
    this.codesOf = range(kinds).map((kind) =>
      unique([...separation.subarray(kind * kinds, (kind + 1) * kinds)]).filter(Boolean),
    );
  }

  allows(box: number, stack: number): boolean {
    const { problem, count } = this.stow;
    if (problem.barred[problem.boxes.bars[box] * count.length + stack]) return false;
    for (const code of this.codesOf[problem.boxes.hazard[box]]) {
      const near = this.nearby.stacks(code, stack);
      for (let at = 0; at < near.length; at++) if (this.holdsAnyAt(near[at], box, code)) return false;
    }
    return true;
  }

  /** Whether a stack holds another box that this one has that code against. */
  private holdsAnyAt(stack: number, box: number, code: number): boolean {
    const { problem, units, cells, count } = this.stow;
    const { hazard } = problem.boxes;
    const { separation, kinds } = problem.hazards;
    const row = hazard[box] * kinds;
    for (let cell = stack * LEVELS; cell < stack * LEVELS + count[stack]; cell++) {
      if (!units.special[cells[cell]]) continue;
      const first = units.first[cells[cell]];
      const second = units.second[cells[cell]];
      if (first !== box && separation[row + hazard[first]] === code) return true;
      if (second !== box && second !== NONE && separation[row + hazard[second]] === code) return true;
    }
    return false;
  }
}
