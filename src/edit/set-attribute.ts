import { InputError } from '../base/input-error';
import { withString } from '../storyboard/change/change-element';
import { updateObject, updateScene } from '../storyboard/change/update';
import { locate } from '../storyboard/locate';
import { sceneById } from '../storyboard/scene';
import type { Storyboard } from '../storyboard/storyboard';
import { checkIsStoryboard } from '../storyboard/wrong-files';
import { isXmlName } from '../xml/start-tag';

/** Sets one attribute of one object, and touches no other line. Null removes it. */
export function setAttribute(
  storyboard: Storyboard,
  id: string,
  name: string,
  value: string | null,
): Storyboard {
  checkIsStoryboard(storyboard);
  if (!isXmlName(name)) throw new InputError(`"${name}" cannot be the name of an XML attribute.`);
  if (value !== null && typeof value !== 'string') {
    throw new InputError(`The value of "${name}" must be a string, or null to remove it.`);
  }
  const update = !locate(storyboard, id) && sceneById(storyboard, id) ? updateScene : updateObject;
  return update(storyboard, id, (element) => withString(element, name, value));
}
