import { groupBy, minOf, sum, unique } from '../../model/math';
import { HIGHEST_TIER, pad } from '../../model/slots';
import { counted } from '../../model/words';
import type { ProfileColumn } from './columns';

// What a profile says and a ship cannot hold is left out here, each kind with a note.

const MOST_NAMED = 8;
const LIMITS = ['maxHeight', 'max20', 'max40', 'max45'] as const;

export function namedBays(numbers: readonly number[]): string {
  const names = unique(numbers)
    .sort((a, b) => a - b)
    .map((number) => pad(number, 2));
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return `bay${names.length > 1 ? 's' : ''} ${names.slice(0, MOST_NAMED).join(', ')}${more}`;
}

export function usableColumns(columns: readonly ProfileColumn[]): { columns: ProfileColumn[]; notes: string[] } {
  const notes: string[] = [];
  const note = (isHit: (column: ProfileColumn) => unknown, text: (bays: string) => string): void => {
    const bays = columns.filter(isHit).map(({ bay }) => bay);
    if (bays.length) notes.push(text(namedBays(bays)));
  };
  const tooHigh = ({ slots }: ProfileColumn): number => slots.filter(({ tier }) => tier > HIGHEST_TIER).length;
  note(
    tooHigh,
    (bays) =>
      `Tiers of 100 and above are left out, since a slot code has two digits for the tier: ` +
      `${counted(sum(columns, tooHigh), 'slot')} in ${bays}`,
  );
  note(
    (column) => minOf(LIMITS, (limit) => column[limit] ?? 0) < 0,
    (bays) => `Negative limits of weight or height are left out, so those are not checked: ${bays}`,
  );
  for (const [length, takers] of groupBy(
    columns.flatMap((column) => (column.otherLengths ?? []).map((feet) => ({ feet, bay: column.bay }))),
    ({ feet }) => feet,
  ))
    notes.push(`That ${length} ft boxes may stand in ${namedBays(takers.map(({ bay }) => bay))} is left out`);
  note(
    ({ tweenDeck }) => tweenDeck,
    (bays) => `The tween deck counts as part of the hold, without a cover of its own: ${bays}`,
  );
  return {
    notes,
    columns: columns
      .map((column) => ({
        ...column,
        ...Object.fromEntries(LIMITS.flatMap((limit) => (column[limit]! > 0 ? [] : [[limit, undefined]]))),
        slots: column.slots.filter(
          ({ tier, takes20, takes40, takes45 }) => tier <= HIGHEST_TIER && (takes20 || takes40 || takes45),
        ),
      }))
      .filter(({ slots }) => slots.length),
  };
}
