import { cargoOfType, isoCodeFor } from '../../model/boxType';
import { range } from '../../model/math';
import { newPlan } from '../../model/plan';
import { layoutOf, pad, slotCode } from '../../model/slots';
import type { Cargo, Plan, Ship } from '../../model/types';
import { FileError, quoted } from '../fileError';
import { linesOf, type Line } from './records';

export const researchBoxId = (index: number): string => `B${pad(index + 1, 5)}`;

function transportType(line: Line): Cargo {
  const [, length, weight] = line.figures(3);
  const code = line.words[3]?.toUpperCase() ?? '';
  if (length !== 20 && length !== 40) return line.fail(`a length is 20 or 40, not ${length}`);
  if (!['DC', 'RC', 'HC', 'HR'].includes(code)) line.fail(`a type is DC, RC, HC or HR, not ${quoted(code)}`);
  if (weight < 0) line.fail('a weight cannot be negative');
  const reefer = code.includes('R');
  return { ...cargoOfType(isoCodeFor(length, code[0] === 'H', reefer))!, weight, ...(reefer && { reefer }) };
}

function slotOf(ship: Ship, section: number, column: number, index: number, shift: number): string | undefined {
  const bay = ship.bays.find(({ x }) => x === ship.hydrostatics?.sections[section]?.x);
  const row = ship.numbering?.rows[column];
  if (!bay || typeof row !== 'number') return undefined;
  const tiers = [2 * (index + 1), 82 + 2 * (index - ship.numbering!.firstDeckTier)].slice(
    0,
    index < ship.numbering!.firstDeckTier ? 1 : 2,
  );
  return tiers
    .map((tier) => slotCode({ bay: bay.number + shift, row, tier }))
    .findLast((code) => layoutOf(ship).find(code));
}

/** A port call of Larsen and Pacino (2021). Boxes with a position arrive on board; all others are loaded at P0. */
export function readCall(text: string, ship: Ship, voyage: string): Plan {
  const lines = linesOf(text);
  const [ports, announced] = lines[0]?.figures(2) ?? [];
  if (!(ports >= 2 && ports <= 200))
    throw new FileError('the number of ports must be between 2 and 200', `line ${lines[0]?.number ?? 1}`);
  const plan = newPlan(
    ship,
    range(ports).map((port) => `P${port}`),
    voyage,
  );
  const types = new Map<number, Cargo>();
  let count = 0;
  for (const line of lines) {
    if (line.section === 'transport') types.set(line.figures(1)[0], transportType(line));
    if (line.section !== 'container') continue;
    const [start, discharge, typeId] = line.figures(3);
    const cargo = types.get(typeId) ?? line.fail(`there is no transport type ${typeId}`);
    if (!plan.calls[discharge] || discharge === 0)
      line.fail(`the end port must be from 1 to ${ports - 1}, not ${discharge}`);
    const key = researchBoxId(count++);
    const aboard = line.words.length > 3;
    plan.boxes[key] = {
      key,
      number: key,
      ...cargo,
      load: aboard ? null : 0,
      discharge,
      ...(aboard && start > 0 && { origin: `P${start}` }),
    };
    if (!aboard) continue;
    const [section, column, tier, slot] = line.figures(7).slice(3);
    plan.arrival.stow[key] =
      slotOf(ship, section, column, tier, cargo.length > 20 ? 0 : slot === 1 ? 1 : -1) ??
      line.fail(
        `${ship.name} has no cell at bay ${section}, stack ${column}, tier ${tier}; is this call for another ship?`,
      );
  }
  if (count !== announced)
    throw new FileError(
      `the file announces ${announced} containers but holds ${count}; it may be cut short`,
      `line ${lines.at(-1)!.number}`,
    );
  return plan;
}
