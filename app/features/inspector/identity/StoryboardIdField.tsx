import type { ReactElement } from 'react';
import { setStoryboardId } from '../../../../src/edit';
import { idOf, storyboardIdOf } from '../../../../src/storyboard';
import type { Located } from '../../../../src/storyboard';
import { editProject } from '../../../state/history';
import { TextField } from '../../../ui/controls/fields';

export function StoryboardIdField({ controller }: { readonly controller: Located }): ReactElement {
  return (
    <TextField
      label="Storyboard ID"
      placeholder="For opening it from code"
      value={storyboardIdOf(controller.element) ?? ''}
      onCommit={(typed) =>
        editProject('Change Storyboard ID', (project, path) =>
          setStoryboardId(project, path, idOf(controller), typed.trim() || null),
        )
      }
    />
  );
}
