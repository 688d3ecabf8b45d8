import { readdir, realpath } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileKindOf } from '../../project/file-kinds';
import { fileNameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { listFolder, locate, pathFrom } from '../list-folder';
import { filesAt } from '../load-project';

const PROJECT_MARK = /\.xcodeproj$|^(Package|Project)\.swift$|^project\.yml$/;
const CATALOG = /\.xcassets$/i;
const LEVELS_UP = 6;

/**
 * A project of one storyboard, with the images and colours of the app that it is part of. Paths
 * then start at the app's folder, so that the nearer of two assets with one name wins.
 */
export async function withNearbyAssets(project: Project, file: string): Promise<Project> {
  const [root, found] = await assetsAround(dirname(resolve(file)));
  const pictures = found.filter((path) => ['asset', 'image'].includes(fileKindOf(path) ?? ''));
  if (pictures.length === 0) return project;
  const files = await filesAt(root, pictures);
  const path = pathFrom(root, resolve(file));
  const moved = <Value>(byPath: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map(byPath.has(fileNameOf(path)) ? [[path, byPath.get(fileNameOf(path))!]] : []);
  return {
    ...project,
    files,
    storyboards: moved(project.storyboards),
    notes: moved(project.notes),
  };
}

/** All of the Xcode project around a folder. Without one, only the nearest catalogs above it. */
async function assetsAround(start: string): Promise<[root: string, paths: readonly string[]]> {
  const levels: { folder: string; names: string[] }[] = [];
  for (let folder = start; levels.length < LEVELS_UP; folder = dirname(folder)) {
    const names = await readdir(folder).catch((): string[] => []);
    if (names.some((name) => PROJECT_MARK.test(name)))
      return [folder, (await listFolder(folder)).paths];
    levels.push({ folder, names: names.filter((name) => CATALOG.test(name)) });
    if (names.includes('.git') || dirname(folder) === folder) break;
  }
  const { folder, names } = levels.find((level) => level.names.length > 0) ?? levels[0]!;
  const root = await realpath(folder);
  const paths: string[] = [];
  for (const catalog of names) {
    const entries = await readdir(join(root, catalog), { recursive: true }).catch(() => []);
    for (const entry of entries) {
      const path = pathFrom(root, join(root, catalog, entry));
      if (await locate(root, path, [])) paths.push(path);
    }
  }
  return [folder, paths];
}
