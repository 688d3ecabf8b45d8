import { addMissingConstraints } from '../../src/edit/constraints/add-missing';
import { clearConstraints } from '../../src/edit/constraints/remove';
import {
  centreInSuperview,
  fillSuperview,
  updateConstants,
  updateFrames,
} from '../../src/edit/constraints/resolve';
import { idOf } from '../../src/storyboard/locate';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { editStoryboard } from '../state/history';
import { toast } from '../ui/toast';
import { selectedFreeViews, viewsToResolve } from './scope';

export function centre(): void {
  editFreeViews('Centre in Superview', centreInSuperview);
}

export function fill(): void {
  editFreeViews('Fill Superview', (storyboard, id) => fillSuperview(storyboard, id, 'superview'));
}

export function fillSafeArea(): void {
  editFreeViews('Fill Safe Area', (storyboard, id) => fillSuperview(storyboard, id, 'safeArea'));
}

export function addMissing(): void {
  resolve('Add Missing Constraints', addMissingConstraints, 'No constraints are missing.');
}

export function reset(): void {
  resolve('Reset to Suggested Constraints', (storyboard, ids) =>
    addMissingConstraints(clearConstraints(storyboard, ids), ids),
  );
}

export function moveToConstraints(): void {
  resolve('Update Frames', updateFrames, 'The frames already match the constraints.');
}

export function matchFrames(): void {
  resolve(
    'Update Constraint Constants',
    updateConstants,
    'The constants already match the frames.',
  );
}

export function clear(): void {
  resolve('Clear Constraints', clearConstraints);
}

function editFreeViews(
  label: string,
  edit: (storyboard: Storyboard, id: string) => Storyboard,
): void {
  const ids = selectedFreeViews().map(idOf);
  editStoryboard(label, (storyboard) => ids.reduce(edit, storyboard));
}

function resolve(
  label: string,
  edit: (storyboard: Storyboard, ids: readonly string[]) => Storyboard,
  ifNothingToDo?: string,
): void {
  const ids = viewsToResolve().map(idOf);
  editStoryboard(label, (storyboard) => {
    const changed = edit(storyboard, ids);
    if (changed === storyboard && ifNothingToDo) toast(ifNothingToDo);
    return changed;
  });
}
