import { shipSchema } from '../../model/schema/ship';
import { pad } from '../../model/slots';
import type { Ship } from '../../model/types';
import { FileError } from '../fileError';
import { checkShip } from '../json/integrity';

/** Refuses a ship that could be saved and then not opened again. */
export function soundShip(ship: Ship): Ship {
  const [issue] = shipSchema.safeParse(ship).error?.issues ?? [];
  if (issue) {
    const [part, index, ...rest] = issue.path;
    const stack = part === 'stacks' ? ship.stacks[index as number] : undefined;
    throw new FileError(
      `${(stack ? rest : issue.path).join('.')} is out of range (${issue.message})`,
      stack && `bay ${pad(stack.bay, 2)}, row ${pad(stack.row, 2)}`,
    );
  }
  checkShip(ship, '');
  return ship;
}
