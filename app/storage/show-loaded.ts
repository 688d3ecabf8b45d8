import { withEntries } from '../../src/project/file-content';
import { checkHasStoryboard, mainStoryboardPath } from '../../src/project/load';
import { withStoryboard } from '../../src/project/project';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { counted } from '../../src/storyboard/words';
import { showPanel } from '../state/panels';
import { toast } from '../ui/toast';
import { showOpening } from './lifecycle';
import type { Opening } from './lifecycle';
import { offerUnreadable } from './resolvable';

/** A project as it was read, which may turn out to have no storyboard to show. */
export type Loaded = Omit<Opening, 'project' | 'path'>;

/** Shows a project, or throws why none of its storyboards can be read. */
export async function showLoaded(loaded: Loaded): Promise<void> {
  const { saved, seen } = loaded;
  const path = mainStoryboardPath(saved);
  const [failure] = saved.failures;
  if (path === undefined) {
    const bytes = failure && seen.get(failure[0]);
    if (
      bytes &&
      (await offerUnreadable(failure[0], bytes, (repaired) =>
        showRepaired(loaded, failure[0], repaired),
      ))
    )
      return;
    return checkHasStoryboard(saved);
  }
  showOpening({ ...loaded, project: saved, path });
  if (saved.storyboards.size > 1 || failure) showPanel('left', 'files');
  if (failure) {
    const title = `${counted(saved.failures.size, 'file')} could not be read`;
    toast(failure.join(': '), { title, tone: 'error' });
  }
}

/** Shows a project with a storyboard, not yet saved, in the place of one that could not be read. */
export function showRepaired(loaded: Loaded, path: string, storyboard: Storyboard): void {
  const failures = withEntries(loaded.saved.failures, [[path, undefined]]);
  showOpening({
    ...loaded,
    project: { ...withStoryboard(loaded.saved, path, storyboard), failures },
    path,
  });
}
