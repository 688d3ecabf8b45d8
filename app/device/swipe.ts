import type { PointerEvent } from 'react';
import { trackDrag } from '../ui/track-drag';
import { dragMeter } from './view-props';

/** A swipe counts once it has gone this far, in points. */
const FAR_ENOUGH = 90;

/** Lets the pointer pull an element right or down, and says on release whether it went far enough. */
export function followSwipe(
  event: PointerEvent<HTMLElement>,
  axis: 'x' | 'y',
  onRelease: (isFarEnough: boolean) => void,
): void {
  const element = event.currentTarget;
  const distanceTo = dragMeter(event);
  event.stopPropagation();
  trackDrag(event, {
    move(now) {
      element.dataset.swiping = '';
      element.style.setProperty('--swiped', `${Math.max(0, distanceTo(now)[axis])}px`);
    },
    drop: (now) => onRelease(distanceTo(now)[axis] > FAR_ENOUGH),
    // Waiting a frame lets the transition start from where the finger let go.
    finish: () => requestAnimationFrame(() => delete element.dataset.swiping),
  });
}
