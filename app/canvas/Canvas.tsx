import type { ReactElement } from 'react';
import { sceneName } from '../../src/storyboard/names';
import { scenesOf } from '../../src/storyboard/scene';
import { Slot } from '../shell/Slot';
import { useDocument, useStoryboard } from '../state/document';
import { select } from '../state/selection';

export function Canvas(): ReactElement {
  const scenes = scenesOf(useStoryboard());
  return (
    <div data-canvas={useDocument((document) => document.serial)}>
      {scenes.map((scene) => (
        <div key={scene.id} className="row">
          <button data-scene-id={scene.id} onClick={() => select([scene.id])}>
            {sceneName(scene)}
          </button>
          {scene.segues.map(({ id, kind }) => (
            <button key={id} data-segue-id={id} onClick={() => select([id])}>
              {kind}
            </button>
          ))}
        </div>
      ))}
      <Slot name="canvasBar" />
    </div>
  );
}
