import { toStoredLocation } from '../../layout/canvas/scene-places';
import { withAttributes, withKeyed } from '../../storyboard/change/change-element';
import { updateSceneList } from '../../storyboard/change/update';
import { mustFindScene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { formatNumber, keyed, numberValue, type Point } from '../../storyboard/values';
import { createElement, mapChildren, type XmlElement } from '../../xml/tree';

/** Puts the centres of scenes, by scene id, at points of the canvas. */
export function moveScenes(
  storyboard: Storyboard,
  centers: ReadonlyMap<string, Point>,
): Storyboard {
  const moved = new Map(
    [...centers].map(([id, center]) => {
      const { element } = mustFindScene(storyboard, id);
      return [element, withCenter(storyboard, element, center)];
    }),
  );
  return updateSceneList(storyboard, (list) =>
    mapChildren(list, (scene) => moved.get(scene) ?? scene),
  );
}

/** A coordinate that would round to what is stored keeps its digits. */
export function withCenter(storyboard: Storyboard, scene: XmlElement, center: Point): XmlElement {
  const stored = keyed(scene, 'canvasLocation');
  const location = toStoredLocation(storyboard, center);
  const spell = (axis: 'x' | 'y'): string | undefined =>
    Math.round(numberValue(stored, axis) ?? NaN) === location[axis]
      ? undefined
      : formatNumber(location[axis]);
  return withKeyed(
    scene,
    'canvasLocation',
    withAttributes(stored ?? createElement('point'), { x: spell('x'), y: spell('y') }),
  );
}
