import { changedPaths } from '../../src/project/file-content';
import { mainStoryboardPath } from '../../src/project/load';
import type { Project } from '../../src/project/project';
import { locate } from '../../src/storyboard/locate';
import { memoize } from '../../src/storyboard/memoize';
import { currentDocument, patchDocument } from '../state/document';
import type { Step } from '../state/document';

/**
 * Makes a change that is no edit, such as reloading some files, to the document and all its undo
 * steps. If a step touches one of those files, undoing it would undo the reload too, so the
 * history ends here.
 */
export function rebaseDocument(
  change: (project: Project) => Project,
  paths: readonly string[],
): void {
  const document = currentDocument()!;
  const apply = memoize(change);
  const affected = new Set(paths);
  const isTouched = [...document.past, ...document.future].some((step) =>
    changedPaths(step.project, document.project).some((path) => affected.has(path)),
  );
  const carry = (steps: readonly Step[]): Step[] =>
    isTouched ? [] : steps.map((step) => ({ ...step, project: apply(step.project) }));

  const project = apply(document.project);
  const path = project.storyboards.has(document.path)
    ? document.path
    : mainStoryboardPath(project)!;
  patchDocument({
    project,
    path,
    selection: document.selection.filter((id) => locate(project.storyboards.get(path)!, id)),
    opened: apply(document.opened),
    past: carry(document.past),
    future: carry(document.future),
  });
}
