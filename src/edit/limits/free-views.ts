import { ownerOf, ownersOf } from '../../storyboard/locate';
import type { Located } from '../../storyboard/scene';
import { isUIKit } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { isFixedPart } from './parts';

/** Whether a view's frame is its own to choose, and not its stack's, its list's or its bar's. */
export function isFreeView(storyboard: Storyboard, located: Located): boolean {
  return (
    isUIKit(storyboard) &&
    located.parent?.element.tag === 'subviews' &&
    ownerOf(located)?.element.tag !== 'stackView' &&
    !isFixedPart(located)
  );
}

/** The free views among some objects, without those that move along with another of them. */
export function freeViewsOf(storyboard: Storyboard, objects: readonly Located[]): Located[] {
  const free = objects.filter((located) => isFreeView(storyboard, located));
  return free.filter((located) => !ownersOf(located).some((owner) => free.includes(owner)));
}
