import type { Located, Scene, Segue } from '../../storyboard/scene';
import { seguesInto } from '../../storyboard/segues';
import { isUIKit, type Storyboard } from '../../storyboard/storyboard';
import { listOf } from '../../xml/tree';
import { isFixedPart } from '../limits/parts';

export function canEmbedViews(storyboard: Storyboard, views: readonly Located[]): boolean {
  const list = views[0]?.parent;
  return (
    isUIKit(storyboard) &&
    list?.element.tag === 'subviews' &&
    views.every((view) => view.parent === list && !isFixedPart(view))
  );
}

export function canUnembedView(storyboard: Storyboard, { element, parent }: Located): boolean {
  const isWrapper =
    ['view', 'stackView', 'scrollView'].includes(element.tag) &&
    listOf(element, 'subviews').length > 0;
  return isUIKit(storyboard) && isWrapper && parent?.element.tag === 'subviews';
}

/** The container that Unembed removes for a scene: the scene itself, or the one that holds it first. */
export function containerToUnembed(storyboard: Storyboard, scene: Scene): Scene | undefined {
  if (firstChildOf(scene)) return scene;
  return seguesInto(storyboard, scene).find((segue) => firstChildOf(segue.scene) === segue)?.scene;
}

export function firstChildOf({ segues }: Scene): Segue | undefined {
  return segues.find(({ element }) =>
    ['rootViewController', 'viewControllers'].includes(element.attributes.relationship ?? ''),
  );
}
