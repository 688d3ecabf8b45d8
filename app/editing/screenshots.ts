import { addPicture } from '../../src/edit/project/add-picture';
import { setLaunchImage } from '../../src/edit/scenes/launch-image';
import { newSceneSize } from '../../src/edit/scenes/scene-spots';
import { addScreenshotScenes } from '../../src/edit/scenes/screenshots';
import type { Screenshot } from '../../src/edit/scenes/screenshots';
import { blankStoryboard } from '../../src/edit/templates/blank';
import { projectOf, withStoryboard } from '../../src/project/project';
import { initialScene } from '../../src/storyboard/segues';
import { isLaunchScreen } from '../../src/storyboard/storyboard';
import { InputError } from '../../src/xml/input-error';
import { currentStoryboard, hasDocument, openProject } from '../state/document';
import { editProject } from '../state/history';
import { currentSelection, reveal, select } from '../state/selection';
import { fittedTo, readPicture } from './pictures';
import type { Picture } from './pictures';

/** Makes a scene of each picture, in the order of their names. On a launch screen, the first becomes its image. */
export async function addScreenshots(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const sorted = files.toSorted((a, b) =>
    a.name.localeCompare(b.name, undefined, { numeric: true }),
  );
  const pictures = await Promise.all(sorted.map(readPicture));
  if (!hasDocument()) openProject(projectOf('Main.storyboard', blankStoryboard()));
  const made = isLaunchScreen(currentStoryboard()!)
    ? changeLaunchImage(pictures[0]!)
    : addScenes(pictures);
  select(made.slice(0, 1));
  reveal(made, true);
}

function addScenes(pictures: readonly Picture[]): readonly string[] {
  let made: readonly string[] = [];
  editProject('Add Screenshots', (project, path) => {
    const screenshots: Screenshot[] = [];
    let withAssets = project;
    for (const { fileName, bytes, size } of pictures) {
      const added = addPicture(withAssets, path, fileName, bytes);
      withAssets = added.project;
      screenshots.push({ name: added.name, size });
    }
    const { storyboard, ids } = addScreenshotScenes(project.storyboards.get(path)!, screenshots);
    made = ids;
    return withStoryboard(withAssets, path, storyboard);
  });
  return made;
}

function changeLaunchImage(picture: Picture): readonly string[] {
  let made: readonly string[] = [];
  editProject('Change Image', (before, path) => {
    const storyboard = before.storyboards.get(path)!;
    const scene = initialScene(storyboard);
    if (!scene) throw new InputError('This launch screen has no initial scene to show a picture.');
    const { fileName, bytes, size } = fittedTo(picture, newSceneSize(storyboard));
    const { project, name } = addPicture(before, path, fileName, bytes);
    const changed = setLaunchImage(storyboard, scene, { name, size }, currentSelection()[0]);
    made = [changed.id];
    return withStoryboard(project, path, changed.storyboard);
  });
  return made;
}
