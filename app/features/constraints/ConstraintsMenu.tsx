import type { ReactElement } from 'react';
import { isAvailable, runCommand } from '../../host/commands/commands';
import { shortcutLabel } from '../../host/commands/shortcuts';
import { Menu, type MenuEntry } from '../../ui/controls/Menu';
import { CONSTRAINT_COMMANDS } from './commands';

const STARTS_A_GROUP = new Set(['add-missing-constraints', 'update-frames', 'clear-constraints']);

function entries(): MenuEntry[] {
  return CONSTRAINT_COMMANDS.flatMap((command): MenuEntry[] => [
    ...(STARTS_A_GROUP.has(command.id) ? (['separator'] as const) : []),
    {
      label: command.label,
      shortcut: shortcutLabel(command),
      disabled: !isAvailable(command),
      onSelect: () => void runCommand(command.id),
    },
  ]);
}

export function ConstraintsMenu({
  side,
  children,
}: {
  readonly side: 'top' | 'bottom';
  readonly children: ReactElement;
}): ReactElement {
  return (
    <Menu entries={entries} side={side} align="end">
      {children}
    </Menu>
  );
}
