import { withAttributes, withKeyed } from '../storyboard/change-element';
import type { Storyboard } from '../storyboard/storyboard';
import { updateObject } from '../storyboard/update';
import { formatNumber, keyed, numberValue } from '../storyboard/values';
import type { Rect } from '../storyboard/values';
import { InputError } from '../xml/input-error';
import type { XmlElement } from '../xml/tree';
import { frame } from './library/form';

const SIDES = ['x', 'y', 'width', 'height'] as const;

/** Stores a view's frame, in its superview's coordinates. Its constraints are not touched. */
export function setFrame(storyboard: Storyboard, id: string, rect: Rect): Storyboard {
  if (!SIDES.every((side) => Number.isFinite(rect[side])) || rect.width < 0 || rect.height < 0) {
    throw new InputError('A frame is four numbers, and its width and height cannot be negative.');
  }
  return updateObject(storyboard, id, (view) => withFrame(view, rect));
}

/** Numbers that keep their value keep their spelling. */
export function withFrame(view: XmlElement, rect: Rect): XmlElement {
  const stored = keyed(view, 'frame');
  if (!stored) return withKeyed(view, 'frame', frame(rect));
  const changed = SIDES.filter((side) => numberValue(stored, side) !== rect[side]);
  return withKeyed(
    view,
    'frame',
    withAttributes(
      stored,
      Object.fromEntries(changed.map((side) => [side, formatNumber(rect[side])])),
    ),
  );
}
