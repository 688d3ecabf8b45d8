import { useProject } from '../../../state/document';
import { editProject } from '../../../state/history';
import type { CommentStore } from '../comments/host';

/** The open document's comments: each change is an edit of its notes, and can be undone. */
export function useDocumentComments(): CommentStore {
  const project = useProject();
  return { project, projectKey: project.name, edit: editProject, canDelete: () => true };
}
