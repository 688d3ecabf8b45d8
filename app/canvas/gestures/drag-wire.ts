import type { PointerEvent as ReactPointerEvent } from 'react';
import { repointDestination, repointSource } from '../../../src/edit/segues/repoint';
import { canStartSegue, canUnwind } from '../../../src/edit/segues/segue-choices';
import { setEntryPoint } from '../../../src/edit/set-entry-point';
import { portOn } from '../../../src/layout/curves';
import { centerOf } from '../../../src/layout/scene-places';
import { ownersOf } from '../../../src/storyboard/locate';
import type { Located, Scene } from '../../../src/storyboard/scene';
import type { Point } from '../../../src/storyboard/values';
import { currentStoryboard } from '../../state/document';
import { editStoryboard } from '../../state/history';
import { toCanvas } from '../camera';
import { currentGraph, showFeedback } from '../canvas-state';
import { controllerOf, nearestFrame, objectsUnder, placeOf, sceneAt } from '../geometry';
import { offerSegues } from '../segues/segue-menu';
import { dragOnCanvas } from './canvas-drag';

/** The object at a point, or the nearest around it, that can start a segue. */
export function segueSourceAt(scene: Scene, point: Point): Located | undefined {
  const [front] = objectsUnder(scene, point);
  return [...(front ? [front, ...ownersOf(front)] : []), controllerOf(scene)].find(
    (located) => located && canStartSegue(currentStoryboard()!, located.element.attributes.id!),
  );
}

/** From a source to a scene, to the Exit or to empty canvas, and then a menu of the kinds. */
export function drawSegue(
  event: ReactPointerEvent,
  source: Located,
  click: (event: PointerEvent) => void,
): void {
  const from =
    event.target instanceof Element && event.target.closest('[data-segue-handle]')
      ? centerOf(nearestFrame(source))
      : toCanvas(event);
  const hasExit = canUnwind(currentStoryboard()!, source.element.attributes.id!);
  const exit = hasExit ? portOn(placeOf(source.scene), 'bottom') : undefined;
  dragOnCanvas(event, {
    move({ at, event: pointer }) {
      const scene = isOver(pointer, '[data-exit-target]') ? undefined : sceneAt(at);
      showFeedback({ wire: { from, to: at }, exit, target: scene && placeOf(scene) });
    },
    drop({ at, event: pointer }) {
      const scene = sceneAt(at);
      const isOnExit = hasExit && isOver(pointer, '[data-exit-target]');
      if (!isOnExit && !isOver(pointer, '.canvas')) return;
      offerSegues(source, isOnExit ? 'exit' : scene ? { scene } : { newSceneAt: at }, {
        x: pointer.clientX,
        y: pointer.clientY,
      });
      showFeedback({ wire: { from, to: at } });
    },
    click,
  });
}

export function dragSegueEnd(event: ReactPointerEvent, segueId: string, end: string): void {
  const { curve } = currentGraph().routes.get(segueId)!;
  const isSource = end === 'source';
  const targetAt = (at: Point): Located | undefined => {
    const scene = sceneAt(at);
    return scene && (isSource ? segueSourceAt(scene, at) : controllerOf(scene));
  };
  dragOnCanvas(event, {
    move({ at }) {
      const target = targetAt(at);
      showFeedback({
        wire: isSource ? { from: at, to: curve[3] } : { from: curve[0], to: at },
        target: target && nearestFrame(target),
      });
    },
    drop({ at }) {
      const id = targetAt(at)?.element.attributes.id;
      const repoint = isSource ? repointSource : repointDestination;
      if (id !== undefined)
        editStoryboard('Re-point Segue', (storyboard) => repoint(storyboard, segueId, id));
    },
  });
}

export function dragEntryArrow(event: ReactPointerEvent): void {
  const from = toCanvas(event);
  dragOnCanvas(event, {
    move({ at }) {
      const scene = sceneAt(at);
      showFeedback({ wire: { from, to: at }, target: scene && placeOf(scene) });
    },
    drop({ at }) {
      const scene = sceneAt(at);
      if (scene)
        editStoryboard('Set Entry Point', (storyboard) => setEntryPoint(storyboard, scene.id));
    },
  });
}

function isOver({ clientX, clientY }: PointerEvent, selector: string): boolean {
  return Boolean(document.elementFromPoint(clientX, clientY)?.closest(selector));
}
