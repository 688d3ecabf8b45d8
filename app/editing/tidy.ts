import { tidy } from '../../src/edit/tidy';
import { scenesOf } from '../../src/storyboard/scene';
import { currentStoryboard } from '../state/document';
import { editStoryboard } from '../state/history';
import { reveal, selectedObjects } from '../state/selection';
import { toast } from '../ui/toast';

export function tidyScenes(which: 'all' | 'selected'): void {
  const scenes =
    which === 'all' ? scenesOf(currentStoryboard()!) : selectedObjects().map(({ scene }) => scene);
  const ids = scenes.map(({ id }) => id);
  if (editStoryboard('Tidy', (storyboard) => tidy(storyboard, ids))) reveal(ids, true);
  else toast('These scenes are tidy already.');
}
