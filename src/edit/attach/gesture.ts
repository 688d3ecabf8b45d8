import { withAttribute, withChild } from '../../storyboard/change-element';
import type { IdSource } from '../../storyboard/ids';
import type { Located } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateLocated, updateScene } from '../../storyboard/update';
import { childByTag, createElement } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { withConnection, withItem } from '../lists';

/** A recogniser sits beside the controller, and its view points at it. */
export function attachGesture(
  storyboard: Storyboard,
  view: Located,
  gesture: XmlElement,
  newId: IdSource,
): Storyboard {
  const link = createElement('outletCollection', {
    property: 'gestureRecognizers',
    destination: gesture.attributes.id,
    appends: 'YES',
    id: newId(),
  });
  const linked = updateLocated(storyboard, view, (element) => {
    // Labels and image views ignore touches until told otherwise.
    const touchable = withAttribute(element, 'userInteractionEnabled', null);
    const marked = childByTag(element, 'gestureRecognizers')
      ? touchable
      : withChild(touchable, createElement('gestureRecognizers'));
    return withConnection(marked, link);
  });
  return updateScene(linked, view.scene.id, (scene) => withItem(scene, 'objects', gesture));
}
