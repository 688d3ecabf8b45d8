import { folderOf } from './paths';

/** `asset` is anything inside an asset catalog; `image` is a picture outside one. */
export type FileKind = 'storyboard' | 'notes' | 'asset' | 'image' | 'strings' | 'source' | 'lint';

const PICTURE = 'png|jpe?g|gif|heic|webp|svg|pdf';

const PATTERNS: readonly (readonly [FileKind, RegExp])[] = [
  ['notes', /(^|\/)\.sceneway\/[^/]+\.json$/],
  ['asset', new RegExp(String.raw`\.xcassets/(.*/)?(Contents\.json|[^/]+\.(${PICTURE}))$`, 'i')],
  ['storyboard', /\.storyboard$/i],
  ['image', new RegExp(String.raw`\.(${PICTURE})$`, 'i')],
  ['strings', /\.(xc)?strings$/i],
  ['lint', /(^|\/)sceneway-lint(-baseline)?\.json$/],
  ['source', /\.(swift|h|m|mm)$/],
];

const DEPENDENCIES_AND_BUILD_OUTPUT =
  /^(Pods|Carthage|node_modules|build|DerivedData|SourcePackages|__MACOSX)$|\.(app|appex|build|dSYM|framework|xcframework|xcarchive|xcresult|storyboardc|nib)$/i;

/** What a path is to a project, or null for a file that a project leaves alone. */
export function fileKindOf(path: string): FileKind | null {
  // macOS leaves a `._Name` of metadata beside each file on other file systems.
  if (/(^|\/)\._[^/]*$/.test(path)) return null;
  return PATTERNS.find(([, pattern]) => pattern.test(path))?.[0] ?? null;
}

/** Whether the editor ever writes this file. */
export function isEditable(path: string): boolean {
  const kind = fileKindOf(path);
  return kind === 'storyboard' || kind === 'notes' || kind === 'asset';
}

/** Whether a folder, given by its path from the project's root, is or lies in one that is skipped. */
export function isSkippedFolder(path: string): boolean {
  for (const name of path.split('/')) {
    // A group of images may well be called "Build".
    if (/\.xcassets$/i.test(name)) return false;
    if (name.startsWith('.') && name !== '.sceneway') return true;
    if (DEPENDENCIES_AND_BUILD_OUTPUT.test(name)) return true;
  }
  return false;
}

export function belongsToProject(path: string): boolean {
  return fileKindOf(path) !== null && !isSkippedFolder(folderOf(path));
}

/** The folders that go with their last file. Xcode warns of an empty image set. */
export function isRemovedWhenEmpty(folder: string): boolean {
  return /\.(imageset|xcassets|sceneway)$/.test(folder);
}
