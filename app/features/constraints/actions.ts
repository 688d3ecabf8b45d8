import {
  addMissingConstraints,
  centreInSuperview,
  clearConstraints,
  fillSuperview,
  updateConstants,
  updateFrames,
} from '../../../src/edit';
import type { Storyboard } from '../../../src/storyboard';
import { editStoryboard } from '../../state/history';
import { toast } from '../../ui/notices/toast';

export function centre(ids: readonly string[]): void {
  editFreeViews(ids, 'Centre in Superview', centreInSuperview);
}

export function fill(ids: readonly string[]): void {
  editFreeViews(ids, 'Fill Superview', (storyboard, id) =>
    fillSuperview(storyboard, id, 'superview'),
  );
}

export function fillSafeArea(ids: readonly string[]): void {
  editFreeViews(ids, 'Fill Safe Area', (storyboard, id) =>
    fillSuperview(storyboard, id, 'safeArea'),
  );
}

export function addMissing(ids: readonly string[]): void {
  resolve(ids, 'Add Missing Constraints', addMissingConstraints, 'No constraints are missing.');
}

export function reset(ids: readonly string[]): void {
  resolve(ids, 'Reset to Suggested Constraints', (storyboard) =>
    addMissingConstraints(clearConstraints(storyboard, ids), ids),
  );
}

export function moveToConstraints(ids: readonly string[]): void {
  resolve(ids, 'Update Frames', updateFrames, 'The frames already match the constraints.');
}

export function matchFrames(ids: readonly string[]): void {
  resolve(
    ids,
    'Update Constraint Constants',
    updateConstants,
    'The constants already match the frames.',
  );
}

export function clear(ids: readonly string[]): void {
  resolve(ids, 'Clear Constraints', clearConstraints);
}

function editFreeViews(
  ids: readonly string[],
  label: string,
  edit: (storyboard: Storyboard, id: string) => Storyboard,
): void {
  editStoryboard(label, (storyboard) => ids.reduce(edit, storyboard));
}

function resolve(
  ids: readonly string[],
  label: string,
  edit: (storyboard: Storyboard, ids: readonly string[]) => Storyboard,
  ifNothingToDo?: string,
): void {
  editStoryboard(label, (storyboard) => {
    const changed = edit(storyboard, ids);
    if (changed === storyboard && ifNothingToDo) toast(ifNothingToDo);
    return changed;
  });
}
