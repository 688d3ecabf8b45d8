import { rectOfSize } from '../layout/rects';
import type { ViewBox } from '../layout/types';
import { platformOf } from '../storyboard/storyboard';
import type { Platform } from '../storyboard/storyboard';
import type { PaintContext, Painters, Painting } from './context';
import type { BoxNode } from './drawing';
import { IOS_PAINTERS } from './painters/ios/ios-painters';
import { MAC_PAINTERS } from './painters/mac/mac-painters';
import { namedStandIn } from './painters/stand-ins';
import { WATCH_PAINTERS } from './painters/watch/watch-painters';
import { box } from './shapes';
import { contextWithin, viewStyle } from './style/view-style';

const PAINTERS: Record<Platform, Painters> = {
  iOS: IOS_PAINTERS,
  tvOS: IOS_PAINTERS,
  macOS: MAC_PAINTERS,
  watchOS: WATCH_PAINTERS,
};

export function hasPainter(platform: Platform, tag: string): boolean {
  return Object.hasOwn(PAINTERS[platform], tag);
}

/** A view and its subviews. A kind with no painter is a labelled box. */
export function paintView(view: ViewBox, outer: PaintContext, extra: Painting = {}): BoxNode {
  const { element, frame } = view;
  const context = contextWithin(element, outer);
  const platform = platformOf(context.storyboard);
  const painter = hasPainter(platform, element.tag)
    ? PAINTERS[platform][element.tag]!
    : namedStandIn();
  const {
    content = [],
    subviews,
    overlay = [],
    ...look
  } = painter(view, context, rectOfSize(frame));
  const { overlay: extraOverlay = [], ...extraLook } = extra;
  return box(
    frame,
    { objectId: context.idOf(element), ...viewStyle(element, context), ...look, ...extraLook },
    [
      ...content,
      ...(subviews ?? view.children.map((child) => paintView(child, context))),
      ...overlay,
      ...extraOverlay,
    ],
  );
}
