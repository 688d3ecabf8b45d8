import { layoutScene } from '../layout/layout-scene';
import type { ViewBox } from '../layout/types';
import type { Located } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import type { Point } from '../storyboard/values';

export interface PlacedView {
  readonly box: ViewBox;
  /** Where the origin of the view's own coordinates is in the scene. */
  readonly origin: Point;
}

/** A view as the canvas shows it on the file's own device. */
export function placedView(
  storyboard: Storyboard,
  { element, scene }: Located,
): PlacedView | undefined {
  const find = (box: ViewBox, parent: Point): PlacedView | undefined => {
    const inset = box.scroll?.inset;
    const origin = {
      x: parent.x + box.frame.x + (inset?.left ?? 0),
      y: parent.y + box.frame.y + (inset?.top ?? 0),
    };
    if (box.element.attributes.id === element.attributes.id) return { box, origin };
    for (const child of box.children) {
      const found = find(child, origin);
      if (found) return found;
    }
    return undefined;
  };
  const { root } = layoutScene(storyboard, scene);
  return root && find(root, { x: 0, y: 0 });
}
