import { isFixedPart } from '../../src/edit/limits/parts';
import { ownerOf, ownersOf } from '../../src/storyboard/locate';
import type { Located } from '../../src/storyboard/scene';
import { isUIKit } from '../../src/storyboard/storyboard';
import type { Storyboard } from '../../src/storyboard/storyboard';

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
