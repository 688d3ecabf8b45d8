import { fileNameOf } from '../project/paths';
import { referencesOf } from '../project/resolve-reference';
import type { Scene, Segue } from '../storyboard/scene';
import { segueKind } from '../storyboard/segue-kinds';
import { destinationScene, initialScene, seguesTo } from '../storyboard/segues';
import { platformOf } from '../storyboard/storyboard';
import type { Storyboard } from '../storyboard/storyboard';
import type { Context } from './rule';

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

export function isStructural({ kind }: Segue): boolean {
  return segueKind(kind).role === 'structure';
}

export function seguesInto(storyboard: Storyboard, scene: Scene): readonly Segue[] {
  return seguesTo(storyboard, scene.controller?.attributes.id);
}

export function scenesBefore(storyboard: Storyboard, scene: Scene): Scene[] {
  return seguesInto(storyboard, scene).map((segue) => segue.scene);
}

export function destinationsOf(storyboard: Storyboard, segues: readonly Segue[]): Scene[] {
  return segues.flatMap((segue) =>
    segue.kind === 'unwind' ? [] : (destinationScene(storyboard, segue) ?? []),
  );
}

export function isUIKit(storyboard: Storyboard): boolean {
  return ['iOS', 'tvOS'].includes(platformOf(storyboard));
}

/** The scene that the app starts with, as opposed to an entry point that something else opens. */
export function launchScene({ project, path, storyboard }: Context): Scene | undefined {
  const scene = initialScene(storyboard);
  const isReferenced = referencesOf(project).some(
    ({ target }) => target.status === 'found' && target.scene === scene,
  );
  return /^Main/i.test(fileNameOf(path)) && !isReferenced ? scene : undefined;
}
