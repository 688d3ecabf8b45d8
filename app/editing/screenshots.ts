import { insertObject } from '../../src/edit/insert-object';
import { addPicture } from '../../src/edit/project/add-picture';
import { setImage } from '../../src/edit/properties/set-image';
import { addScreenshotScenes } from '../../src/edit/screenshots';
import type { Screenshot } from '../../src/edit/screenshots';
import { blankStoryboard } from '../../src/edit/templates/blank';
import type { AddedMany } from '../../src/edit/added';
import { projectOf, withStoryboard } from '../../src/project/project';
import { findProperty } from '../../src/storyboard/catalog';
import { initialScene } from '../../src/storyboard/segues';
import { isLaunchScreen } from '../../src/storyboard/storyboard';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { hasDocument, openProject } from '../state/document';
import { editProject } from '../state/history';
import { reveal, select } from '../state/selection';
import { readPicture } from './pictures';

/** Makes a scene of each picture, in the order of their names. On a launch screen, the first becomes its image. */
export async function addScreenshots(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const sorted = files.toSorted((a, b) =>
    a.name.localeCompare(b.name, undefined, { numeric: true }),
  );
  const pictures = await Promise.all(sorted.map(readPicture));
  if (!hasDocument()) openProject(projectOf('Main.storyboard', blankStoryboard()));
  let made: readonly string[] = [];
  editProject('Add Screenshots', (project, path) => {
    const storyboard = project.storyboards.get(path)!;
    const screenshots: Screenshot[] = [];
    let withAssets = project;
    for (const { fileName, bytes, size } of pictures.slice(
      0,
      isLaunchScreen(storyboard) ? 1 : undefined,
    )) {
      const added = addPicture(withAssets, path, fileName, bytes);
      withAssets = added.project;
      screenshots.push({ name: added.name, size });
    }
    const result =
      withLaunchImage(storyboard, screenshots[0]!) ?? addScreenshotScenes(storyboard, screenshots);
    made = result.ids;
    return withStoryboard(withAssets, path, result.storyboard);
  });
  select(made.slice(0, 1));
  reveal(made, true);
}

function withLaunchImage(storyboard: Storyboard, picture: Screenshot): AddedMany | undefined {
  const scene = isLaunchScreen(storyboard) ? initialScene(storyboard) : undefined;
  if (!scene) return undefined;
  const [id] = [...scene.objects].find(([, { element }]) => element.tag === 'imageView') ?? [];
  const view =
    id === undefined
      ? insertObject(storyboard, 'imageView', { near: scene.id })
      : { storyboard, id };
  return {
    ids: [view.id],
    storyboard: setImage(view.storyboard, view.id, findProperty('imageView', 'image')!, picture),
  };
}
