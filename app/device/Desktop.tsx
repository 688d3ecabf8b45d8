import type { ReactElement } from 'react';
import { NO_INSETS, titleBarHeight } from '../../src/layout';
import type { PlaySetup, PlayState } from '../../src/play';
import type { Size } from '../../src/storyboard';
import { MacWindow, ModalLayers } from './controllers/ControllerView';
import { addedTitleBar, storedSize } from './controllers/modal-frames';
import { modalsOver } from './Screen';
import type { ViewContext } from './view-props';

/** Wide enough for a sheet as tall as its window to hang under the title bar. */
const MARGIN = 64;
const CASCADE = 26;
const SMALLEST = { width: 560, height: 380 };

/** Just large enough for the windows and what they present. */
export function desktopSize(setup: PlaySetup, { windows }: PlayState): Size {
  const sizes = windows
    .flatMap((window) => [window, ...modalsOver(window)])
    .map((at) => storedSize(setup, at));
  const spare = 2 * MARGIN + CASCADE * (windows.length - 1);
  const reach = (side: keyof Size): number =>
    Math.max(SMALLEST[side], ...sizes.map((size) => size[side] + spare));
  return { width: reach('width'), height: reach('height') };
}

/** A Mac's windows, each a little further down than the one opened before it. */
export function Desktop({
  context,
  size,
}: {
  readonly context: ViewContext;
  readonly size: Size;
}): ReactElement {
  const { windows } = context.state;
  const byAge = windows.toSorted((a, b) => a.key - b.key);
  return (
    <div className="play-fill play-desktop">
      {windows.map((window, depth) => {
        const { width, height } = storedSize(context.setup, window);
        const offset = CASCADE * (byAge.indexOf(window) - (windows.length - 1) / 2);
        const place = {
          left: (size.width - width) / 2 + offset,
          top: (size.height - height) / 2 + offset,
          width,
          height,
        };
        // A sheet hangs from its window's title bar.
        const underTitle = {
          ...NO_INSETS,
          top: place.top + (addedTitleBar(window) || titleBarHeight(window.scene?.controller)),
          left: place.left,
          right: size.width - place.left - width,
        };
        return (
          <div key={window.key} className="play-overlay" style={{ zIndex: depth }}>
            <div className="play-modal" data-shape="panel" style={place}>
              <MacWindow
                context={context}
                controller={window}
                area={{ size: { width, height }, safeArea: NO_INSETS }}
              />
            </div>
            <ModalLayers
              context={context}
              modals={modalsOver(window)}
              area={{ size, safeArea: underTitle }}
            />
          </div>
        );
      })}
    </div>
  );
}
