import { kindLabel } from '../../src/storyboard/catalog';
import { groupBy } from '../../src/storyboard/group-by';
import { ownerOf } from '../../src/storyboard/locate';
import { memoize } from '../../src/storyboard/memoize';
import { objectName } from '../../src/storyboard/object-name';
import { isSegue, scenesOf } from '../../src/storyboard/scene';
import type { Located, Scene } from '../../src/storyboard/scene';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { matcherFor } from '../commands/search';

export interface Row {
  readonly id: string;
  readonly located: Located;
  readonly depth: number;
  readonly parent: Row | undefined;
  readonly children: readonly Row[];
}

/** These have an id, but their place is in the inspector. */
const NOT_LISTED =
  /^(constraint|outlet|outletCollection|action|binding|placeholder|exit|\w+LayoutGuide|\w+Layout)$/;

/** A scene's row is its controller's, with its other objects and then its segues under it. */
export const sceneRow = memoize((scene: Scene): Row | undefined => {
  const listed = [...scene.objects.values()].filter(({ element }) => !NOT_LISTED.test(element.tag));
  const top = listed.find(({ element }) => element === scene.controller) ?? listed[0];
  const byParent = groupBy(
    listed
      .filter((located) => located !== top)
      .toSorted((a, b) => +isSegue(a.element) - +isSegue(b.element)),
    (located) => (isSegue(located.element) ? top : (ownerOf(located) ?? top)),
  );
  const build = (located: Located, parent: Row | undefined): Row => {
    const children: Row[] = [];
    const row = {
      id: located.element.attributes.id!,
      located,
      depth: parent ? parent.depth + 1 : 0,
      parent,
      children,
    };
    children.push(...(byParent.get(located) ?? []).map((child) => build(child, row)));
    return row;
  };
  return top && build(top, undefined);
});

export function rowOf({ scene, element }: Located): Row | undefined {
  const find = (row: Row): Row | undefined =>
    row.located.element === element ? row : row.children.map(find).find(Boolean);
  const top = sceneRow(scene);
  return top && find(top);
}

export function visibleRows(storyboard: Storyboard, expanded: ReadonlySet<string>): Row[] {
  const flatten = (row: Row): Row[] =>
    expanded.has(row.id) ? [row, ...row.children.flatMap(flatten)] : [row];
  return topRows(storyboard).flatMap(flatten);
}

/** The rows that match, under those that lead to them. */
export function matchingRows(storyboard: Storyboard, query: string): Row[] {
  const matches = matcherFor(query);
  const filter = (row: Row): Row[] => {
    const below = row.children.flatMap(filter);
    return below.length > 0 || matches(wordsOf(row)) ? [row, ...below] : [];
  };
  return topRows(storyboard).flatMap(filter);
}

export function ancestorsOf({ parent }: Row): Row[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function topRows(storyboard: Storyboard): Row[] {
  return scenesOf(storyboard).flatMap((scene) => sceneRow(scene) ?? []);
}

const wordsOf = memoize(({ id, located }: Row): string => {
  const { customClass, identifier, storyboardIdentifier } = located.element.attributes;
  const kind = kindLabel(located.element.tag);
  return [objectName(located), kind, customClass, identifier, storyboardIdentifier, id]
    .join(' ')
    .toLowerCase();
});
