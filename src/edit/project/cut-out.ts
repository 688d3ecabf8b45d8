import { graphOf } from '../../navigation/graph';
import { sceneByStoryboardId } from '../../project/resolve-reference';
import { withAttribute, withList } from '../../storyboard/change/change-element';
import { updateSceneList } from '../../storyboard/change/update';
import { TIE_BREAKERS } from '../../storyboard/references';
import {
  isStoryboardReference,
  readScene,
  storyboardIdOf,
  type Scene,
} from '../../storyboard/scene';
import { platformOf, withRoot, type Storyboard } from '../../storyboard/storyboard';
import { listOf, mapChildren, type XmlElement } from '../../xml/tree';
import { keepInStep } from '../follow-up/keep-in-step';
import { referenceScene } from './reference-scene';

/** One of the two files that a storyboard is split into. */
export interface Part {
  readonly name: string;
  readonly isOld: boolean;
  readonly has: (scene: Scene) => boolean;
  readonly initialSceneId: string | undefined;
}

/** The scenes that the segues of some scenes lead to. */
export function destinationsFrom(
  storyboard: Storyboard,
  isSource: (scene: Scene) => boolean,
): Set<Scene> {
  const { screens, outOf } = graphOf(storyboard);
  return new Set(screens.filter(isSource).flatMap((scene) => outOf(scene).map(({ to }) => to)));
}

/**
 * One part's scenes, with references to those of the other that its segues lead to, and to those
 * that `isAskedFor` says code may look for in this file.
 */
export function cutOut(
  storyboard: Storyboard,
  part: Part,
  other: Part,
  isAskedFor: (scene: Scene) => boolean,
): Storyboard {
  const ledTo = destinationsFrom(storyboard, part.has);

  function inPart(scene: Scene): XmlElement | null {
    const { controller } = scene;
    if (!part.has(scene) && !(controller && (ledTo.has(scene) || isAskedFor(scene)))) return null;
    if (isStoryboardReference(controller))
      return part.isOld ? scene.element : withNamedTarget(storyboard, scene, part, other);
    if (part.has(scene)) return scene.element;
    const id = storyboardIdOf(controller) || undefined;
    const attributes = {
      storyboardName: other.name,
      referencedIdentifier: id,
      storyboardIdentifier: isAskedFor(scene) ? id : undefined,
    };
    return referenceScene(scene, attributes, platformOf(storyboard));
  }

  const cut = updateSceneList(storyboard, (list) =>
    mapChildren(list, (element) =>
      element.tag === 'scene' ? inPart(readScene(element)) : element,
    ),
  );
  const { screens, outOf } = graphOf(storyboard);
  const inner = screens.flatMap(outOf).filter(({ from, to }) => part.has(from) && part.has(to));
  const innerSegues = new Set(inner.map(({ segue }) => segue?.id));
  const tieBreakers = listOf(cut.root, TIE_BREAKERS).filter(({ attributes }) =>
    innerSegues.has(attributes.reference ?? ''),
  );
  return keepInStep(storyboard, withRoot(cut, withList(cut.root, TIE_BREAKERS, tieBreakers)));
}

/** A reference without a storyboard's name means "this file", which is no longer the same one. */
function withNamedTarget(
  storyboard: Storyboard,
  scene: Scene,
  newPart: Part,
  oldPart: Part,
): XmlElement {
  const { storyboardName, referencedIdentifier } = scene.controller!.attributes;
  const target = referencedIdentifier
    ? sceneByStoryboardId(storyboard, referencedIdentifier)
    : undefined;
  if (storyboardName || (target && newPart.has(target))) return scene.element;
  const objects = scene.topLevelObjects.map((object) =>
    object === scene.controller ? withAttribute(object, 'storyboardName', oldPart.name) : object,
  );
  return withList(scene.element, 'objects', objects);
}
