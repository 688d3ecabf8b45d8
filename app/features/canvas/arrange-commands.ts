import { isController } from '../../../src/storyboard/locate';
import type { Command } from '../../host/commands/commands';
import { align, distribute, movableSelection, nudge, restack } from './arrange';
import type { Axis } from './arrange';

const ALIGNMENTS: readonly (readonly [label: string, Axis, fraction: number])[] = [
  ['Left Edges', 'x', 0],
  ['Horizontal Centers', 'x', 0.5],
  ['Right Edges', 'x', 1],
  ['Top Edges', 'y', 0],
  ['Vertical Centers', 'y', 0.5],
  ['Bottom Edges', 'y', 1],
];

const DIRECTIONS: readonly (readonly [name: string, Axis, sign: number])[] = [
  ['Left', 'x', -1],
  ['Right', 'x', 1],
  ['Up', 'y', -1],
  ['Down', 'y', 1],
];

export function hasCanvasFocus(): boolean {
  const focused = document.activeElement;
  return focused === document.body || Boolean(focused?.closest('.canvas'));
}

export const ARRANGE_COMMANDS: readonly Command[] = [
  ...ALIGNMENTS.map(([label, axis, fraction]): Command => ({
    id: `align-${axis}-${fraction}`,
    label,
    group: 'Arrange',
    submenu: 'Align',
    inContextMenu: true,
    isAvailable: () => movableSelection().length > 1,
    run: () => align(axis, fraction),
  })),
  ...(['x', 'y'] as const).map((axis): Command => ({
    id: `distribute-${axis}`,
    label: axis === 'x' ? 'Horizontally' : 'Vertically',
    group: 'Arrange',
    submenu: 'Distribute',
    inContextMenu: true,
    isAvailable: () => movableSelection().length > 2,
    run: () => distribute(axis),
  })),
  ...(['front', 'back'] as const).map((end): Command => ({
    id: `restack-${end}`,
    label: end === 'front' ? 'Bring to Front' : 'Send to Back',
    group: 'Arrange',
    inContextMenu: true,
    isAvailable: () => !movableSelection().every(isController),
    run: () => restack(end),
  })),
  ...[1, 10].flatMap((points) =>
    DIRECTIONS.map(([name, axis, sign]): Command => ({
      id: `nudge-${name.toLowerCase()}-${points}`,
      label: points === 1 ? `Nudge ${name}` : `Nudge ${name} by ${points}`,
      group: 'Arrange',
      shortcut: `${points === 1 ? '' : 'Shift+'}Arrow${name}`,
      isKeyboardOnly: true,
      isAvailable: () => hasCanvasFocus() && movableSelection().length > 0,
      run: () => nudge(axis, sign * points),
    })),
  ),
];
