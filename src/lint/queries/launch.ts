import { stemOf } from '../../project/paths';
import { referencesOf } from '../../project/resolve-reference';
import type { Scene } from '../../storyboard/scene';
import { initialScene } from '../../storyboard/segues';
import type { Context } from '../rule';
import { usesOf } from './code-uses';

/** The initial scene, unless we can see a reference or code that opens it from elsewhere. */
export function launchScene(context: Context): Scene | undefined {
  const { project, path, storyboard } = context;
  const scene = initialScene(storyboard);
  const name = stemOf(path);
  const isReferenced = referencesOf(project).some(
    ({ target }) => target.status === 'found' && target.scene === scene,
  );
  // Code names the main storyboard all the time, to get at its other scenes.
  const isLoaded =
    !/^Main/i.test(name) &&
    usesOf(context, 'storyboardName').some(({ identifier }) => identifier === name);
  return isReferenced || isLoaded ? undefined : scene;
}
