import { spaceWords } from '../base/words';
import type { XmlElement } from '../xml/tree';
import { kindLabel } from './catalog';
import { locate } from './locate';
import { controllerName, sceneName } from './names';
import type { Located } from './scene';
import { segueKind } from './segue-kinds';
import type { Storyboard } from './storyboard';
import { keyed, stringValue } from './values';

const TEXT_PROPERTIES = ['text', 'title', 'placeholder', 'headerTitle', 'footerTitle'];
const TEXT_HOLDERS = ['configuration', 'normal', 'cell'];

/** The words that an object shows on screen, if any. */
export function visibleText(element: XmlElement): string | undefined {
  const holders = [element, ...TEXT_HOLDERS.map((key) => keyed(element, key))];
  return holders
    .flatMap((holder) => TEXT_PROPERTIES.map((name) => stringValue(holder, name)))
    .find(Boolean);
}

/** What the outline calls an object: its label, else its text, else its kind. */
export function objectName({ element, scene }: Located): string {
  if (element === scene.controller) return controllerName(element);
  const { userLabel, systemItem, reuseIdentifier, image, customClass, textLabel, key } =
    element.attributes;
  const cellLabel = scene.objects.get(textLabel ?? '')?.element;
  const name =
    userLabel ||
    visibleText(element) ||
    (systemItem && spaceWords(systemItem)) ||
    reuseIdentifier ||
    (cellLabel && visibleText(cellLabel)) ||
    image ||
    (customClass && spaceWords(customClass)) ||
    (key === 'safeArea' ? 'Safe Area' : kindLabel(element.tag));
  return name.replace(/\s+/g, ' ');
}

/** A segue in words: `Show “showHike” to Hike`. */
export function segueName(storyboard: Storyboard, segue: XmlElement): string {
  const { kind = '', identifier, destination, unwindAction } = segue.attributes;
  const scene = locate(storyboard, destination)?.scene;
  const target = unwindAction ?? (scene ? sceneName(scene) : 'a missing scene');
  return `${segueKind(kind).label}${identifier ? ` “${identifier}”` : ''} to ${target}`;
}
