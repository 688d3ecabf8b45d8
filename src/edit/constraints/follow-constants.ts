import { REQUIRED } from '../../layout/auto/linear-system';
import { addRects } from '../../layout/geometry';
import { layoutScene } from '../../layout/layout-scene';
import { measureAfter, measureConstraints } from '../../layout/measure-constraints';
import type { Measure } from '../../layout/measure-constraints';
import { withAttribute } from '../../storyboard/change-element';
import type { Located } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Rect } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import { idOf, isAspectRatio } from './anchors';
import { ratioOf, sizeClassInForce, withConstant } from './constant';
import { shownFrame } from './forms';
import { roleOf } from './roles';
import type { Role } from './roles';

/** A constraint as it would have to be for the views' new frames to meet it. */
export interface Adjustment {
  readonly id: string;
  readonly element: XmlElement;
  /** `bound` is an inequality that a view leaves behind, which may have been all that held it. */
  readonly role: Role | 'bound';
}

const NOTHING = 0.005;
const TOUCHING = 0.5;

/** `misplaced` views are measured afresh. For the others, constants move by as much as they do. */
export function adjustmentsFor(
  storyboard: Storyboard,
  views: readonly Located[],
  changes: ReadonlyMap<string, Rect>,
  misplaced: ReadonlySet<string>,
): Adjustment[] {
  const { scene } = views[0]!;
  const { screen } = layoutScene(storyboard, scene);
  const before = measureConstraints(storyboard, scene);
  if (before.size === 0) return [];

  return [...measureAfter(storyboard, scene, changes).values()].flatMap((after): Adjustment[] => {
    const { id, ends, priority, relation, miss, constant } = after;
    const constraint = scene.objects.get(id);
    const isAfresh = priority === REQUIRED && ends.some(({ viewId }) => misplaced.has(viewId));
    const oldMiss = before.get(id)!.miss;
    const shift = miss - (isAfresh && relation === '=' ? 0 : oldMiss);
    if (!constraint || Math.abs(shift) < NOTHING) return [];

    const { element } = constraint;
    const role = roleOf(after, views, before);
    const by = (distance: number): XmlElement =>
      withConstant(element, constant + distance, sizeClassInForce(element, screen));
    if (relation !== '=') {
      const excess = overrun(after, miss) - overrun(after, oldMiss);
      if (overrun(after, miss) !== 0) return [{ id, role, element: by(excess) }];
      const wasHeld = role === 'own' && Math.abs(oldMiss) < TOUCHING;
      return wasHeld ? [{ id, role: 'bound', element: by(shift) }] : [];
    }
    const view = views.find((one) => idOf(one) === ends[0]!.viewId);
    if (!view || constant !== 0 || !isAspectRatio(constraint)) return [{ id, role, element: by(shift) }];

    const { width, height } = addRects(shownFrame(storyboard, view), changes.get(idOf(view))!);
    const size = after.axis === 'horizontal' ? { width, height } : { width: height, height: width };
    return [{ id, role, element: withAttribute(element, 'multiplier', ratioOf(size)) }];
  });
}

/** The part of a miss that an inequality does not allow. */
function overrun({ relation }: Measure, miss: number): number {
  return relation === '<=' ? Math.max(0, miss) : Math.min(0, miss);
}
