import type { DrawOptions } from '../draw/options';
import { loadAssets } from '../project/assets/load-assets';
import { mainStoryboardPath } from '../project/load';
import type { Project } from '../project/project';
import { isLaunchScreen } from '../storyboard/storyboard';
import type { Source } from './source';

/** All of a project's storyboards with their assets: the main one first, launch screens last. */
export async function loadSources(
  project: Project,
  options: DrawOptions,
): Promise<{ sources: Source[]; failures: Map<string, string> }> {
  const main = mainStoryboardPath(project);
  const rank = ({ path, storyboard }: Source): number =>
    path === main ? 0 : isLaunchScreen(storyboard) ? 2 : 1;
  const sources: Source[] = [];
  const failures = new Map<string, string>();
  for (const [path, storyboard] of project.storyboards) {
    const loaded = await loadAssets(project, path);
    const assets = loaded.paths.size > 0 ? loaded.assets : undefined;
    sources.push({ project, path, storyboard, options: { ...options, assets } });
    for (const [file, cause] of loaded.failures) failures.set(file, cause);
  }
  sources.sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1));
  return { sources, failures };
}
