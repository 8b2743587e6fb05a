import { withShip } from '../../model/edits';
import type { Booklet, Plan } from '../../model/types';
import { withBooklet } from '../booklet/hull';
import { stillMissing } from '../booklet/missing';
import { withPages, type BookletPages } from '../booklet/reader';
import { isSameVessel } from '../edifact/vessel';
import { inFile } from '../fileError';

/** A ship whose slots were guessed keeps her booklet when her next stowage plan, or her profile, is opened. */
export function bookletToCarry(open: Plan, next: Plan): Booklet | undefined {
  const { ship } = open;
  if (next.ship.hydrostatics || next.ship.booklet) return undefined;
  const same = next.boxes === open.boxes || isSameVessel(next.ship, ship);
  return !ship.stacks.length || (same && ship.estimated.includes('slots')) ? ship.booklet : undefined;
}

/** The tables of these files join the plan's ship, each in the place of one that she had. */
export function withBookletFiles(
  plan: Plan,
  files: readonly { file: string; pages: BookletPages }[],
  carried?: Booklet,
): { plan: Plan; notes: string[] } {
  let booklet = carried ?? plan.ship.booklet ?? {};
  const notes: string[] = [];
  for (const { file, pages } of files) {
    const next = inFile(file, () => withPages(booklet, pages));
    booklet = next.booklet;
    notes.push(...next.notes.map((note) => `${file}: ${note}`));
  }
  const joined = withBooklet(plan.ship, booklet);
  const missing = stillMissing(joined.ship);
  return { plan: withShip(plan, joined.ship), notes: [...notes, ...joined.notes, ...(missing ? [missing] : [])] };
}
