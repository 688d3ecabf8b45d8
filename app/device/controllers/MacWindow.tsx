import type { ReactElement } from 'react';
import { NO_INSETS, titleBarHeight } from '../../../src/layout';
import { attributeOf, topLayerOf } from '../../../src/play';
import type { ViewProps } from '../stage';
import { ControllerView } from './ControllerView';
import { addedTitleBar } from './modal-frames';

/** A window, with the title bar that AppKit adds to a bare view controller, and its close button. */
export function MacWindow({ stage, controller, room }: ViewProps): ReactElement {
  const added = addedTitleBar(controller);
  const barHeight = added || titleBarHeight(controller.scene?.controller);
  const isLast = !controller.presenter && stage.state.windows.length === 1;
  const canClose = barHeight > 0 && !isLast && controller === topLayerOf(stage.state);
  const size = { width: room.size.width, height: room.size.height - added };
  return (
    <>
      {added > 0 && (
        <div className="play-mac-title" style={{ height: added }}>
          <span className="truncate">{attributeOf(controller, 'title') ?? 'Untitled'}</span>
        </div>
      )}
      <div className="play-fill" style={{ top: added }}>
        <ControllerView
          stage={stage}
          controller={controller}
          room={{ size, safeArea: NO_INSETS }}
        />
      </div>
      {canClose && (
        <button
          type="button"
          className="play-mac-close"
          style={{ top: barHeight / 2 }}
          aria-label="Close the window"
          data-hotspot
          onClick={() => stage.act({ dismiss: true })}
        />
      )}
    </>
  );
}
