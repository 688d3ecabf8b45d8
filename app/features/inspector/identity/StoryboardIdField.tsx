import type { ReactElement } from 'react';
import { setStoryboardId } from '../../../../src/edit/project/rename';
import { idOf } from '../../../../src/storyboard/locate';
import { storyboardIdOf } from '../../../../src/storyboard/scene';
import type { Located } from '../../../../src/storyboard/scene';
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
