import type { PointerEvent, ReactElement } from 'react';
import { activeChildOf, pageCount } from '../../../src/play';
import { trackDrag } from '../../ui/track-drag';
import { Presence } from '../Presence';
import { dragMeter, type ParentProps } from '../view-props';

const TURNING_DISTANCE = 40;

/** The page in view. A swipe or a dot turns it. */
export function PagesView({ context, controller, area, ChildView }: ParentProps): ReactElement {
  const page = activeChildOf(controller);
  const count = pageCount(context.setup, controller);
  const turnTo = (index: number): void => {
    if (index >= 0 && index < count) context.act({ page: index, from: page?.id });
  };
  const onPointerDown = (event: PointerEvent): void => {
    const distanceTo = dragMeter(event);
    const drop = (now: globalThis.PointerEvent): void => {
      const { x, y } = distanceTo(now);
      if (Math.abs(x) > Math.max(TURNING_DISTANCE, Math.abs(y)))
        turnTo(controller.selected - Math.sign(x));
    };
    trackDrag(event, { move: () => undefined, drop });
  };
  const items = page
    ? [
        {
          key: page.key,
          motion: 'crossDissolve',
          content: <ChildView context={context} controller={page} area={area} />,
        },
      ]
    : [];
  return (
    <div className="play-fill" onPointerDownCapture={onPointerDown}>
      <Presence items={items} isAnimated={context.isAnimated} />
      <div className="play-page-dots" style={{ bottom: area.safeArea.bottom }}>
        {Array.from({ length: count }, (_, index) => (
          <button
            key={index}
            type="button"
            aria-label={`Page ${index + 1}`}
            aria-current={index === controller.selected}
            data-hotspot
            onClick={() => turnTo(index)}
          />
        ))}
      </div>
    </div>
  );
}
