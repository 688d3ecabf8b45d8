import { assetKey, listAssets } from '../../project/assets/catalog';
import { fileKindOf } from '../../project/file-kinds';
import { folderOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { addAssetFiles } from '../project/add-picture';
import type { Clipping } from './clipping';

/** More than this would make the system's clipboard slow. */
const MOST_BYTES = 24 * 1024 * 1024;

const ASSET_FILE = /^[^/\\.][^/\\]*\.(imageset|colorset)\/[^/\\]+$/;

/** The clipping with the image and colour sets that it uses, so that they reach other projects. */
export async function withAssets(clipping: Clipping, { files }: Project): Promise<Clipping> {
  const names = new Set(
    clipping.resources.map(({ attributes }) => assetKey(attributes.name ?? '')),
  );
  const used = (await listAssets(files)).filter(
    ({ name, isLoose }) => !isLoose && !name.includes('/') && names.has(name),
  );
  // Of several catalogs that have a name, one gives all of its files.
  const folders = new Set(
    new Map(used.map(({ kind, name, path }) => [`${kind} ${name}`, path])).values(),
  );
  const wanted = [...files].filter(([path]) => folders.has(folderOf(path)));
  if (wanted.length === 0 || wanted.reduce((sum, [, { size }]) => sum + size, 0) > MOST_BYTES)
    return clipping;
  const assets = await Promise.all(
    wanted.map(async ([path, file]) => [lastTwoNames(path), await file.read()] as const),
  );
  return { ...clipping, assets: new Map(assets) };
}

/** Adds those of a clipping's sets that the project has none of by that name. */
export function pasteAssets(
  project: Project,
  storyboardPath: string,
  { assets = new Map() }: Clipping,
): Project {
  const setOf = (path: string): string => folderOf(lastTwoNames(path)).toLowerCase();
  const present = new Set([...project.files.keys()].map(setOf));
  const missing = [...assets].filter(
    ([path]) =>
      ASSET_FILE.test(path) &&
      fileKindOf(`.xcassets/${path}`) === 'asset' &&
      !present.has(setOf(path)),
  );
  return missing.length > 0 ? addAssetFiles(project, storyboardPath, missing) : project;
}

function lastTwoNames(path: string): string {
  return path.split('/').slice(-2).join('/');
}
