import { groupBy } from '../base/collections';
import type { DrawOptions } from '../draw/options';
import { fileNameOf } from '../project/paths';
import type { Project } from '../project/project';
import { resolveReference } from '../project/resolve-reference';
import { isStoryboardReference } from '../storyboard/scene';
import type { Scene, Segue } from '../storyboard/scene';
import { segueKind } from '../storyboard/segue-kinds';
import type { Storyboard } from '../storyboard/storyboard';

/** One storyboard to export, and how to draw it. */
export interface Source {
  readonly project: Project;
  readonly path: string;
  readonly storyboard: Storyboard;
  readonly options: DrawOptions;
}

/** What an export shows: the flow of some storyboards, or one scene of the first. */
export interface Subject {
  readonly title: string;
  readonly sources: readonly Source[];
  readonly scene?: Scene | undefined;
}

/** The scene that a storyboard reference leads to, if the project has it. */
export function referencedScene({ project, path }: Source, scene: Scene): Scene | undefined {
  if (!isStoryboardReference(scene.controller)) return undefined;
  const target = resolveReference(project, path, scene.controller!);
  return target.status === 'found' ? target.scene : undefined;
}

/** The file that a storyboard reference names, whether or not it could be opened. */
export function referencedFile({ path }: Source, { controller }: Scene): string {
  const name = controller?.attributes.storyboardName;
  return name ? `${name}.storyboard` : fileNameOf(path);
}

/** What tells a segue from others of its kind. */
export function segueTitle({ identifier, element }: Segue): string | undefined {
  return identifier || element.attributes.unwindAction;
}

/** "Show: showDetail", or the kind alone. */
export function segueCaption(segue: Segue, separator = ': '): string {
  return [segueKind(segue.kind).label, segueTitle(segue)].filter(Boolean).join(separator);
}

/** Each storyboard's file name. Where two share one they get numbers, as no folder is named. */
export function storyboardNames(sources: readonly Source[]): string[] {
  const byName = groupBy(sources, ({ path }) => fileNameOf(path));
  return sources.map((source) => {
    const name = fileNameOf(source.path);
    const namesakes = byName.get(name)!;
    return namesakes.length > 1 ? `${name} (${namesakes.indexOf(source) + 1})` : name;
  });
}
