import { stemOf } from '../../project/paths';
import { referencesOf } from '../../project/resolve-reference';
import type { Scene, Segue } from '../../storyboard/scene';
import { destinationScene, initialScene, seguesInto } from '../../storyboard/segues';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Context } from '../rule';
import { usesOf } from './code-uses';

/** The starting items and all that `next` leads to, nearest first, for as long as it is read. */
export function* reachable<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
  seen = new Set<Item>(),
): Generator<Item> {
  const queue = [...starts];
  for (const item of queue) {
    if (seen.has(item)) continue;
    seen.add(item);
    yield item;
    for (const following of next(item)) queue.push(following);
  }
}

export function scenesBefore(storyboard: Storyboard, scene: Scene): Scene[] {
  return seguesInto(storyboard, scene).map((segue) => segue.scene);
}

export function destinationsOf(storyboard: Storyboard, segues: readonly Segue[]): Scene[] {
  return segues.flatMap((segue) =>
    segue.kind === 'unwind' ? [] : (destinationScene(storyboard, segue) ?? []),
  );
}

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
