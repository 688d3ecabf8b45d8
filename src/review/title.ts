import { fileNameOf, stemOf } from '../project/paths';
import type { Project } from '../project/project';

/** A project's bare name: its folder's, zip's or storyboard's, or the title that it was shared under. */
export function titleOf({ name }: Project): string {
  return fileNameOf(name).replace(/\.(zip|storyboard)$/i, '') || 'Storyboard';
}

/** What an export of the storyboard at `path` is called. The project's name is a folder's, so it stays here. */
export function sharedTitle(path: string, chosen = ''): string {
  return chosen.trim() || stemOf(path);
}
