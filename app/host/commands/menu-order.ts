import type { Command } from './commands';

/**
 * Features do not know of each other, so the order of their commands is set here, by id or submenu.
 * Each row stands between separators. What is not named comes last in its menu.
 */
const SECTIONS: readonly (readonly string[])[] = [
  ['new', 'open', 'open-folder', 'open-its-folder'],
  ['save', 'revert', 'rename-storyboard', 'discard-storyboard', 'Compare and Merge'],
  ['add-screenshots', 'import-pictures'],
  ['download', 'download-all', 'download-notes'],
  ['share', 'export-picture', 'generate-code'],

  ['undo', 'redo'],
  ['cut', 'copy', 'paste', 'duplicate', 'delete', 'select-all'],
  ['library', 'draw-segue', 'draw-hotspot', 'add-comment'],
  ['edit-text', 'rename', 'make-initial'],

  ['Constraints', 'Align', 'Distribute', 'restack-front', 'restack-back'],
  ['Embed In', 'unembed', 'refactor'],

  ['play', 'play-from-here', 'stop'],

  ['zoom-in', 'zoom-out', 'actual-size', 'zoom-to-fit', 'zoom-to-selection'],
  ['Preview', 'project-map', 'open-reference', 'show-problems', 'stop-tracing'],
];

const ORDER = SECTIONS.flat();

function nameOf({ submenu, id }: Command): string {
  return submenu ?? id;
}

export function inMenuOrder(commands: readonly Command[]): Command[] {
  const rank = (command: Command): number =>
    ORDER.includes(nameOf(command)) ? ORDER.indexOf(nameOf(command)) : ORDER.length;
  return commands.toSorted((a, b) => rank(a) - rank(b));
}

export function sectionOf(command: Command): number {
  return SECTIONS.findIndex((names) => names.includes(nameOf(command)));
}
