import type { Storyboard } from '../storyboard/storyboard';
import { InputError } from '../xml/input-error';
import type { Added } from './added';
import { attach } from './attach/attach';
import type { Placement } from './attach/placement';
import { isUiKit } from './dialect';
import { formContext } from './library/form';
import { libraryItem } from './library/items';
import { keepInStep } from './upkeep/keep-in-step';

/** Adds a view, cell, bar item or gesture recogniser from the library. */
export function insertObject(storyboard: Storyboard, itemId: string, placement: Placement): Added {
  checkTakesLibrary(storyboard);
  const { form, label } = libraryItem(itemId);
  if (!form)
    throw new InputError(`${label} is a scene: it goes on the canvas, not into another scene.`);
  const object = form(formContext(storyboard));
  return {
    id: object.attributes.id!,
    storyboard: keepInStep(storyboard, attach(storyboard, object, placement)),
  };
}

export function checkTakesLibrary(storyboard: Storyboard): void {
  if (!isUiKit(storyboard))
    throw new InputError('Scenes and views can only be added to iOS and tvOS storyboards.');
}
