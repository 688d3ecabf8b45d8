import type { Rect } from '../../src/storyboard';

export function boxStyle({
  x,
  y,
  width,
  height,
}: Rect): Record<'left' | 'top' | 'width' | 'height', number> {
  return { left: x, top: y, width, height };
}
