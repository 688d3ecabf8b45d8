import { projectOf } from '../../src/project/project';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { openProject } from '../state/document';
import { waysBack } from '../storage/resolvable';

/** Opens the repaired version of a file that a feature claimed, so that Save replaces that file. */
export async function openResolved(file: File, storyboard: Storyboard): Promise<void> {
  const putBack = waysBack.get(file);
  if (putBack) await putBack(storyboard);
  else openProject(projectOf(file.name, storyboard));
}
