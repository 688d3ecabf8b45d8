import { textOf } from '../layout/text/runs';
import { sceneById } from '../storyboard/scene';
import type { Scene } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import { InputError } from '../xml/input-error';
import { drawScene } from './draw-scene';
import type { BoxNode, Drawing } from './drawing';
import { objectFrames } from './object-frames';
import type { DrawOptions } from './options';
import { box, rect } from './shapes';
import { drawingToSvg } from './svg';

/** A scene as an SVG document. */
export function renderScene(
  storyboard: Storyboard,
  sceneId: string,
  options: DrawOptions = {},
): string {
  const scene = sceneById(storyboard, sceneId);
  if (!scene) throw new InputError(`The storyboard has no scene with the id "${sceneId}".`);
  const drawing = drawScene(storyboard, scene, options);
  return drawingToSvg({
    ...drawing,
    children: [...drawing.children, ...offstageLabels(scene, drawing)],
  });
}

/**
 * A scene can hold labels that are not on its screen: in a loose view that code adds, or for
 * another size class. They go in unseen, so that a search of the SVG finds all the scene's text.
 */
function offstageLabels(scene: Scene, drawing: Drawing): BoxNode[] {
  const drawn = objectFrames(drawing);
  return [...scene.objects].flatMap(([objectId, { element }]) => {
    if (element.tag !== 'label' || element.attributes.hidden === 'YES' || drawn.has(objectId))
      return [];
    const text = { kind: 'text', text: textOf(element), runs: [], isCutOff: false } as const;
    return [box(rect(0, 0, 0, 0), { objectId, hidden: true }, [text])];
  });
}
