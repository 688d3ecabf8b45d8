import { Handle, Position } from '@xyflow/react';
import type { NodeProps } from '@xyflow/react';
import { memo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sceneFacts, sceneName } from '../../../../src/storyboard/names';
import { isStoryboardReference, sceneById } from '../../../../src/storyboard/scene';
import type { Scene } from '../../../../src/storyboard/scene';
import { MarkBadges } from '../../../host/MarkBadge';
import { storyboardIn, useDocument } from '../../../state/document';
import { strongest } from '../../../state/marks';
import type { Mark } from '../../../state/marks';
import { useMarksIn } from '../../../state/scene-marks';
import { useDetail } from '../canvas-state';
import { CloseUp } from './CloseUp';
import { ReferenceCard } from './ReferenceCard';
import { SceneDock } from './SceneDock';
import './SceneShell.css';

/** What every scene has mounted at any zoom. It renders again only when its own scene changes. */
export const SceneShell = memo(
  function SceneShell({ id }: NodeProps): ReactNode {
    const scene = useDocument((document) => sceneById(storyboardIn(document), id));
    const isCloseUp = useDetail(({ closeUp }) => closeUp.has(id));
    const isNamed = useDetail(({ labels }) => labels.titles.has(id));
    const marks = useMarksIn(id);
    if (!scene) return null;
    const ownMarks = marks.filter(
      (mark) => mark.id === id || mark.id === scene.controller?.attributes.id,
    );
    return (
      <div
        className="scene"
        data-scene-id={id}
        data-tone={strongest(isNamed ? ownMarks : marks)?.tone}
      >
        {/* React Flow draws no edge without one. Routes do not use it. */}
        <Handle type="source" position={Position.Left} isConnectable={false} />
        <SceneTitle scene={scene} marks={marks} />
        {isStoryboardReference(scene.controller) ? (
          <ReferenceCard reference={scene.controller!} />
        ) : isCloseUp ? (
          <CloseUp scene={scene} marks={marks} />
        ) : (
          <Picture sceneId={id} />
        )}
        <SceneDock scene={scene} />
      </div>
    );
  },
  (before, after) => before.id === after.id,
);

function SceneTitle({
  scene,
  marks,
}: {
  readonly scene: Scene;
  readonly marks: readonly Mark[];
}): ReactElement {
  const room = useDetail(useShallow(({ labels }) => labels.titles.get(scene.id)));
  const name = sceneName(scene);
  const facts = sceneFacts(scene).join(' · ');
  return (
    <div
      className="scene-title"
      data-scene-title
      data-detail={room?.detail ?? 'none'}
      style={{ maxWidth: room?.width }}
      title={[name, facts].filter(Boolean).join('\n')}
    >
      <div className="scene-name">
        <span className="truncate">{name}</span>
        <MarkBadges marks={marks} />
      </div>
      {facts && <div className="scene-facts truncate">{facts}</div>}
    </div>
  );
}

function Picture({ sceneId }: { readonly sceneId: string }): ReactElement {
  const url = useDetail(({ pictures }) => pictures.get(sceneId));
  return url ? (
    <img className="scene-picture" src={url} alt="" draggable={false} />
  ) : (
    <div className="scene-blank" />
  );
}
