import type { ContainerTag } from '../../../src/edit/embed/embed-controller';
import { embedInView, unembedView } from '../../../src/edit/embed/embed-views';
import type { WrapperTag } from '../../../src/edit/embed/embed-views';
import { embedAndFollow, unembedAndFollow } from '../../../src/edit/project/follow-references';
import type { Embedded } from '../../../src/edit/project/follow-references';
import type { Project } from '../../../src/project/project';
import { kindLabel } from '../../../src/storyboard/catalog';
import { isController, mustLocate } from '../../../src/storyboard/locate';
import { currentStoryboard } from '../../state/document';
import { editAndSelect, editProject } from '../../state/history';
import { reveal, select } from '../../state/selection';
import { tellOfFollowing } from './following';

export function embedScenes(ids: readonly string[], tag: ContainerTag): void {
  editScenes(`Embed in ${kindLabel(tag)}`, (project, path) =>
    embedAndFollow(project, path, ids, tag),
  );
}

export function embedViews(ids: readonly string[], tag: WrapperTag): void {
  editAndSelect(`Embed in ${kindLabel(tag)}`, (storyboard) => embedInView(storyboard, ids, tag));
}

export function unembedSelection([id = '']: readonly string[]): void {
  if (!isController(mustLocate(currentStoryboard()!, id)))
    return void editAndSelect('Unembed', (storyboard) => unembedView(storyboard, id));
  editScenes('Unembed', (project, path) => unembedAndFollow(project, path, id));
}

/** Selects the scene that the edit gives, and brings it into view. */
function editScenes(label: string, edit: (project: Project, path: string) => Embedded): void {
  let ids: readonly string[] = [];
  const isEdited = editProject(label, (project, path) => {
    const embedded = edit(project, path);
    tellOfFollowing(project, embedded);
    ids = [embedded.id];
    return embedded.project;
  });
  if (!isEdited) return;
  select(ids);
  reveal(ids);
}
