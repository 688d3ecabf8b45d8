import { Ruler } from 'lucide-react';
import { constraintsOn } from '../../src/edit/constraints/anchors';
import type { Command } from '../commands/commands';
import type * as Actions from './actions';
import { setAdding } from './add/adding';
import { selectedFreeViews, selectedViews, viewsToResolve } from './scope';

const IN_MENU = { group: 'Arrange', submenu: 'Constraints', inContextMenu: true } as const;

function command(
  id: string,
  label: string,
  isAvailable: () => boolean,
  action: keyof typeof Actions,
): Command {
  const run = async (): Promise<void> => (await import('./actions'))[action]();
  return { ...IN_MENU, id, label, isAvailable, run };
}

const hasFreeViews = (): boolean => selectedFreeViews().length > 0;
const hasViews = (): boolean => viewsToResolve().length > 0;
const hasConstraints = (): boolean =>
  viewsToResolve().some((view) => constraintsOn(view).length > 0);

export const CONSTRAINT_COMMANDS: readonly Command[] = [
  {
    ...IN_MENU,
    id: 'add-constraints',
    label: 'Add New Constraints…',
    icon: Ruler,
    shortcut: 'Shift+C',
    isAvailable: () => selectedViews().length > 0,
    run: () => setAdding(true),
  },
  command('centre-in-superview', 'Centre in Superview', hasFreeViews, 'centre'),
  command('fill-superview', 'Fill Superview', hasFreeViews, 'fill'),
  command('fill-safe-area', 'Fill Safe Area', hasFreeViews, 'fillSafeArea'),
  command('add-missing-constraints', 'Add Missing Constraints', hasViews, 'addMissing'),
  command('reset-constraints', 'Reset to Suggested Constraints', hasConstraints, 'reset'),
  {
    ...command('update-frames', 'Update Frames', hasViews, 'moveToConstraints'),
    shortcut: 'Mod+Alt+=',
  },
  command('update-constants', 'Update Constraint Constants', hasConstraints, 'matchFrames'),
  command('clear-constraints', 'Clear Constraints', hasConstraints, 'clear'),
];
