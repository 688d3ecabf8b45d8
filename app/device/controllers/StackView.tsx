import { ChevronLeft } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import { attributeOf, barsAround, leafOf } from '../../../src/play';
import { Presence } from '../Presence';
import { followSwipe } from '../touches';
import { scaleAt, type ParentProps, type ViewProps } from '../view-props';

/** Scenes this close to the top stay in the page, and so keep their scroll position. */
const MOUNTED_DEPTH = 4;
const EDGE_WIDTH = 28;

export function StackView(props: ParentProps): ReactElement {
  const { context, controller, area, ChildView } = props;
  const stack = controller.children;
  const top = leafOf(controller);
  const items = stack.slice(-MOUNTED_DEPTH).flatMap((child) => {
    const cover = child === stack.at(-1) ? undefined : child === stack.at(-2) ? 'below' : 'hidden';
    const content = <ChildView context={context} controller={child} area={area} />;
    return cover === 'hidden' && !child.isLoaded
      ? []
      : ({ key: child.key, motion: 'push', cover, content } as const);
  });

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const bar = barsAround(context.setup, top).navigationBar;
    const fromEdge =
      (event.clientX - event.currentTarget.getBoundingClientRect().left) /
      scaleAt(event.currentTarget);
    // As in UIKit, a custom left item replaces the back button and disables the swipe.
    if (stack.length < 2 || fromEdge > EDGE_WIDTH || (bar && bar.backTitle === undefined)) return;
    followSwipe(event, 'x', (isFarEnough) =>
      context.act({ back: true, from: top.id, ...(!isFarEnough && { cancelled: true }) }),
    );
  };
  return (
    <div className="play-fill play-stack" onPointerDownCapture={onPointerDown}>
      <Presence items={items} isAnimated={context.isAnimated} />
      {context.setup.screen.device.family === 'watch' && <WatchBackButton {...props} />}
    </div>
  );
}

/** On a watch, a tap on the title goes back or dismisses a modal. */
function WatchBackButton({ context, controller, area }: ViewProps): ReactElement | null {
  const isPushed = controller.children.length > 1;
  if (!isPushed && !controller.presenter) return null;
  const title = attributeOf(leafOf(controller), 'title') ?? (isPushed ? '' : 'Cancel');
  return (
    <button
      type="button"
      className="play-watch-back"
      style={{ height: area.safeArea.top }}
      aria-label={isPushed ? 'Back' : title}
      data-hotspot
      onClick={() => context.act({ back: true })}
    >
      {isPushed && <ChevronLeft size={15} aria-hidden />}
      <span className="truncate">{title}</span>
    </button>
  );
}
