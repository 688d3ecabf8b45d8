import { propertiesOf, roleOf } from '../../storyboard/catalog';
import type { Property } from '../../storyboard/catalog';
import { withKeyed, withString } from '../../storyboard/change-element';
import { idSource } from '../../storyboard/ids';
import { locate, mustLocate, sceneNamedBy } from '../../storyboard/locate';
import type { Located } from '../../storyboard/scene';
import { isUIKit } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateObject } from '../../storyboard/update';
import { keyed, stringValue } from '../../storyboard/values';
import { InputError } from '../../xml/input-error';
import { createElement, mapChildren } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { keepInStep } from '../upkeep/keep-in-step';
import { propertyValue, setProperty } from './set-property';

export interface EditableText {
  /** The object that holds the text: for a basic cell its label, for a controller its bar item. */
  readonly id: string;
  readonly property: Property;
  readonly value: string;
}

const MAIN_TEXTS = new Set(['text', 'title', 'placeholder', 'headerTitle', 'identifier']);

const STOCK_TITLE = /^(Root View Controller|Item( \d)?)$/;

/** The text that a double click on an object edits, if it has any. */
export function editableText(storyboard: Storyboard, objectId: string): EditableText | undefined {
  const clicked = isUIKit(storyboard) ? locate(storyboard, objectId) : undefined;
  const object = clicked && textHolder(clicked);
  if (!object) return undefined;
  const texts = propertiesOf(object).filter(({ name }) => MAIN_TEXTS.has(name));
  const property = texts.findLast((one) => propertyValue(object, one)) ?? texts[0];
  return (
    property && {
      id: object.attributes.id!,
      property,
      value: propertyValue(object, property) ?? '',
    }
  );
}

export function setText(storyboard: Storyboard, objectId: string, text: string): Storyboard {
  const target = editableText(storyboard, objectId);
  if (!target) throw new InputError(`"${objectId}" has no text to edit.`);
  return setProperty(storyboard, target.id, target.property, text);
}

/** Sets a controller's title. A stock title that the library just gave its bar or tab gives way to it. */
export function setControllerTitle(storyboard: Storyboard, id: string, title: string): Storyboard {
  const retitled = (item: XmlElement): XmlElement => {
    if (title === '' || item.source || !STOCK_TITLE.test(item.attributes.title ?? '')) return item;
    return withString(item, 'title', item.tag === 'tabBarItem' ? title : null);
  };
  return keepInStep(
    storyboard,
    updateObject(storyboard, id, (controller) =>
      mapChildren(withString(controller, 'title', title || null), retitled),
    ),
  );
}

/** Sets the title that a controller shows in a navigation bar. */
export function setBarTitle(
  storyboard: Storyboard,
  controllerId: string,
  title: string,
): Storyboard {
  const present = keyed(mustLocate(storyboard, controllerId).element, 'navigationItem');
  if (!present && title === '') return storyboard;
  const item = withString(
    present ?? createElement('navigationItem', { id: idSource(storyboard)() }),
    'title',
    title || null,
  );
  return keepInStep(
    storyboard,
    updateObject(storyboard, controllerId, (controller) =>
      withKeyed(controller, 'navigationItem', item),
    ),
  );
}

/** Names an object or a scene in the outline. The app never shows this name. Empty text removes it. */
export function renameObject(storyboard: Storyboard, id: string, name: string): Storyboard {
  const objectId = sceneNamedBy(storyboard, id)?.controller?.attributes.id ?? id;
  return keepInStep(
    storyboard,
    updateObject(storyboard, objectId, (object) =>
      withString(object, 'userLabel', name.trim() || null),
    ),
  );
}

function textHolder({ element: object, scene }: Located): XmlElement | undefined {
  if (object.tag === 'tableViewCell')
    return scene.objects.get(object.attributes.textLabel ?? '')?.element;
  const controller = object.attributes.key === 'navigationItem' ? scene.controller : object;
  if (!controller || roleOf(controller) !== 'controller') return object;
  // A bar shows its controller's title until its own item has one.
  const item = keyed(controller, 'navigationItem');
  const showsOwnTitle = stringValue(controller, 'title') && !stringValue(item, 'title');
  return showsOwnTitle ? controller : (item ?? keyed(controller, 'tabBarItem') ?? controller);
}
