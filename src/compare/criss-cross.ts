import { anyIdOf } from '../storyboard/references';
import type { Storyboard } from '../storyboard/storyboard';
import { createAttributes, mapChildren, sameContent, type XmlElement } from '../xml/tree';
import { DISPUTED, type Side } from './merge/conflict';
import { mergeStoryboards } from './merge/merge';
import type { Three } from './merge/three';

// Branches that have merged each other have two common ancestors, which git merges into the base
// of the real merge. Nobody is asked about those conflicts. A base that took a side would make the
// branch that took the other look like the only one to change anything, and it would win unasked.

type Merge<Version> = (
  versions: Three<Version>,
) => Record<Side, Version> & { readonly conflicts: readonly unknown[] };

/** Merges two ancestors, and leaves what is in dispute as it was before either. */
export function mergeAncestors<Version>(
  ancestors: Three<Version>,
  merge: Merge<Version>,
  { ours, theirs, conflicts } = merge(ancestors),
): Version | undefined {
  if (conflicts.length === 0) return ours;
  const { base } = ancestors;
  if (base === undefined) return undefined;
  // The two results differ only in what is disputed. One merge picks that out, and one undoes it.
  const disputedOnly = merge({ base: theirs, ours, theirs: base }).ours;
  return merge({ base: disputedOnly, ours, theirs: base }).theirs;
}

/** A branch may have resolved a conflict by restoring the old value, so the base must not have it. */
export function mergeAncestorStoryboards(ancestors: Three<Storyboard>): Storyboard | undefined {
  const result = mergeStoryboards(ancestors);
  const base = mergeAncestors(ancestors, mergeStoryboards, result);
  return base && { ...base, root: markDisputed(base.root, result.ours.root, result.theirs.root) };
}

function markDisputed(element: XmlElement, ours?: XmlElement, theirs?: XmlElement): XmlElement {
  if (!ours || !theirs || sameContent(ours, theirs)) return element;
  const marks = Object.keys({ ...ours.attributes, ...theirs.attributes })
    .filter((name) => ours.attributes[name] !== theirs.attributes[name])
    .map((name) => [name, DISPUTED] as const);
  const attributes = createAttributes([...Object.entries(element.attributes), ...marks]);
  const marked = mapChildren(element, (child) => {
    const index = namesakesOf(child, element).indexOf(child);
    return markDisputed(child, namesakesOf(child, ours)[index], namesakesOf(child, theirs)[index]);
  });
  return { ...marked, attributes };
}

function namesakesOf(element: XmlElement, parent: XmlElement): XmlElement[] {
  const nameOf = (other: XmlElement): string | undefined => anyIdOf(other) ?? other.attributes.key;
  return parent.children.filter(
    (child) => child.tag === element.tag && nameOf(child) === nameOf(element),
  );
}
