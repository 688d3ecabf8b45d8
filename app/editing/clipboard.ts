import { isClipping, readClipping, writeClipping } from '../../src/edit/clipboard/clipping';
import { canCopy } from '../../src/edit/clipboard/can-copy';
import { copy } from '../../src/edit/clipboard/copy';
import { duplicate, paste } from '../../src/edit/clipboard/paste';
import { deleteObjects } from '../../src/edit/delete-objects';
import { sceneNamedBy } from '../../src/edit/remove-object';
import { mustLocate, ownerOf } from '../../src/storyboard/locate';
import { scenesOf } from '../../src/storyboard/scene';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { currentStoryboard } from '../state/document';
import { editAndSelect, editStoryboard } from '../state/history';
import { currentSelection } from '../state/selection';
import { toast } from '../ui/toast';

/** The last copy, for menus and for pages that may not use the system's clipboard. */
let last: { readonly text: string; readonly ids: readonly string[] } | undefined;

export function copySelection(): void {
  const ids = currentSelection();
  last = { text: writeClipping(copy(currentStoryboard()!, ids)), ids };
  navigator.clipboard?.writeText(last.text).catch(() => undefined);
}

export function cutSelection(): void {
  copySelection();
  const storyboard = currentStoryboard()!;
  const scenes = currentSelection().filter((id) => sceneNamedBy(storyboard, id));
  const copied =
    scenes.length > 0 ? scenes : currentSelection().filter((id) => canCopy(storyboard, id));
  editStoryboard('Cut', (current) => deleteObjects(current, copied));
}

export function deleteSelection(): void {
  editStoryboard('Delete', (storyboard) => deleteObjects(storyboard, currentSelection()));
}

export function duplicateSelection(): void {
  editAndSelect('Duplicate', (storyboard) => duplicate(storyboard, currentSelection()));
}

/** Pastes the system clipboard's text if that is a copy of ours, which may be from another tab, and else the last copy made here. */
export function pasteClipboard(systemText = ''): void {
  const text = isClipping(systemText) ? systemText : last?.text;
  if (text === undefined) return toast('Nothing to paste yet. Copy a scene or a view first.');
  editAndSelect('Paste', (storyboard) => {
    const pasted = paste(storyboard, readClipping(text), { near: pasteTarget(storyboard) });
    last = { text, ids: [...(last?.text === text ? last.ids : []), ...pasted.ids] };
    return pasted;
  });
}

/** A view that is pasted while it, or a copy of it, is still selected goes beside itself and not inside. */
function pasteTarget(storyboard: Storyboard): string | undefined {
  const id = currentSelection().at(-1);
  if (id === undefined)
    return scenesOf(storyboard).length === 1 ? scenesOf(storyboard)[0]!.id : undefined;
  const selected = mustLocate(storyboard, id);
  const isCopied = last?.ids.includes(id) && selected.parent?.element.tag === 'subviews';
  return isCopied ? ownerOf(selected)?.element.attributes.id : id;
}
