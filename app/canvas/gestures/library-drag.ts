import type { PointerEvent as ReactPointerEvent } from 'react';
import { addScene, newSceneSize } from '../../../src/edit/add-scene';
import { insertObject } from '../../../src/edit/insert-object';
import type { LibraryItem } from '../../../src/edit/library/items';
import { rectAround } from '../../../src/layout/scene-places';
import { currentStoryboard } from '../../state/document';
import { editAndSelect } from '../../state/history';
import { toast } from '../../ui/toast';
import { trackDrag } from '../../ui/track-drag';
import { focusCanvas, toCanvas, toFile } from '../camera';
import { clearFeedback, showFeedback } from '../canvas-state';
import { sceneAt } from '../geometry';
import { dropTargetAt } from './drop-target';

/** Carries a library item to the canvas. A press without movement stays a click. */
export function startLibraryDrag(item: LibraryItem, start: ReactPointerEvent): void {
  if (start.button !== 0) return;
  const isScene = item.category === 'Scenes';
  const tag = Object.assign(document.createElement('div'), {
    className: 'library-drag floating',
    textContent: item.label,
  });
  trackDrag(start, {
    move(event) {
      document.body.append(tag);
      tag.style.translate = `${event.clientX}px ${event.clientY}px`;
      if (!isOverCanvas(event)) return clearFeedback();
      const at = toCanvas(event);
      showFeedback(
        isScene
          ? { ghost: rectAround(at, newSceneSize(currentStoryboard()!)) }
          : { target: dropTargetAt(item.tag, at)?.frame },
      );
    },
    drop(event) {
      if (!isOverCanvas(event)) return;
      focusCanvas();
      const at = toCanvas(event);
      const placement = isScene ? undefined : dropTargetAt(item.tag, at)?.placement;
      if (!isScene && !placement) {
        return toast(
          sceneAt(at)
            ? `${item.label} cannot go there. ${item.hint}`
            : `Drop ${item.label} on a scene.`,
        );
      }
      editAndSelect(`Add ${item.label}`, (storyboard) =>
        placement
          ? insertObject(storyboard, item.id, placement)
          : addScene(storyboard, item.id, toFile(at)),
      );
    },
    finish() {
      tag.remove();
      clearFeedback();
    },
  });
}

function isOverCanvas({ clientX, clientY }: PointerEvent): boolean {
  return Boolean(document.elementFromPoint(clientX, clientY)?.closest('[data-canvas]'));
}
