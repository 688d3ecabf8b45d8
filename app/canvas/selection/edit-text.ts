import { editableText } from '../../../src/edit/properties/text';
import type { Located } from '../../../src/storyboard/scene';
import { currentStoryboard } from '../../state/document';
import { select } from '../../state/selection';
import { useInteraction } from '../canvas-state';

export function hasEditableText({ element }: Located): boolean {
  return (
    element.tag !== 'segue' &&
    editableText(currentStoryboard()!, element.attributes.id!) !== undefined
  );
}

/** Opens a field over the object, if it has text. Says whether it did. */
export function editTextInPlace(located: Located): boolean {
  if (!hasEditableText(located)) return false;
  select([located.element.attributes.id!]);
  useInteraction.setState({ editingText: located.element.attributes.id });
  return true;
}
