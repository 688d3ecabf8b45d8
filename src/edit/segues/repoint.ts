import { withAttribute, withAttributes, withList } from '../../storyboard/change/change-element';
import { updateObject } from '../../storyboard/change/update';
import { mustLocate, sceneNamedBy } from '../../storyboard/locate';
import { TIE_BREAKERS } from '../../storyboard/references';
import type { Segue } from '../../storyboard/scene';
import { popoverAnchorOf } from '../../storyboard/segues';
import { withRoot, type Storyboard } from '../../storyboard/storyboard';
import { listOf } from '../../xml/tree';
import { keepInStep } from '../follow-up/keep-in-step';
import { withConnection } from '../lists';
import { removeObject } from '../remove-object';
import { checkedDestination, withoutRivals } from './add-segue';
import { mustFindSegue } from './change-kind';
import { withBarItemsFor } from './connect-scenes';
import { withPopoverDefaults } from './popover';
import type { SegueForm } from './segue-choices';

/** Leads a segue to another scene or controller. Throws if its kind cannot lead there. */
export function repointDestination(
  storyboard: Storyboard,
  segueId: string,
  destinationId: string,
): Storyboard {
  const { segue, source } = mustFindSegue(storyboard, segueId);
  const end = checkedDestination(storyboard, formOf(segue), source, destinationId);
  if (end.id === segue.destination) return storyboard;
  const repointed = withAttribute(segue.element, 'destination', end.id);
  const cleared = withoutRivals(withoutTieBreaker(end.storyboard, segueId), source, repointed);
  return withBarItemsFor(
    updateObject(cleared, segueId, () => repointed),
    segueId,
  );
}

/** Starts a segue at another object, or at a scene's controller. Throws if that cannot start its kind. */
export function repointSource(
  storyboard: Storyboard,
  segueId: string,
  sourceOrSceneId: string,
): Storyboard {
  const { segue, source: oldSource } = mustFindSegue(storyboard, segueId);
  const sourceId =
    sceneNamedBy(storyboard, sourceOrSceneId)?.controller?.attributes.id ?? sourceOrSceneId;
  const source = mustLocate(storyboard, sourceId);
  if (source === oldSource) return storyboard;

  const trigger =
    source.element.tag === 'tableViewCell' ? segue.element.attributes.trigger : undefined;
  const destinationId = segue.kind === 'unwind' ? source.scene.id : segue.destination;
  const end = checkedDestination(storyboard, { ...formOf(segue), trigger }, source, destinationId);
  const keepsAnchor =
    source.scene === oldSource.scene &&
    popoverAnchorOf(segue.element) !== oldSource.element.attributes.id;
  const anchor = keepsAnchor ? {} : { popoverAnchorView: null, popoverAnchorBarButtonItem: null };
  const moved = withAttributes(segue.element, {
    destination: end.id,
    trigger: trigger ?? null,
    ...anchor,
  });

  const cleared = withoutRivals(removeObject(end.storyboard, segueId), source, moved);
  const connected = withPopoverDefaults(storyboard, moved, source);
  return keepInStep(
    cleared,
    updateObject(cleared, sourceId, (element) => withConnection(element, connected)),
  );
}

/** A tie-breaker applies to one destination, so it does not follow its segue to another. */
export function withoutTieBreaker(storyboard: Storyboard, segueId: string): Storyboard {
  const { root } = storyboard;
  const kept = listOf(root, TIE_BREAKERS).filter(
    ({ attributes }) => attributes.reference !== segueId,
  );
  return withRoot(storyboard, withList(root, TIE_BREAKERS, kept));
}

function formOf({ kind, element }: Segue): SegueForm {
  return {
    kind,
    relationship: element.attributes.relationship,
    trigger: element.attributes.trigger,
  };
}
