import { loadAssets } from '../../project/assets/load-assets';
import { hasContent } from '../../project/notes-file';
import { fileNameOf, joinPath, stemOf } from '../../project/paths';
import { notesOf } from '../../project/project';
import type { Project } from '../../project/project';
import { withRoot } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { printXml } from '../../xml/print';
import { mapChildren } from '../../xml/tree';
import { titleOf } from '../title';
import type { Envelope } from './envelope';

export interface ShareOptions {
  readonly withImages?: boolean;
  readonly withComments?: boolean;
  readonly site?: string | undefined;
}

/** Gathers what a reviewer needs to play the storyboard at `path`: no source code, and no folder's name. */
export async function envelopeOf(
  project: Project,
  path: string,
  { withImages = true, withComments = true, site }: ShareOptions = {},
): Promise<Envelope> {
  const paths = [...new Set([path, ...project.storyboards.keys()])];
  const sharedPath = pathHider(paths);
  const storyboards = paths.map((own) => {
    const { review, ...others } = notesOf(project, own);
    const notes = withComments && review !== undefined ? { ...others, review } : others;
    return {
      path: sharedPath(own),
      xml: printXml(withoutClassList(project.storyboards.get(own)!)),
      ...(hasContent(notes) && { notes }),
    };
  });
  const { images, colors } = (await loadAssets(project, path)).data;
  return {
    title: titleOf(project),
    storyboards,
    assets: { images: withImages ? images : [], colors },
    site,
  };
}

/**
 * Leaves the file's name alone. Of two storyboards with one name, a reference leads to the nearer,
 * so then the folders have to stay, and get numbers for names.
 */
function pathHider(paths: readonly string[]): (path: string) => string {
  const needsFolders = new Set(paths.map((path) => stemOf(path).normalize())).size < paths.length;
  const numbers = new Map<string, string>();
  const numberOf = (folder: string): string => {
    if (!numbers.has(folder)) numbers.set(folder, String(numbers.size + 1));
    return numbers.get(folder)!;
  };
  return (path) =>
    joinPath(
      ...(needsFolders ? path.split('/').slice(0, -1).map(numberOf) : []),
      fileNameOf(path).replaceAll('\\', '_'),
    );
}

/** Xcode 4 and 5 kept a list of the app's classes in the file, with the path of each header. */
function withoutClassList(storyboard: Storyboard): Storyboard {
  return withRoot(
    storyboard,
    mapChildren(storyboard.root, (child) => (child.tag === 'classes' ? null : child)),
  );
}
