import { discardStoryboard, homeOf } from '../../../src/edit';
import { fileNameOf, readTables, type Project } from '../../../src/project';
import { currentDocument } from '../../state/document';
import { editProject } from '../../state/history';
import { toast } from '../../ui/notices/toast';
import { savedProject } from '../storage';

export async function discardUnsavedFile(): Promise<void> {
  const { project, path } = currentDocument()!;
  const home = homeOf(project, path, savedProject()!);
  await Promise.all([path, home ?? path].map((one) => readTables(project.files, one)));
  const discard = (current: Project): Project => discardStoryboard(current, path, savedProject()!);
  if (editProject('Discard Storyboard', discard, home ? { path: home } : {}) && home)
    toast(`Its scenes are back in ${fileNameOf(home)}.`);
}
