import { fileNameOf } from '../project/paths';
import type { Project } from '../project/project';

/** What a project is called when it is shared: its folder's, zip's or storyboard's bare name. */
export function titleOf({ name }: Project): string {
  return fileNameOf(name).replace(/\.(zip|storyboard)$/i, '') || 'Storyboard';
}
