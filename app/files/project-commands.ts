import { fileNameOf } from '../../src/project/paths';
import type { Project } from '../../src/project/project';
import { describeTarget, resolveReference } from '../../src/project/resolve-reference';
import { isStoryboardReference } from '../../src/storyboard/scene';
import { currentDocument, showStoryboard } from '../state/document';
import { editProject } from '../state/history';
import { jumpTo, selectedScene } from '../state/selection';
import { savedProject } from '../storage/session';
import { toast } from '../ui/toast';

export function isReferenceSelected(): boolean {
  return isStoryboardReference(selectedScene()?.controller);
}

export function openReference(): void {
  const { project, path } = currentDocument()!;
  const target = resolveReference(project, path, selectedScene()!.controller!);
  if (target.status === 'found') return jumpTo(target.scene.id, target.path);
  if (target.status === 'missingScene') showStoryboard(target.path);
  const advice =
    target.status === 'missingStoryboard' && !project.isFolder
      ? ' Open the project’s folder or zip to follow references.'
      : '';
  toast(`${describeTarget(target)}.${advice}`);
}

/** Only a storyboard that was never saved can go: we do not delete files from a project. */
export function isUnsavedFileShown(): boolean {
  const document = currentDocument();
  const saved = savedProject();
  if (!document || !saved || document.project.storyboards.size < 2) return false;
  return (
    !saved.storyboards.has(document.path) &&
    [...saved.storyboards.keys()].every((path) => document.project.storyboards.has(path))
  );
}

export async function discardUnsavedFile(): Promise<void> {
  const { discardStoryboard, homeOf } = await import('../../src/edit/project/discard');
  const { readTables } = await import('../../src/project/strings/table');
  const { project, path } = currentDocument()!;
  const home = homeOf(project, path, savedProject()!);
  await Promise.all([path, home ?? path].map((one) => readTables(project.files, one)));
  const discard = (current: Project): Project => discardStoryboard(current, path, savedProject()!);
  if (editProject('Discard Storyboard', discard, home ? { path: home } : {}) && home)
    toast(`Its scenes are back in ${fileNameOf(home)}.`);
}
