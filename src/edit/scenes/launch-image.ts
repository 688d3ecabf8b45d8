import { findProperty } from '../../storyboard/catalog';
import { updateObject } from '../../storyboard/change/update';
import { mustLocate, ownerOf } from '../../storyboard/locate';
import type { Scene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { rectValue, type Size } from '../../storyboard/values';
import type { Added } from '../added';
import { addConstraints } from '../constraints/adding/add';
import { centred, fixedSize } from '../constraints/adding/forms';
import { dialectOf } from '../dialect';
import { insertObject } from '../insert-object';
import { setImage } from '../properties/set-image';
import { withFrame } from '../set-frame';
import { newSceneSize } from './scene-spots';
import type { Screenshot } from './screenshots';

/** Puts a picture in a launch screen's image view: the preferred one, its first, or a new one in its middle. */
export function setLaunchImage(
  storyboard: Storyboard,
  scene: Scene,
  picture: Screenshot,
  preferredId?: string,
): Added {
  const id = [preferredId ?? '', ...scene.objects.keys()].find(
    (one) => scene.objects.get(one)?.element.tag === 'imageView',
  );
  const view =
    id === undefined ? addCenteredImageView(storyboard, scene, picture.size) : { storyboard, id };
  return {
    id: view.id,
    storyboard: setImage(view.storyboard, view.id, findProperty('imageView', 'image')!, picture),
  };
}

/** It is held by constraints, since a launch screen shows on every size of screen. */
function addCenteredImageView(storyboard: Storyboard, scene: Scene, picture: Size): Added {
  const added = insertObject(storyboard, 'imageView', { near: scene.id });
  const { id } = added;
  const host = ownerOf(mustLocate(added.storyboard, id))!.element;
  const room = rectValue(host, 'frame') ?? newSceneSize(storyboard);
  const scale = Math.min(1, room.width / picture.width, room.height / picture.height);
  const size = {
    width: Math.round(picture.width * scale),
    height: Math.round(picture.height * scale),
  };
  const frame = { ...size, x: (room.width - size.width) / 2, y: (room.height - size.height) / 2 };
  const framed = updateObject(added.storyboard, id, (view) => withFrame(view, frame));
  if (!dialectOf(storyboard).usesAutoLayout) return { id, storyboard: framed };

  const view = mustLocate(framed, id);
  const constraints = [
    fixedSize(view, 'width', size.width),
    fixedSize(view, 'height', size.height),
    centred(view, 'horizontal', 0),
    centred(view, 'vertical', 0),
  ];
  return { id, storyboard: addConstraints(framed, constraints) };
}
