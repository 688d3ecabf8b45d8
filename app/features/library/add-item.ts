import { InputError } from '../../../src/base/input-error';
import { addObject } from '../../../src/edit/add-object';
import type { Added } from '../../../src/edit/added';
import type { LibraryItem } from '../../../src/edit/library/items';
import { addScene } from '../../../src/edit/scenes/add-scene';
import { spotBeside } from '../../../src/edit/scenes/scene-spots';
import { scenesOf } from '../../../src/storyboard/scene';
import type { Storyboard } from '../../../src/storyboard/storyboard';
import { editAndSelect } from '../../state/history';
import { currentSelection } from '../../state/selection';

/** Adds an item without a drag: a scene beside the selection, anything else into it. */
export function addItem(item: LibraryItem): void {
  const selected = currentSelection().at(-1);
  editAndSelect(`Add ${item.label}`, (storyboard) =>
    item.category === 'Scenes'
      ? addScene(
          storyboard,
          item.id,
          selected === undefined ? undefined : spotBeside(storyboard, selected),
        )
      : addToSelection(storyboard, item, selected),
  );
}

function addToSelection(
  storyboard: Storyboard,
  item: LibraryItem,
  selected: string | undefined,
): Added {
  const [only, ...others] = scenesOf(storyboard);
  if (!only) {
    const scene = addScene(storyboard, 'viewController');
    return addObject(scene.storyboard, item.id, { near: scene.id });
  }
  if (selected === undefined && others.length > 0) {
    throw new InputError(`Select the scene that the ${item.label} goes into, or drag it there.`);
  }
  return addObject(storyboard, item.id, { near: selected ?? only.id });
}
