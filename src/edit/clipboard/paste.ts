import { idSource } from '../../storyboard/ids';
import { locate, mustLocate, ownerOf } from '../../storyboard/locate';
import { sceneById } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Point } from '../../storyboard/values';
import { InputError } from '../../xml/input-error';
import { findAll, listOf } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import type { AddedMany } from '../added';
import { keepInStep } from '../upkeep/keep-in-step';
import { prune } from '../upkeep/prune';
import { canCopy } from './can-copy';
import type { Clipping } from './clipping';
import { copy } from './copy';
import type { Copies } from './copy-notes';
import { pasteObjects } from './paste-objects';
import { pasteScenes } from './paste-scenes';
import { renumber } from './renumber';

export interface PasteTarget {
  /** For objects: what they go into, or beside. */
  readonly near?: string | undefined;
  /** For scenes: a point of the canvas. */
  readonly center?: Point | undefined;
}

export interface Pasted extends AddedMany {
  readonly copies: Copies;
}

/**
 * Adds a copy with new ids. References inside it follow, and its resources are merged in. References
 * to anything else survive only in the document that it came from.
 */
export function paste(
  storyboard: Storyboard,
  clipping: Clipping,
  { near, center }: PasteTarget = {},
): Pasted {
  if (family(clipping.targetRuntime) !== family(storyboard.root.attributes.targetRuntime ?? '')) {
    throw new InputError('This was copied from a storyboard for another platform.');
  }
  const isHome = clipping.scenes.every(({ attributes }) =>
    sceneById(storyboard, attributes.sceneID ?? ''),
  );
  const { elements, newIds, copies } = renumber(clipping.scenes, idSource(storyboard));
  const exits = new Set(
    elements
      .flatMap((scene) => findAll(scene, isUnwind))
      .map(({ attributes }) => attributes.destination),
  );
  const isLoose = clipping.content === 'objects';
  // A loose object's unwind is led to the exit of the scene that it lands in.
  const isGone = (id: string): boolean =>
    !newIds.has(id) && !(isLoose && exits.has(id)) && !(isHome && locate(storyboard, id));
  const sharesChild = ({ attributes }: XmlElement): boolean =>
    attributes.kind === 'relationship' && !newIds.has(attributes.destination ?? '');
  const scenes = elements.map((scene) => prune(scene, isGone, sharesChild));

  if (isLoose && near === undefined)
    throw new InputError('Select the scene or view to paste into.');
  const pasted = isLoose
    ? pasteObjects(storyboard, listOf(scenes[0], 'objects'), near!)
    : pasteScenes(storyboard, scenes, center);
  const resources = renumber(clipping.resources, idSource(storyboard)).elements;
  return {
    ids: pasted.ids,
    copies,
    storyboard: keepInStep(storyboard, pasted.storyboard, resources),
  };
}

/** Copies scenes below themselves, or objects beside themselves. */
export function duplicate(storyboard: Storyboard, ids: readonly string[]): Pasted {
  const clipping = copy(storyboard, ids);
  if (clipping.content === 'scenes') return paste(storyboard, clipping);
  const last = mustLocate(
    storyboard,
    ids.findLast((id) => canCopy(storyboard, id))!,
  );
  const beside = last.parent?.element.tag === 'subviews' ? ownerOf(last)! : last;
  return paste(storyboard, clipping, { near: beside.element.attributes.id });
}

function isUnwind({ attributes }: XmlElement): boolean {
  return attributes.kind === 'unwind';
}

/** iPhone and iPad storyboards take each other's scenes. */
function family(targetRuntime: string): string {
  return targetRuntime.replace(/\.iPad$/, '');
}
