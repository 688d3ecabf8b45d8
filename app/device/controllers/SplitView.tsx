import type { ReactElement } from 'react';
import { insetsWithin, rectOfSize, rootViewOf } from '../../../src/layout';
import { isYes, sizeValue, type Rect } from '../../../src/storyboard';
import { boxStyle } from '../../ui/box-style';
import type { ParentProps, ViewProps } from '../view-props';

const SIDEBAR_WIDTH = 320;
const USUAL_PANE_LENGTH = 200;

/** Columns side by side. A collapsed split view has only one. */
export function SplitView(props: ParentProps): ReactElement {
  const { context, controller, area, ChildView } = props;
  const frames =
    context.setup.screen.device.family === 'mac' ? paneFrames(props) : columnFrames(props);
  return (
    <>
      {controller.children.map((child, index) => {
        const frame = frames[index]!;
        return (
          <div key={child.key} className="play-column" style={boxStyle(frame)}>
            <ChildView
              context={context}
              controller={child}
              area={{ size: frame, safeArea: insetsWithin(frame, area.size, area.safeArea) }}
            />
          </div>
        );
      })}
    </>
  );
}

function columnFrames({ controller: { children }, area: { size } }: ViewProps): Rect[] {
  const sidebar = Math.floor(Math.min(SIDEBAR_WIDTH, size.width / children.length));
  return children.map((child, index) => {
    const x = index * sidebar;
    return { ...rectOfSize(size), x, width: child === children.at(-1) ? size.width - x : sidebar };
  });
}

/** AppKit's panes share the area in the proportions of their stored views. */
function paneFrames({ controller, area: { size } }: ViewProps): Rect[] {
  const isSideBySide = isYes(rootViewOf(controller.scene?.controller)?.attributes.vertical);
  const [axis, side] = isSideBySide ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const lengths = controller.children.map(
    ({ scene }) => sizeValue(rootViewOf(scene?.controller), 'frame')?.[side] || USUAL_PANE_LENGTH,
  );
  const sumOf = (count: number): number =>
    lengths.slice(0, count).reduce((sum, length) => sum + length, 0);
  const scale = size[side] / sumOf(lengths.length);
  return lengths.map((length, index) => ({
    ...rectOfSize(size),
    [axis]: sumOf(index) * scale,
    [side]: length * scale,
  }));
}
