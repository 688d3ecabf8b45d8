import { ChevronLeft } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import { attributeOf, barsAround, leafOf } from '../../../src/play';
import { Presence } from '../Presence';
import { scaleAt } from '../stage';
import type { ParentProps, ViewProps } from '../stage';
import { followSwipe } from '../swipe';

/** Scenes this close to the top stay in the page, and so keep their scroll position. */
const MOUNTED_DEPTH = 4;
const EDGE_WIDTH = 28;

export function StackView(props: ParentProps): ReactElement {
  const { stage, controller, room, ChildView } = props;
  const stack = controller.children;
  const top = leafOf(controller);
  const items = stack.slice(-MOUNTED_DEPTH).flatMap((child) => {
    const cover = child === stack.at(-1) ? undefined : child === stack.at(-2) ? 'below' : 'hidden';
    const content = <ChildView stage={stage} controller={child} room={room} />;
    return cover === 'hidden' && !child.isLoaded
      ? []
      : ({ key: child.key, motion: 'push', cover, content } as const);
  });

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const bar = barsAround(stage.setup, top).navigationBar;
    const fromEdge =
      (event.clientX - event.currentTarget.getBoundingClientRect().left) /
      scaleAt(event.currentTarget);
    // As in UIKit, a custom left item replaces the back button and disables the swipe.
    if (stack.length < 2 || fromEdge > EDGE_WIDTH || (bar && bar.backTitle === undefined)) return;
    followSwipe(event, 'x', (isFarEnough) =>
      stage.act({ back: true, from: top.id, ...(!isFarEnough && { cancelled: true }) }),
    );
  };
  return (
    <div className="play-fill play-stack" onPointerDownCapture={onPointerDown}>
      <Presence items={items} isAnimated={stage.isAnimated} />
      {stage.setup.screen.device.family === 'watch' && <WatchBackButton {...props} />}
    </div>
  );
}

/** On a watch, a tap on the title goes back or dismisses a modal. */
function WatchBackButton({ stage, controller, room }: ViewProps): ReactElement | null {
  const isPushed = controller.children.length > 1;
  if (!isPushed && !controller.presenter) return null;
  const title = attributeOf(leafOf(controller), 'title') ?? (isPushed ? '' : 'Cancel');
  return (
    <button
      type="button"
      className="play-watch-back"
      style={{ height: room.safeArea.top }}
      aria-label={isPushed ? 'Back' : title}
      data-hotspot
      onClick={() => stage.act({ back: true })}
    >
      {isPushed && <ChevronLeft size={15} aria-hidden />}
      <span className="truncate">{title}</span>
    </button>
  );
}
