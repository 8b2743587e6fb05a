import { groupBy } from '../../../model/math';
import type { Box } from '../../../model/types';
import { dgBar } from '../../../rules/dg/dgBarred';
import { dgKind, isDangerous } from '../../../rules/dg/goods';
import { separation } from '../../../rules/dg/separation';
import { dgPlace } from '../../../rules/dg/spacing';
import { instructionAgainst } from '../../../rules/stack/instructions';
import type { Job } from '../../run/job';
import { Nearby } from '../far/nearby';
import type { Hazards } from '../problem';

/** Gives each box of the cargo its kind. */
export function compileHazards({ cargo, fixed }: Job): { hazards: Hazards; hazardOf: number[] } {
  const groups = groupBy(cargo, dgKind);
  groups.delete('');
  const samples = [...groups.values()].map(([box]) => box);
  const numbers = new Map([...groups.keys()].map((name, index) => [name, index + 1]));
  const kinds = samples.length + 1;
  const codes = new Uint8Array(kinds * kinds);
  samples.forEach((one, a) => {
    for (let b = 0; b <= a; b++)
      codes[(a + 1) * kinds + b + 1] = codes[(b + 1) * kinds + a + 1] = separation(one, samples[b]);
  });
  return {
    hazards: {
      kinds,
      separation: codes,
      places: fixed.ship.stacks.map((_, stack) => dgPlace(fixed.layout, stack, 'both')),
    },
    hazardOf: cargo.map((box) => numbers.get(dgKind(box)) ?? 0),
  };
}

/** Boxes with the same instructions and hazards share one row of the table of barred stacks. Row 0 bars nothing. */
export function compileBars({ cargo, fixed }: Job, hazards: Hazards): { barsOf: number[]; barred: Uint8Array } {
  const { ship } = fixed;
  const nearby = new Nearby(hazards.places);
  const aboard = [...groupBy(fixed.all(), ({ box }) => dgKind(box))]
    .filter(([kind]) => kind)
    .map(([, stowed]) => ({ sample: stowed[0].box, stacks: new Set(stowed.map(({ slot }) => slot.stack)) }));
  const rowFor = (box: Box): Uint8Array => {
    const row = Uint8Array.from(ship.stacks, (stack) =>
      Number(Boolean(instructionAgainst(box, stack) ?? (isDangerous(box) && dgBar(box, ship, stack)))),
    );
    for (const { sample, stacks } of aboard) {
      const code = separation(box, sample);
      if (code) for (const stack of stacks) for (const near of nearby.stacks(code, stack)) row[near] = 1;
    }
    return row;
  };
  const rows: Uint8Array[] = [new Uint8Array(ship.stacks.length)];
  const known = new Map<string, number>();
  const barsOf = cargo.map((box) => {
    const kind = dgKind(box);
    if (!kind && !box.stow && !box.awayFromHeat && !box.palletWide) return 0;
    const signature = [kind, box.stow, box.awayFromHeat, box.palletWide].join();
    if (!known.has(signature)) {
      const row = rowFor(box);
      known.set(signature, row.includes(1) ? rows.push(row) - 1 : 0);
    }
    return known.get(signature)!;
  });
  const barred = new Uint8Array(rows.length * ship.stacks.length);
  rows.forEach((row, index) => barred.set(row, index * ship.stacks.length));
  return { barsOf, barred };
}
