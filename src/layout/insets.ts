import type { Rect, Size } from '../storyboard/values';

export interface Insets {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const NO_INSETS: Insets = { top: 0, left: 0, bottom: 0, right: 0 };

export function evenInsets(vertical: number, horizontal: number): Insets {
  return { top: vertical, left: horizontal, bottom: vertical, right: horizontal };
}

/** Builds insets one edge at a time. */
export function mapEdges(valueAt: (edge: keyof Insets) => number): Insets {
  return {
    top: valueAt('top'),
    left: valueAt('left'),
    bottom: valueAt('bottom'),
    right: valueAt('right'),
  };
}

export function insetRect(rect: Rect, insets: Insets): Rect {
  return {
    x: rect.x + insets.left,
    y: rect.y + insets.top,
    width: Math.max(0, rect.width - insets.left - insets.right),
    height: Math.max(0, rect.height - insets.top - insets.bottom),
  };
}

/** How far a parent's insets reach into a child at `frame`: the way safe areas pass down. */
export function insetsWithin(frame: Rect, parent: Size, insets: Insets): Insets {
  const gaps: Insets = {
    top: frame.y,
    left: frame.x,
    bottom: parent.height - frame.y - frame.height,
    right: parent.width - frame.x - frame.width,
  };
  return mapEdges((edge) => Math.max(0, insets[edge] - Math.max(0, gaps[edge])));
}
