import { create } from 'zustand';
import type { Project } from '../../../../src/project';
import {
  commentById,
  commentFileOf,
  importComments,
  parseCommentFile,
  writeCommentFile,
  type CommentFile,
  type Imported,
  type SharedDocument,
} from '../../../../src/review';
import { toastError } from '../../../ui/notices/toast';
import type { CommentStore } from '../comments/host';
import { storedText } from '../stored-text';

export interface ReviewerComments extends CommentStore {
  /** The comments that the sender does not have yet. */
  readonly unsent: CommentFile;
  /** False once the browser has refused to store the comments. */
  readonly isKept: boolean;
}

const NO_COMMENTS: CommentFile = { storyboards: [] };

/**
 * Makes a hook for the comments that a reviewer adds to a shared project. The browser keeps them
 * under its key, so that they outlast a reload, and show in a later version of the page too.
 */
export function reviewerComments({
  project: shared,
  projectKey,
}: SharedDocument): () => ReviewerComments {
  const stored = storedText(`sceneway.review.v1.${projectKey}`);
  const useIsKept = create(() => true);
  let last: { text: string; imported: Imported } | undefined;

  const current = (text: string): Imported => {
    if (last?.text !== text) last = { text, imported: importStored(shared, text) };
    return last.imported;
  };
  const edit: CommentStore['edit'] = (_label, change) => {
    const { project, leftOut } = current(stored.get());
    try {
      const changed = change(project);
      if (changed === project) return false;
      // `leftOut` belongs to another project with the same key, and must stay in storage.
      const storyboards = [...commentFileOf(changed, shared).storyboards, ...leftOut.storyboards];
      useIsKept.setState(
        stored.set(storyboards.length > 0 ? writeCommentFile({ storyboards }) : ''),
      );
      return true;
    } catch (error) {
      toastError(error);
      return false;
    }
  };
  const canDelete: CommentStore['canDelete'] = ({ path, id, replyId }) => {
    const original = commentById(shared, path, id);
    return !original || (replyId !== undefined && !original.replies?.[replyId]);
  };

  return function useReviewerComments() {
    const { project } = current(stored.use());
    return {
      project,
      projectKey,
      edit,
      canDelete,
      unsent: commentFileOf(project, shared),
      isKept: useIsKept(),
    };
  };
}

function importStored(shared: Project, text: string): Imported {
  try {
    return importComments(shared, text === '' ? NO_COMMENTS : parseCommentFile(text));
  } catch {
    // Damaged storage must not keep the review from opening.
    return importComments(shared, NO_COMMENTS);
  }
}
