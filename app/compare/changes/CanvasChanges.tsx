import { useEffect } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { SceneChanges } from '../../../src/compare/diff';
import { drawScene } from '../../../src/draw/draw-scene';
import { movedBy, objectFrames } from '../../../src/draw/object-frames';
import { centerOf, rectAround, sceneRects } from '../../../src/layout/scene-places';
import { sceneSize } from '../../../src/layout/layout-scene';
import { sceneById } from '../../../src/storyboard/scene';
import type { Storyboard } from '../../../src/storyboard/storyboard';
import { useGraph } from '../../canvas/canvas-state';
import { boxStyle } from '../../canvas/geometry';
import { useDrawOptions } from '../../scene/draw-options';
import { setMarks } from '../../state/marks';
import { marksFor } from './marks';
import { useComparison } from './use-comparison';
import './CanvasChanges.css';

const MARK_SOURCE = 'compare';

/** Colours what was added and changed, and draws a ghost where something was removed. */
export default function CanvasChanges(): ReactNode {
  const { diff, before } = useComparison();
  useEffect(() => setMarks(MARK_SOURCE, marksFor(diff)), [diff]);
  useEffect(() => () => setMarks(MARK_SOURCE, []), []);
  return (
    before &&
    diff.scenes
      .filter(({ changes }) => changes.some(({ kind }) => kind === 'removed'))
      .map((changes) => <Ghosts key={changes.id} changes={changes} before={before} />)
  );
}

interface GhostsProps {
  readonly changes: SceneChanges;
  readonly before: Storyboard;
}

function Ghosts({ changes: { id, name, status, changes }, before }: GhostsProps): ReactNode {
  const options = useDrawOptions();
  const standing = useGraph(({ graph }) => graph.places.get(id ?? ''));
  const spread = useGraph(({ graph }) => graph.spread);
  const scene = sceneById(before, id ?? '');
  if (!scene) return null;
  if (status === 'removed') {
    const { x, y } = centerOf(sceneRects(before).get(scene.id)!);
    const place = rectAround(
      { x: x * spread.x, y: y * spread.y },
      sceneSize(before, scene, options),
    );
    return (
      <div className="canvas-box ghost" data-tone="removed" data-ghost={id} style={boxStyle(place)}>
        <span>{name} was removed</span>
      </div>
    );
  }
  const frames = objectFrames(drawScene(before, scene, options));
  return changes.flatMap(({ kind, objectId }): ReactElement[] => {
    const frame = kind === 'removed' && frames.get(objectId ?? '');
    if (!frame || !standing) return [];
    const style = boxStyle(movedBy(frame, standing));
    return [
      <div
        key={objectId}
        className="canvas-box ghost"
        data-tone="removed"
        data-ghost={objectId}
        style={style}
      />,
    ];
  });
}
