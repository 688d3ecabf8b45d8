import type { ReactElement } from 'react';
import { storyboardAt } from '../../../src/play/setup';
import type { Project } from '../../../src/project/project';
import type { Target } from '../../../src/review/comments/edits';
import { roleOf } from '../../../src/storyboard/catalog';
import { mustLocate } from '../../../src/storyboard/locate';
import { sceneName } from '../../../src/storyboard/names';
import { objectName, segueName } from '../../../src/storyboard/object-name';
import { isSegue } from '../../../src/storyboard/scene';
import type { Located } from '../../../src/storyboard/scene';
import type { XmlElement } from '../../../src/xml/tree';
import { Select } from '../../ui/fields';
import { MessageForm } from '../comments/MessageForm';

interface NewCommentProps {
  readonly project: Project;
  readonly target: Target;
  readonly hint: string;
  /** A phone's keyboard would cover the screen that is still to be tapped. */
  readonly takesFocus: boolean;
  readonly onTarget: (target: Target) => void;
  readonly onSubmit: (text: string) => boolean;
  readonly onCancel: () => void;
}

/** The form for a comment. Its menu offers all that a tap can choose, and the scene's segues. */
export function NewComment({
  project,
  target,
  hint,
  takesFocus,
  onTarget,
  onSubmit,
  onCancel,
}: NewCommentProps): ReactElement {
  const storyboard = storyboardAt(project, target.path);
  const { scene } = mustLocate(storyboard, target.objectId);
  const labelOf = (located: Located): string => {
    if (located.element === scene.controller) return `The whole scene: ${sceneName(scene)}`;
    return isSegue(located.element)
      ? `Segue: ${segueName(storyboard, located.element)}`
      : objectName(located);
  };
  const choices = [...scene.objects]
    .filter(
      ([id, { element }]) =>
        id === target.objectId ||
        element === scene.controller ||
        isSegue(element) ||
        isOnScreen(element),
    )
    .map(([value, located]) => ({ value, label: labelOf(located) }));
  return (
    <section className="review-new" aria-label="New comment">
      <MessageForm
        label="Your comment"
        action="Add comment"
        isSigned
        focusRequest={Number(takesFocus)}
        onSubmit={onSubmit}
        onCancel={onCancel}
      >
        <p className="muted">{hint}</p>
        <Select
          aria-label="Pin to"
          value={target.objectId}
          choices={choices}
          onChange={(objectId) => onTarget({ ...target, objectId })}
        />
      </MessageForm>
    </section>
  );
}

/** The views that only hold a scene's or a cell's content are not worth a choice of their own. */
function isOnScreen(element: XmlElement): boolean {
  const { key } = element.attributes;
  return (
    roleOf(element) === 'barItem' ||
    (roleOf(element) === 'view' && key !== 'view' && key !== 'contentView')
  );
}
