import { withList } from '../../storyboard/change-element';
import { controllerName } from '../../storyboard/names';
import type { Scene } from '../../storyboard/scene';
import type { Platform } from '../../storyboard/storyboard';
import { keyed } from '../../storyboard/values';
import { createElement } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';

export interface ReferenceAttributes {
  readonly storyboardName: string;
  readonly referencedIdentifier: string | undefined;
  /** Lets code go on asking this file for the scene. */
  readonly storyboardIdentifier: string | undefined;
}

/**
 * A storyboard reference to stand in a scene's place. It keeps the controller's id, so no segue has
 * to change, and its tab item, since Xcode shows the tab from the reference.
 */
export function referenceScene(
  scene: Scene,
  attributes: ReferenceAttributes,
  platform: Platform,
): XmlElement {
  const { controller, topLevelObjects, element } = scene;
  const tag = platform === 'macOS' ? 'controllerPlaceholder' : 'viewControllerPlaceholder';
  const tabItem = keyed(controller, 'tabBarItem');
  const { storyboardIdentifier, storyboardName, referencedIdentifier } = attributes;
  const reference = createElement(
    tag,
    {
      storyboardIdentifier,
      storyboardName,
      referencedIdentifier,
      id: controller?.attributes.id,
      sceneMemberID: 'viewController',
    },
    tabItem ? [withList(tabItem, 'connections', [])] : [],
  );
  const firstResponder = topLevelObjects.filter(
    (object) => object.attributes.sceneMemberID === 'firstResponder',
  );
  return {
    ...withList(element, 'objects', [reference, ...firstResponder]),
    comment: controllerName(reference),
  };
}
