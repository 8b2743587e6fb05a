import type { ReactNode } from 'react';
import { COMMANDS, type Command } from '../../store/commands';
import { keyText } from '../parts/commands';
import { Dialog } from '../parts/Dialog';

const ON_THE_CANVAS = [
  ['Move the cursor', 'Arrows'],
  ['Pick up, or put down', 'Enter'],
  ['Add to the selection', 'Space'],
  ['Zoom, and fit', '+ − 0'],
  ['Rubber band', 'Shift+drag'],
  ['Select a stack', 'Double click'],
  ['Change bay with a box in hand', 'Hover the profile'],
  ['Paste a load list', keyText('Mod+V')],
];

export function ShortcutsDialog(): ReactNode {
  const commands = Object.values<Command>(COMMANDS).flatMap(({ label, keys }) =>
    keys ? [[label.replace('…', ''), keyText(keys[0])]] : [],
  );
  return (
    <Dialog title="Keyboard shortcuts" size="wide">
      <dl className="facts shortcuts">
        {[...ON_THE_CANVAS, ...commands].map(([label, keys]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
