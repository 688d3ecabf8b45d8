import { groupBy } from '../../base/collections';
import { memoize } from '../../base/memoize';
import type { Project } from '../project';
import { assetsFrom, type AssetData, type Assets } from './assets';
import { assetKey, listAssets, type AssetEntry } from './catalog';
import { assetNamesIn } from './names-in-use';
import { AssetReader } from './read-asset';

export interface LoadedAssets {
  readonly assets: Assets;
  readonly data: AssetData;
  /** The files that the assets came from: all that a copy of the project needs to look the same. */
  readonly paths: ReadonlySet<string>;
  /** The files that could not be read, each with its message. */
  readonly failures: ReadonlyMap<string, string>;
}

/** The names in use, each with the assets that have that name. */
type Wanted = readonly (readonly [name: string, entries: readonly AssetEntry[]])[];

const entriesByKey = memoize(async (files: Project['files']) =>
  groupBy(await listAssets(files), (entry) => assetKey(entry.name)),
);
const lastLoad = new WeakMap<object, { signature: string; result: Promise<LoadedAssets> }>();

/**
 * Reads the images and colours that the project's storyboards use, and no others. Of two assets
 * with one name, the one nearer to `storyboardPath` wins. The result keeps its identity for as
 * long as the same assets are in use, so that drawings stay cached across edits.
 */
export async function loadAssets(project: Project, storyboardPath: string): Promise<LoadedAssets> {
  const known = await entriesByKey(project.files);
  const storyboards = known.size > 0 ? [...project.storyboards.values()] : [];
  const names = new Set(storyboards.flatMap((storyboard) => [...assetNamesIn(storyboard)]));
  const wanted: Wanted = [...names].toSorted().flatMap((name) => {
    const entries = known.get(assetKey(name));
    return entries ? [[name, nearestFirst(entries, storyboardPath)] as const] : [];
  });

  const signature = JSON.stringify(wanted);
  const last = lastLoad.get(project.files);
  const result = last?.signature === signature ? last.result : read(project.files, wanted);
  lastLoad.set(project.files, { signature, result });
  return result;
}

async function read(files: Project['files'], wanted: Wanted): Promise<LoadedAssets> {
  const reader = new AssetReader(files);
  const images = wanted.map(([name, entries]) => {
    const imageEntries = entries.filter((entry) => entry.kind === 'image');
    return reader.images(name, imageEntries);
  });
  const colors = wanted.map(async ([name, entries]) => {
    const entry = entries.find(({ kind }) => kind === 'color');
    return entry ? reader.colors(name, entry) : [];
  });
  const data = {
    images: (await Promise.all(images)).flat(),
    colors: (await Promise.all(colors)).flat(),
  };
  return { assets: assetsFrom(data), data, paths: reader.paths, failures: reader.failures };
}

function nearestFirst(entries: readonly AssetEntry[], storyboardPath: string): AssetEntry[] {
  const folders = storyboardPath.split('/');
  const sharedDepth = ({ path }: AssetEntry): number =>
    path.split('/').findIndex((folder, depth) => folder !== folders[depth]);
  return entries.toSorted((a, b) => sharedDepth(b) - sharedDepth(a));
}
