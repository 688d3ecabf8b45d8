import { useLayoutEffect, useRef, useState } from 'react';
import type { MouseEvent, PointerEvent, ReactElement } from 'react';
import { isSwipeable } from '../../../src/play';
import type { LiveController } from '../../../src/play';
import type { Rect } from '../../../src/storyboard';
import { boxStyle } from '../../ui/box-style';
import { Presence } from '../Presence';
import { scaleAt } from '../stage';
import type { Room, Stage, ViewProps } from '../stage';
import { followSwipe } from '../swipe';
import { ControllerView } from './ControllerView';
import { MacWindow } from './MacWindow';
import { placeModal, shapeOf } from './modal-frames';

interface ModalLayersProps {
  readonly stage: Stage;
  /** Back to front. */
  readonly modals: readonly LiveController[];
  readonly room: Room;
}

/** Only these are kept in the page, however many are piled up. */
const MOUNTED_DEPTH = 6;

export function ModalLayers({ stage, modals, room }: ModalLayersProps): ReactElement {
  const items = modals.slice(-MOUNTED_DEPTH).map((modal) => {
    const fades =
      shapeOf(stage.setup, modal) === 'popover' || stage.setup.screen.device.family === 'mac';
    const motion = fades ? 'crossDissolve' : (modal.presentation?.transition ?? '');
    return {
      key: modal.key,
      motion,
      content: <Modal stage={stage} controller={modal} room={room} />,
    };
  });
  return <Presence items={items} isAnimated={stage.isAnimated} />;
}

function Modal(props: ViewProps): ReactElement {
  const { stage, controller, room } = props;
  const shape = shapeOf(stage.setup, controller);
  const backdrop = useRef<HTMLDivElement>(null);
  const [anchor, setAnchor] = useState<Rect>();
  const anchorId = shape === 'popover' ? controller.presentation?.anchor : undefined;
  useLayoutEffect(
    () => setAnchor(measureAnchor(backdrop.current, anchorId)),
    [anchorId, room.size.width],
  );

  const { frame, inner } = placeModal(props, anchor);
  const canSwipe = isSwipeable(controller);
  const onTapOutside = (event: MouseEvent): void => {
    if (!canSwipe) return;
    event.stopPropagation();
    stage.act({ swipeDown: true });
  };
  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (!canSwipe || shape === 'popover' || (event.target as Element).closest('.play-field'))
      return;
    followSwipe(event, 'y', (isFarEnough) => isFarEnough && stage.act({ swipeDown: true }));
  };
  const Content = stage.setup.screen.device.family === 'mac' ? MacWindow : ControllerView;
  const pointsUp = anchor && anchor.y < frame.y;
  return (
    <>
      <div
        ref={backdrop}
        className="play-backdrop"
        role="presentation"
        data-shape={shape}
        onClick={onTapOutside}
      />
      {anchor && (pointsUp || anchor.y > frame.y + frame.height) && (
        <div
          className="play-arrow"
          style={{
            left: anchor.x + anchor.width / 2,
            top: pointsUp ? frame.y : frame.y + frame.height,
          }}
        />
      )}
      <div
        className="play-modal"
        data-shape={shape}
        style={boxStyle(frame)}
        onPointerDown={onPointerDown}
      >
        <Content stage={stage} controller={controller} room={inner} />
      </div>
    </>
  );
}

/** The page knows best where the anchor is, after scrolling and inside any container. */
function measureAnchor(backdrop: HTMLElement | null, id: string | undefined): Rect | undefined {
  if (!backdrop || id === undefined) return undefined;
  const matches = backdrop
    .closest('.play-screen')
    ?.querySelectorAll(`[data-object-id="${CSS.escape(id)}"]`);
  const box = [...(matches ?? [])]
    .findLast((match) => !match.closest('[data-cover]'))
    ?.getBoundingClientRect();
  if (!box) return undefined;
  const [origin, scale] = [backdrop.getBoundingClientRect(), scaleAt(backdrop)];
  return {
    x: (box.x - origin.x) / scale,
    y: (box.y - origin.y) / scale,
    width: box.width / scale,
    height: box.height / scale,
  };
}
