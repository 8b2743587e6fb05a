import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactNode } from 'react';
import { isEnabled, runCommand, type Command } from '../../store/commands';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { useView } from '../../store/view';

const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl+';

export const keyText = (chord: string): string => chord.replace('Mod+', MOD);

/** A command's condition may read any of the stores. */
function useEnabled(command: Command): boolean {
  const enabled = (): boolean => isEnabled(command);
  usePlan(enabled);
  useTask(enabled);
  return useView(enabled);
}

export function CommandButton({
  command,
  children,
  className,
  pressed,
}: {
  command: Command;
  children?: ReactNode;
  className?: string;
  pressed?: boolean;
}): ReactNode {
  const title = command.keys && `${command.label} (${keyText(command.keys[0])})`;
  return (
    <button
      className={className}
      title={title}
      aria-pressed={pressed}
      disabled={!useEnabled(command)}
      onClick={() => runCommand(command)}
    >
      {children ?? command.label}
    </button>
  );
}

function MenuItem({ command }: { command: Command }): ReactNode {
  return (
    <Menu.Item className="menu-item" disabled={!useEnabled(command)} onSelect={() => runCommand(command)}>
      {command.label}
      {command.keys && <kbd aria-hidden>{keyText(command.keys[0])}</kbd>}
    </Menu.Item>
  );
}

/** `groups` are set apart by lines. Without `text` the button is only an arrow, named by `label`. */
export function CommandMenu({
  label,
  text = label,
  groups,
  className,
}: {
  label: string;
  text?: string;
  groups: Command[][];
  className?: string;
}): ReactNode {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className={className} aria-label={label}>
        {text}
        <span className="caret" />
      </Menu.Trigger>
      <Menu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
        {groups.map((commands) => (
          <Menu.Group key={commands[0].label} className="menu-group">
            {commands.map((command) => (
              <MenuItem key={command.label} command={command} />
            ))}
          </Menu.Group>
        ))}
      </Menu.Content>
    </Menu.Root>
  );
}
