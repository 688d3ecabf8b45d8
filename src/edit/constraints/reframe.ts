import { mustLocate } from '../../storyboard/locate';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Rect } from '../../storyboard/values';
import { placedView } from '../placed-view';
import { setFrame } from '../set-frame';

/** Moves and resizes views. Each change, by view id, is added to the frame that the view has. */
export function reframeViews(
  storyboard: Storyboard,
  changes: ReadonlyMap<string, Rect>,
): Storyboard {
  return [...changes].reduce((changed, [id, change]) => {
    const frame = placedView(storyboard, mustLocate(storyboard, id))?.box.frame;
    if (!frame) return changed;
    return setFrame(changed, id, {
      x: frame.x + change.x,
      y: frame.y + change.y,
      width: frame.width + change.width,
      height: frame.height + change.height,
    });
  }, storyboard);
}
