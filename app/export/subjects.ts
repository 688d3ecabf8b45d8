import { loadSources } from '../../src/export/load-sources';
import type { Subject } from '../../src/export/source';
import { fileNameOf, stemOf } from '../../src/project/paths';
import type { Project } from '../../src/project/project';
import { sceneName } from '../../src/storyboard/names';
import type { Scene } from '../../src/storyboard/scene';
import { currentDrawOptions } from '../scene/draw-options';

export type Scope = 'scene' | 'storyboard' | 'project';

/** What the user chose, drawn as the canvas shows it now, with a name for its file. */
export async function subjectOf(
  scope: Scope,
  project: Project,
  path: string,
  selected: Scene | undefined,
): Promise<{ subject: Subject; fileStem: string }> {
  const options = { ...currentDrawOptions(), markCutOff: false };
  const shown = { project, path, storyboard: project.storyboards.get(path)!, options };
  if (scope === 'project') {
    // Translations and sample rows belong to the storyboard that is shown.
    const { device, orientation, appearance } = options;
    const { sources } = await loadSources(project, { device, orientation, appearance });
    const all = sources.map((source) => (source.path === path ? shown : source));
    return { subject: { title: project.name, sources: all }, fileStem: stemOf(project.name) };
  }
  const scene = scope === 'scene' ? selected : undefined;
  const title = scene ? sceneName(scene) : fileNameOf(path);
  const fileStem = scene
    ? title
        .replace(/[\p{Cc}\\/:*?"<>|\s]+/gu, ' ')
        .trim()
        .slice(0, 80)
    : stemOf(path);
  return { subject: { title, sources: [shown], scene }, fileStem: fileStem || 'Scene' };
}
