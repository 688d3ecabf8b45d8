import { sameSize } from '../../layout/geometry';
import type { Bar, SceneLayout } from '../../layout/types';
import { componentsOf, isDark } from '../../project/assets/color';
import type { Color } from '../../project/assets/color';
import type { Rect } from '../../storyboard/values';
import type { PaintContext } from '../context';
import type { BoxNode, Role } from '../drawing';
import { box, HAIRLINE, hairline, present, rect } from '../shapes';
import type { Nodes } from '../shapes';
import { BLACK, system, WHITE } from '../style/colors';
import { toolbarItems } from './bar-items';
import { barLook } from './bar-look';
import { hardware, statusBar } from './hardware';
import { navigationContent } from './navigation-bar';
import { tabItems } from './tab-bar';

export const SHEET_RADIUS = 10;

/** The bars that a scene has from the controllers around it. `backdrop` is its view's colour. */
export function sceneBars(layout: SceneLayout, context: PaintContext, backdrop: Color): BoxNode[] {
  const { bars, barFrames, content, screen } = layout;
  const bottom = content.y + content.height;

  /** A bar's box, from `top` to `end`, with its content moved into it. */
  function paintBar(
    role: Role,
    bar: Bar,
    [frame, top, end]: [Rect, number, number],
    paintContent: (frame: Rect, context: PaintContext) => Nodes,
  ): BoxNode {
    const look = barLook(bar.element, context);
    const isTop = role === 'navigationBar';
    // Under a large title a bar has no background or rule of its own until the content scrolls.
    const blends =
      isTop &&
      bars.navigationBar?.largeTitle &&
      !look.ownFill &&
      look.context.dark === isDark(backdrop);
    const rule = hairline(
      0,
      isTop ? end - top - HAIRLINE : 0,
      content.width,
      system('separator', look.context),
    );
    return box(
      rect(content.x, top, content.width, end - top),
      {
        role,
        objectId: context.idOf(bar.element),
        fill: blends ? backdrop : look.fill,
        blurs: bar.translucent,
        ...(isTop && content.y > 0 && { radius: SHEET_RADIUS, corners: 'top' }),
      },
      [
        !blends && rule,
        ...paintContent({ ...frame, x: frame.x - content.x, y: frame.y - top }, look.context),
      ],
    );
  }

  const { navigationBar, toolbar, tabBar } = bars;
  const { navigationBar: above, toolbar: tools, tabBar: tabs } = barFrames;
  const areTabsOnTop = screen.device.family === 'tv';
  const painted = present([
    navigationBar && above
      ? paintBar(
          'navigationBar',
          navigationBar,
          [above, content.y, above.y + above.height],
          (frame, inner) => navigationContent(navigationBar, frame, inner),
        )
      : undefined,
    toolbar && tools
      ? paintBar('toolbar', toolbar, [tools, tools.y, tabs?.y ?? bottom], (frame, inner) =>
          toolbarItems(toolbar.items, frame, inner),
        )
      : undefined,
    tabBar && tabs
      ? paintBar(
          'tabBar',
          tabBar,
          [tabs, tabs.y, areTabsOnTop ? tabs.y + tabs.height : bottom],
          (frame, inner) => tabItems(tabBar, frame, inner),
        )
      : undefined,
  ]);
  return [...painted, ...systemParts(layout, painted, backdrop)];
}

/** The status bar and the home indicator, each in the colour that shows on what is behind it. */
function systemParts(layout: SceneLayout, bars: readonly BoxNode[], backdrop: Color): BoxNode[] {
  const { screen, size, content, barFrames } = layout;
  const inkOver = (bar: BoxNode | undefined): Color => {
    const isSolid = bar?.fill !== undefined && componentsOf(bar.fill)[3] > 0.5;
    return isDark(isSolid ? bar.fill : backdrop) ? WHITE : BLACK;
  };
  const top = content.y > 0 ? WHITE : inkOver(bars.find((bar) => bar.role === 'navigationBar'));
  const isHandheld = screen.device.family === 'iphone' || screen.device.family === 'ipad';
  return present([
    layout.bars.statusBar !== null &&
      barFrames.statusBar &&
      statusBar(barFrames.statusBar, screen, top),
    isHandheld &&
      sameSize(size, screen) &&
      hardware(screen, inkOver(bars.findLast((bar) => bar.role !== 'navigationBar'))),
  ]);
}
