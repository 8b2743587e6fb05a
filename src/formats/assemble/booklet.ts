import { withShip } from '../../model/edits';
import type { Plan } from '../../model/types';
import { withBooklet } from '../booklet/hull';
import { stillMissing } from '../booklet/missing';
import { withPages, type BookletPages } from '../booklet/reader';
import { inFile } from '../fileError';

/** The tables of these files join the plan's ship, each in the place of one that she had. */
export function withBookletFiles(
  plan: Plan,
  files: readonly { file: string; pages: BookletPages }[],
): { plan: Plan; notes: string[] } {
  let booklet = plan.ship.booklet ?? {};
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
