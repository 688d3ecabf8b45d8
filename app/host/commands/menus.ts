import { groupBy } from '../../../src/base/collections';
import type { MenuEntry, MenuItem } from '../../ui/Menu';
import { allCommands, COMMAND_GROUPS, isAvailable, runCommand } from './commands';
import type { Command } from './commands';
import { inMenuOrder, sectionOf } from './menu-order';
import { shortcutLabel } from './shortcuts';

export function mainMenuEntries(): MenuEntry[] {
  return commandsByGroup(
    (command) => !command.isKeyboardOnly && (!command.isOccasional || isAvailable(command)),
  ).map(([label, commands]) => ({
    label,
    entries: separated([...groupBy(commands, sectionOf).values()]),
  }));
}

export function contextMenuEntries(): MenuEntry[] {
  const groups = commandsByGroup(
    (command) => command.inContextMenu === true && isAvailable(command),
  );
  return separated(groups.map(([, commands]) => commands));
}

export function commandsByGroup(include: (command: Command) => boolean): [string, Command[]][] {
  const groups = groupBy(inMenuOrder(allCommands().filter(include)), (command) => command.group);
  return COMMAND_GROUPS.flatMap((group) =>
    groups.has(group) ? [[group, groups.get(group)!]] : [],
  );
}

/** A command's name outside its submenu: "Embed In: Stack View". */
export function fullLabel({ submenu, label }: Command): string {
  return submenu ? `${submenu}: ${label}` : label;
}

function separated(sections: readonly (readonly Command[])[]): MenuEntry[] {
  return sections.flatMap((commands): MenuEntry[] => ['separator', ...itemsOf(commands)]).slice(1);
}

function itemsOf(commands: readonly Command[]): MenuItem[] {
  return [...groupBy(commands, (command) => command.submenu ?? command)].map(([key, members]) =>
    typeof key === 'string'
      ? { label: key, entries: members.map(itemOf), disabled: !members.some(isAvailable) }
      : itemOf(key),
  );
}

function itemOf(command: Command): MenuItem {
  return {
    label: command.label,
    icon: command.icon,
    shortcut: shortcutLabel(command),
    checked: command.isChecked?.(),
    disabled: !isAvailable(command),
    onSelect: () => void runCommand(command.id),
  };
}
