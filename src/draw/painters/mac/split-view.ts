import { NO_INSETS } from '../../../layout/insets';
import { rect } from '../../../layout/rects';
import { rootViewOf } from '../../../layout/scene/room';
import type { ViewBox } from '../../../layout/types';
import { isYes, sizeValue } from '../../../storyboard/values';
import type { Rect } from '../../../storyboard/values';
import type { PaintContext, Painting } from '../../context';
import { box } from '../../shapes';
import { system } from '../../style/colors';

/** A split view controller's scenes, each with a share that goes by its own stored size. */
export function splitView({ element }: ViewBox, context: PaintContext, bounds: Rect): Painting {
  const side = isYes(element.attributes.vertical) ? 'width' : 'height';
  const panes = context.embedsIn(element);
  const lengths = panes.map(
    ({ scene }) => sizeValue(rootViewOf(scene.controller), 'frame')?.[side] || 200,
  );
  const scale = bounds[side] / lengths.reduce((sum, length) => sum + length, 0);
  const span = (start: number, length: number): Rect =>
    side === 'width' ? rect(start, 0, length, bounds.height) : rect(0, start, bounds.width, length);
  let end = 0;
  const content = panes.flatMap((pane, index) => {
    const start = end;
    end += lengths[index]! * scale;
    const frame = span(start, end - start);
    return [
      box(frame, { clips: true }, context.drawEmbed(pane, frame, NO_INSETS)),
      index > 0 && box(span(start, 1), { fill: system('separator', context) }),
    ];
  });
  return { content };
}
