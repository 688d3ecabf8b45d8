import { memoize } from '../base/memoize';
import { spaceWords } from '../base/words';
import type { XmlElement } from '../xml/tree';
import { isStoryboardReference, storyboardIdOf } from './scene';
import type { Scene } from './scene';
import { keyed, stringValue } from './values';

const NAME_BY_TAG = new Map([
  ['avPlayerViewController', 'AV Player View Controller'],
  ['glkViewController', 'GLKit View Controller'],
  ['pagecontroller', 'Page Controller'],
  ['controller', 'Interface Controller'],
  ['glanceController', 'Glance Interface Controller'],
  ['notificationController', 'Static Notification Interface Controller'],
]);

/** The name that Xcode shows for a scene, and writes in the comment before it. */
export const sceneName = memoize((scene: Scene): string =>
  scene.controller ? controllerName(scene.controller) : 'Scene',
);

export function controllerName(controller: XmlElement): string {
  const { userLabel, customClass, referencedIdentifier, storyboardName, identifier } =
    controller.attributes;
  if (isStoryboardReference(controller)) {
    return userLabel || referencedIdentifier || storyboardName || 'Storyboard Reference';
  }
  return (
    userLabel ||
    stringValue(controller, 'title') ||
    stringValue(keyed(controller, 'navigationItem'), 'title') ||
    stringValue(keyed(controller, 'tabBarItem'), 'title') ||
    identifier ||
    (customClass && nameFromClass(customClass)) ||
    (NAME_BY_TAG.get(controller.tag) ?? spaceWords(controller.tag))
  );
}

/** Xcode drops a prefix such as "UI" or "APC", and parts words only before a lower-case letter. */
function nameFromClass(className: string): string {
  return className.replace(/^[A-Z]+(?=[A-Z][a-z])/, '').replace(/(?<=.)(?=[A-Z][a-z])/g, ' ');
}

/** A scene's class and Storyboard ID, where it has them. */
export function sceneFacts({ controller }: Scene): string[] {
  const storyboardId = storyboardIdOf(controller);
  return [controller?.attributes.customClass, storyboardId && `ID ${storyboardId}`].filter(
    (fact): fact is string => Boolean(fact),
  );
}
