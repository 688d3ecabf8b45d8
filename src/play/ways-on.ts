import { stemOf } from '../project/paths';
import type { Project } from '../project/project';
import { ownersOf } from '../storyboard/locate';
import { memoize } from '../storyboard/memoize';
import { sceneName } from '../storyboard/names';
import { isStoryboardReference, scenesOf, storyboardIdOf } from '../storyboard/scene';
import type { Scene, Segue } from '../storyboard/scene';
import { destinationScene } from '../storyboard/segues';
import type { Storyboard } from '../storyboard/storyboard';
import { gestureOf } from './controls';
import type { SceneInFile } from './destinations';
import { reachableControllers } from './on-screen';
import { isPerformable } from './segues/perform';
import { storyboardAt } from './setup';
import type { PlayState } from './state';
import type { CodeStep } from './step';

export interface SegueInFile {
  readonly file: string;
  readonly segue: Segue;
}

/** The segues of the scenes on screen that no tap can fire: code does, or a gesture, or a menu. */
export function untappableSegues(state: PlayState): SegueInFile[] {
  const found = reachableControllers(state)
    .toReversed()
    .flatMap(({ file, scene }) =>
      (scene?.segues ?? []).map((segue) => [segue, { file, segue }] as const),
    );
  return [...new Map(found).values()].filter(
    ({ segue }) => isPerformable(segue) && !isTappable(segue),
  );
}

function isTappable({ scene, source }: Segue): boolean {
  const located = scene.objects.get(source.attributes.id ?? '');
  if (!located || source === scene.controller) return false;
  if (gestureOf(source)) return gestureOf(source) === 'tap';
  const chain = [located, ...ownersOf(located)].map(({ element }) => element);
  const isOutOfSight = chain.some(
    ({ tag, attributes }) =>
      attributes.hidden === 'YES' || Number(attributes.alpha) === 0 || tag === 'menu',
  );
  return !isOutOfSight && chain.at(-1) === scene.controller;
}

/** Where a segue leads, in a reviewer's words. A container is named after what it shows first. */
export function destinationInWords(project: Project, { file, segue }: SegueInFile): string {
  if (segue.kind === 'unwind') return 'Go back';
  const storyboard = storyboardAt(project, file);
  const scene = destinationScene(storyboard, segue);
  const root = scene?.segues.find(
    ({ element }) => element.attributes.relationship === 'rootViewController',
  );
  const shown = (root && destinationScene(storyboard, root)) ?? scene;
  return shown ? sceneName(shown) : 'A missing scene';
}

const identifiedScenes = memoize((storyboard: Storyboard): Scene[] =>
  scenesOf(storyboard).filter(
    ({ controller }) => storyboardIdOf(controller) && !isStoryboardReference(controller),
  ),
);

/** The scenes that code can ask for, those of `firstFile` first. */
export function scenesWithStoryboardId(project: Project, firstFile: string): SceneInFile[] {
  return [...project.storyboards]
    .toSorted(([a], [b]) => Number(b === firstFile) - Number(a === firstFile))
    .flatMap(([file, storyboard]) =>
      identifiedScenes(storyboard).map((scene) => ({ file, scene })),
    );
}

/** The step that opens a scene from a controller of `fromFile`. */
export function stepToOpen(
  { file, scene }: SceneInFile,
  fromFile: string,
): Extract<CodeStep, { open: string }> {
  const open = scene.controller?.attributes.id ?? '';
  return file === fromFile ? { open } : { open, storyboard: stemOf(file) };
}
