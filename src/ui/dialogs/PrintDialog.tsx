import { useState, type ReactNode } from 'react';
import { ALL_PARTS, PRINT_PARTS, SHIP_PARTS, TERMINAL_PARTS, type PrintPart } from '../../formats/pdf/parts';
import { exportAs } from '../../store/exporting';
import { reportError } from '../../store/notices';
import { thePlan } from '../../store/plan';
import { closeDialog, theView } from '../../store/view';
import { Dialog } from '../parts/Dialog';
import { Check } from '../parts/fields';

const SETS: [string, PrintPart[]][] = [
  ['For the ship', SHIP_PARTS],
  ['For the terminal', TERMINAL_PARTS],
  ['All', ALL_PARTS],
  ['None', []],
];

let lastPrinted = SHIP_PARTS;

export function PrintDialog(): ReactNode {
  const [parts, setParts] = useState(lastPrinted);
  const print = (): void => {
    lastPrinted = parts;
    closeDialog();
    exportAs('pdf', { print: parts }).catch(reportError);
  };
  return (
    <Dialog
      title={`Print ${thePlan().calls[theView().call].port}`}
      actions={
        <button className="primary" disabled={!parts.length} onClick={print}>
          Save PDF
        </button>
      }
    >
      <div className="toolbar">
        {SETS.map(([name, set]) => (
          <button key={name} onClick={() => setParts(set)}>
            {name}
          </button>
        ))}
      </div>
      {ALL_PARTS.map((part) => (
        <Check
          key={part}
          label={PRINT_PARTS[part]}
          checked={parts.includes(part)}
          onChange={(on) => setParts(on ? [...parts, part] : parts.filter((other) => other !== part))}
        />
      ))}
    </Dialog>
  );
}
