import type { ReactElement } from 'react';
import { drawScene } from '../../../../src/draw/draw-scene';
import { objectFrames } from '../../../../src/draw/object-frames';
import { overlaps } from '../../../../src/layout/rects';
import { sceneById } from '../../../../src/storyboard/scene';
import type { Scene } from '../../../../src/storyboard/scene';
import { useDrawOptions } from '../../../device/scene/draw-options';
import { DrawingView } from '../../../device/scene/DrawingView';
import { features } from '../../../host/features';
import { useStoryboard } from '../../../state/document';
import type { Mark } from '../../../state/marks';
import { boxStyle } from '../../../ui/box-style';
import { Contained } from '../../../ui/Contained';

/** A scene as real DOM, with the marks on its views and whatever features draw over it. */
export function CloseUp({
  scene,
  marks,
}: {
  readonly scene: Scene;
  readonly marks: readonly Mark[];
}): ReactElement {
  const storyboard = useStoryboard();
  const drawing = drawScene(storyboard, sceneById(storyboard, scene.id) ?? scene, useDrawOptions());
  return (
    <>
      <div className="scene-close-up" style={{ borderRadius: drawing.cornerRadius }} aria-hidden>
        <DrawingView drawing={drawing} />
      </div>
      {marks.map(({ id, tone }, index) => {
        const frame =
          tone !== 'info' &&
          id !== scene.controller?.attributes.id &&
          objectFrames(drawing).get(id);
        return (
          frame &&
          overlaps(frame, { x: 0, y: 0, width: drawing.width, height: drawing.height }) && (
            <div
              key={index}
              className="canvas-box scene-mark"
              data-tone={tone}
              style={boxStyle(frame)}
            />
          )
        );
      })}
      <Contained>
        {features().map(
          ({ sceneOverlay: Overlay }, index) => Overlay && <Overlay key={index} scene={scene} />,
        )}
      </Contained>
    </>
  );
}
