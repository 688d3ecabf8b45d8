import { layoutScene } from '../../layout/layout-scene';
import { withAttributes, withKeyed } from '../../storyboard/change-element';
import { idOf, locate, mustLocate, ownersOf, withOwners } from '../../storyboard/locate';
import type { Located, Scene } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { updateLocated } from '../../storyboard/update';
import { keyed } from '../../storyboard/values';
import type { Rect } from '../../storyboard/values';
import { findAll, mapChildren } from '../../xml/tree';
import type { XmlElement } from '../../xml/tree';
import { isFixedPart } from '../limits/parts';
import { withFrame } from '../set-frame';

const LISTS = new Set(['tableView', 'collectionView']);
const ROWS = new Set(['tableViewCell', 'collectionViewCell', 'collectionReusableView']);

/**
 * A stack or a list places its own children, so the frames stored for them go stale when one is
 * added, moved or removed. This stores the new ones, given the object whose children changed.
 * The rows at or under `resizedId` are also measured again.
 */
export function reflow(storyboard: Storyboard, hostId: string, resizedId?: string): Storyboard {
  const host = locate(storyboard, hostId);
  if (!host) return storyboard;
  const chain = withOwners(host);
  if (host.element.tag === 'stackView') {
    const outermost =
      chain[chain.findIndex(({ element }) => element.tag !== 'stackView') - 1] ?? host;
    const { frames } = layoutScene(storyboard, host.scene, { solve: true });
    return storeFrames(
      storyboard,
      outermost,
      frames,
      (element) => keyed(element, 'frame') !== undefined,
    );
  }
  const list = chain[host.element.tag === 'tableViewSection' ? 1 : 0];
  return list && LISTS.has(list.element.tag)
    ? restackRows(storyboard, list, resizedId)
    : storyboard;
}

/** A list whose rows have no frames, as in older files, is left without. */
function restackRows(
  storyboard: Storyboard,
  list: Located,
  resizedId: string | undefined,
): Storyboard {
  const rows = findAll(list.element, ({ tag }) => ROWS.has(tag));
  if (!rows.some((row) => keyed(row, 'frame'))) return storyboard;
  const resized = list.scene.objects.get(resizedId ?? '')?.element;
  const remeasured = new Set(
    resized ? findAll(resized, (element) => isRowOrItsPart(list.scene, element)) : [],
  );
  const moved = new Set(rows);

  // Layout trusts what is stored, so it is asked about a copy that has forgotten the stale numbers.
  const forget = (element: XmlElement): XmlElement => {
    const frame = keyed(element, 'frame');
    const kept = frame && !remeasured.has(element) ? withAttributes(frame, { y: null }) : null;
    return mapChildren(
      moved.has(element) || remeasured.has(element) ? withKeyed(element, 'frame', kept) : element,
      forget,
    );
  };
  const loose = updateLocated(storyboard, list, forget);
  const { frames } = layoutScene(loose, mustLocate(loose, idOf(list)).scene);
  const isNew = (element: XmlElement): boolean =>
    !keyed(element, 'frame') && isRowOrItsPart(list.scene, element);
  return storeFrames(
    storyboard,
    list,
    frames,
    (element) => moved.has(element) || remeasured.has(element) || isNew(element),
  );
}

function isRowOrItsPart(scene: Scene, element: XmlElement): boolean {
  const located = scene.objects.get(element.attributes.id ?? '');
  const isInRow =
    located !== undefined && ownersOf(located).some((owner) => ROWS.has(owner.element.tag));
  return (
    ROWS.has(element.tag) || (isInRow && isFixedPart(located) && !element.tag.endsWith('Guide'))
  );
}

function storeFrames(
  storyboard: Storyboard,
  container: Located,
  frames: ReadonlyMap<string, Rect>,
  isStale: (element: XmlElement) => boolean,
): Storyboard {
  const refresh = (element: XmlElement): XmlElement => {
    const solved = isStale(element) && frames.get(element.attributes.id ?? '');
    return mapChildren(solved ? withFrame(element, solved) : element, refresh);
  };
  return updateLocated(storyboard, container, refresh);
}
