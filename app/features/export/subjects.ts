import { loadSources } from '../../../src/export/load-sources';
import type { Subject } from '../../../src/export/source';
import { loadAssets } from '../../../src/project/assets/load-assets';
import { fileNameOf, stemOf } from '../../../src/project/paths';
import type { Project } from '../../../src/project/project';
import { sharedTitle } from '../../../src/review/title';
import { sceneName } from '../../../src/storyboard/names';
import type { Scene } from '../../../src/storyboard/scene';
import { currentDrawOptions } from '../../device/scene/draw-options';

export type Scope = 'scene' | 'storyboard' | 'project';

/** What the user chose, drawn as the canvas shows it now, with a name for its file. */
export async function subjectOf(
  scope: Scope,
  project: Project,
  path: string,
  selected: Scene | undefined,
): Promise<{ subject: Subject; fileStem: string; failures: ReadonlyMap<string, string> }> {
  const options = { ...currentDrawOptions(), markCutOff: false };
  const shown = { project, path, storyboard: project.storyboards.get(path)!, options };
  if (scope === 'project') {
    // Translations and sample rows belong to the storyboard that is shown.
    const { device, orientation, appearance } = options;
    const { sources, failures } = await loadSources(project, { device, orientation, appearance });
    const all = sources.map((source) => (source.path === path ? shown : source));
    const title = sharedTitle(all[0]!.path);
    return { subject: { title, sources: all }, fileStem: title, failures };
  }
  const scene = scope === 'scene' ? selected : undefined;
  const title = scene ? sceneName(scene) : fileNameOf(path);
  const fileStem = scene
    ? title
        .replace(/[\p{Cc}\\/:*?"<>|\s]+/gu, ' ')
        .trim()
        .slice(0, 80)
    : stemOf(path);
  const { failures } = await loadAssets(project, path);
  return { subject: { title, sources: [shown], scene }, fileStem: fileStem || 'Scene', failures };
}
