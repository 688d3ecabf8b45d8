import type { Added, AddedMany } from '../../src/edit/added';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { editStoryboard } from '../state/history';
import { reveal, select } from '../state/selection';

/** Makes one undo step, then selects what it made and brings that into view. */
export function editAndSelect(
  label: string,
  edit: (storyboard: Storyboard) => Added | AddedMany,
): boolean {
  let made: readonly string[] = [];
  const changed = editStoryboard(label, (storyboard) => {
    const result = edit(storyboard);
    made = 'ids' in result ? result.ids : [result.id];
    return result.storyboard;
  });
  if (changed) {
    select(made);
    reveal(made);
  }
  return changed;
}
