import { tidy } from '../../../src/edit';
import { locate, scenesOf } from '../../../src/storyboard';
import { currentStoryboard } from '../../state/document';
import { editStoryboard } from '../../state/history';
import { reveal } from '../../state/selection';
import { toast } from '../../ui/notices/toast';

/** Tidies the scenes of some objects, or all. */
export function tidyScenes(objectIds?: readonly string[]): void {
  const current = currentStoryboard()!;
  const scenes = objectIds?.flatMap((id) => locate(current, id)?.scene ?? []) ?? scenesOf(current);
  const ids = scenes.map(({ id }) => id);
  if (editStoryboard('Tidy', (storyboard) => tidy(storyboard, ids))) reveal(ids, true);
  else toast('These scenes are tidy already.');
}
