import type { ReactNode } from 'react';
import { Facts } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import type { Closable } from '../parts/DialogButton';

const KEY: Record<string, [string, string][]> = {
  'On a box': [
    ['Letter and figure', 'Its port, and its tonnes'],
    ['Black corner', 'High cube'],
    ['R, or a blue foot', 'Reefer; r is one that is not running'],
    ['e, 45', 'Empty; 45 ft'],
    ['U, F, T', 'Open top; flat; tank'],
    ['White on red', 'Class of dangerous goods'],
    ['Black rim, arrowheads', 'Out of gauge, and which way'],
    ['•, ≈', 'Locked; a forecast'],
    ['Red frame; orange dashes', 'An error; a warning'],
  ],
  'In a cell': [
    ['Left and right half', 'The forward and the aft 20'],
    ['Dot', 'A plug; hollow if it is guessed'],
    ['Small cross', 'The aft half of a 40'],
    ['Large cross', 'Blocked, or lost to out-of-gauge cargo'],
    ['Amber rim', 'Emptied here, when the colours show the work'],
  ],
  'With a box in hand': [
    ['Green', 'A good slot'],
    ['Orange frame', 'It costs a restow'],
    ['Red dashes', 'It breaks a limit'],
  ],
  'In a preview': [
    ['Dashes', 'A box would leave'],
    ['Blue frame', 'A box would come'],
  ],
};

export default function MarksKey({ onClose }: Closable): ReactNode {
  return (
    <Dialog title="Marks" onClose={onClose}>
      {Object.entries(KEY).map(([heading, rows]) => (
        <div key={heading}>
          <h3>{heading}</h3>
          <Facts rows={rows} />
        </div>
      ))}
      <p className="note">A small box leaves out what it has no room for. Zoom in to see it all.</p>
    </Dialog>
  );
}
