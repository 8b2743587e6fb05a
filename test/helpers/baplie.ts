import { isoRows, rowOrder, slotCode } from '../../src/model/slots';
import { file } from './files';

/** Boxes are `{ slot, pod, pol, kg, reefer }`: 40s of 15 t from the BAPLIE's own port unless they say otherwise. */
export function baplie(port, boxes, nextPort) {
  const groups = boxes.map(
    ({ slot, pod, pol = port, kg = 15_000, reefer }) =>
      `LOC+147+${slot}'MEA+WT++KGM:${kg}'${reefer ? "TMP+2+-18:CEL'" : ''}LOC+9+${pol}'LOC+11+${pod}'EQD+CN++${reefer ? '42R1' : '42G1'}+++5'`,
  );
  const header = `UNH+1+BAPLIE:D:95B:UN:SMDG22'LOC+5+${port}'${nextPort ? `LOC+61+${nextPort}'` : ''}`;
  return file('stow.edi', `${header}${groups.join('')}UNT+9+1'`);
}

/** Every cell of these bays, rows and tiers. `cargoAt` gets the row's place from the centre line, and may give no box. */
export const filled = ({ bays, rows, tiers }, cargoAt) =>
  bays.flatMap((bay) =>
    isoRows(rows).flatMap((row) =>
      tiers.flatMap((tier) => {
        const cargo = cargoAt({ bay, across: rowOrder(row), tier });
        return cargo ? [{ slot: slotCode({ bay, row, tier }), ...cargo }] : [];
      }),
    ),
  );
