import { zipSync } from 'fflate';
import { allPaths, changedPaths, contentOf, sameBytes } from '../../src/project/file-content';
import { fileKindOf } from '../../src/project/file-kinds';
import { notesPathOf } from '../../src/project/notes-file';
import { fileNameOf } from '../../src/project/paths';
import type { Project } from '../../src/project/project';
import { download } from '../ui/download';
import { pauseIfDue } from '../ui/pause';
import { toast } from '../ui/toast';
import type { Work } from './browser/stored-copy';

/** The storyboard on the canvas, or a zip when other files have changed and go with it. */
export async function downloadChanges({ project, path, saved, seen, origin }: Work): Promise<void> {
  const files = new Map([[path, (await contentOf(project, path, pauseIfDue))!]]);
  const removed: string[] = [];
  for (const changed of changedPaths(saved, project).filter((other) => other !== path)) {
    const bytes = await contentOf(project, changed);
    if (sameBytes(bytes, seen.get(changed))) continue;
    if (bytes) files.set(besideDamaged(saved, changed), bytes);
    else removed.push(changed);
  }
  // The pictures of a document that was made here are on nobody's disk yet.
  if (origin.kind === 'page')
    await addFiles(files, project, [...project.files.keys()].filter(isAsset));

  if (files.size === 1) download(fileNameOf(path), files.get(path)!);
  else downloadZip(project, files);
  if (removed.length > 0)
    toast(`A download cannot remove files. Delete ${removed.join(', ')} yourself.`);
}

/** Every storyboard, with the notes and the asset catalogs. */
export async function downloadProject(project: Project): Promise<void> {
  const files = new Map<string, Uint8Array>();
  const paths = allPaths(project).filter((path) => !project.files.has(path) || isAsset(path));
  await addFiles(files, project, paths);
  downloadZip(project, files);
}

export async function downloadNotes({ project, path }: Work): Promise<void> {
  const bytes = await contentOf(project, notesPathOf(path));
  if (bytes) download(fileNameOf(notesPathOf(path)), bytes, 'application/json');
}

/** Unpacking must not replace a damaged notes file, which someone may still repair. */
function besideDamaged(saved: Project, path: string): string {
  return saved.failures.has(path) ? path.replace(/\.json$/, ' (my edits).json') : path;
}

async function addFiles(
  files: Map<string, Uint8Array>,
  project: Project,
  paths: readonly string[],
): Promise<void> {
  for (const path of paths) files.set(path, (await contentOf(project, path))!);
}

function downloadZip({ name }: Project, files: ReadonlyMap<string, Uint8Array>): void {
  const zipName = `${name.replace(/\.(zip|storyboard)$/i, '')}.zip`;
  download(zipName, zipSync(Object.fromEntries(files)), 'application/zip');
}

function isAsset(path: string): boolean {
  return fileKindOf(path) === 'asset';
}
