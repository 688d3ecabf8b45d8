import { isClipping, readClipping, writeClipping } from '../../src/edit/clipboard/clipping';
import type { Clipping } from '../../src/edit/clipboard/clipping';
import { canCopy } from '../../src/edit/clipboard/can-copy';
import { pasteAssets, withAssets } from '../../src/edit/clipboard/clipped-assets';
import { copy } from '../../src/edit/clipboard/copy';
import { copyNotes } from '../../src/edit/clipboard/copy-notes';
import { duplicate, paste } from '../../src/edit/clipboard/paste';
import type { Pasted } from '../../src/edit/clipboard/paste';
import { deleteObjects } from '../../src/edit/delete-objects';
import { notesOf, withNotes, withStoryboard } from '../../src/project/project';
import { mustLocate, ownerOf, sceneNamedBy } from '../../src/storyboard/locate';
import { scenesOf } from '../../src/storyboard/scene';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { currentDocument, currentStoryboard } from '../state/document';
import { editProject, editStoryboard } from '../state/history';
import { reveal, select } from '../state/selection';
import { toast, toastError } from '../ui/toast';

/** The last copy, for menus and for pages that may not use the system's clipboard. */
let last: { readonly text: string; readonly ids: readonly string[] } | undefined;

export function copySelection(ids: readonly string[]): void {
  const clipping = copy(currentStoryboard()!, ids);
  const text = writeClipping(clipping);
  remember(text, ids);
  // Pictures take a moment to read, and Safari only lets a page write the clipboard at once.
  withAssets(clipping, currentDocument()!.project).then(
    (whole) =>
      whole !== clipping && last?.text === text && remember(writeClipping(whole), last.ids),
    toastError,
  );
}

function remember(text: string, ids: readonly string[]): void {
  last = { text, ids };
  navigator.clipboard?.writeText(text).catch(() => undefined);
}

export function cutSelection(ids: readonly string[]): void {
  copySelection(ids);
  const storyboard = currentStoryboard()!;
  const scenes = ids.filter((id) => sceneNamedBy(storyboard, id));
  const copied = scenes.length > 0 ? scenes : ids.filter((id) => canCopy(storyboard, id));
  editStoryboard('Cut', (current) => deleteObjects(current, copied));
}

export function deleteSelection(ids: readonly string[]): void {
  editStoryboard('Delete', (storyboard) => deleteObjects(storyboard, ids));
}

export function duplicateSelection(ids: readonly string[]): void {
  addCopies('Duplicate', (storyboard) => duplicate(storyboard, ids));
}

/** Pastes the system clipboard's text if that is a copy of ours, which may be from another tab, and else the last copy made here. */
export function pasteClipboard(selection: readonly string[], systemText = ''): void {
  const text = isClipping(systemText) ? systemText : last?.text;
  if (text === undefined) return toast('Nothing to paste yet. Copy a scene or a view first.');
  const clipping = readClipping(text);
  const ids = addCopies(
    'Paste',
    (storyboard) =>
      paste(storyboard, clipping, { near: pasteTarget(storyboard, selection.at(-1)) }),
    clipping,
  );
  if (ids.length > 0) last = { text, ids: [...(last?.text === text ? last.ids : []), ...ids] };
}

/** One undo step for the copies, their notes and their assets. Selects the copies, and returns their ids. */
function addCopies(
  label: string,
  add: (storyboard: Storyboard) => Pasted,
  clipping?: Clipping,
): readonly string[] {
  let ids: readonly string[] = [];
  const isAdded = editProject(label, (project, path) => {
    const added = add(project.storyboards.get(path)!);
    ids = added.ids;
    const withPictures = clipping ? pasteAssets(project, path, clipping) : project;
    const notes = copyNotes(notesOf(project, path), added.copies);
    return withNotes(withStoryboard(withPictures, path, added.storyboard), path, notes);
  });
  if (!isAdded) return [];
  select(ids);
  reveal(ids);
  return ids;
}

/** A view that is pasted while it, or a copy of it, is still selected goes beside itself and not inside. */
function pasteTarget(storyboard: Storyboard, id: string | undefined): string | undefined {
  if (id === undefined)
    return scenesOf(storyboard).length === 1 ? scenesOf(storyboard)[0]!.id : undefined;
  const selected = mustLocate(storyboard, id);
  const isCopied = last?.ids.includes(id) && selected.parent?.element.tag === 'subviews';
  return isCopied ? ownerOf(selected)?.element.attributes.id : id;
}
