import { layoutScene } from '../../layout/layout-scene';
import { measureConstraints, measureSupposing } from '../../layout/measure-constraints';
import type { Measure } from '../../layout/measure-constraints';
import { addRects } from '../../layout/rects';
import { withAttribute } from '../../storyboard/change-element';
import { idOf } from '../../storyboard/locate';
import type { Located } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import type { Rect } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import { isAspectRatio } from './anchors';
import { ratioOf, sizeClassInForce, withConstant } from './constant';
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

const SOLVED = { solve: true };

/** Each change is to the frame that the constraints now give, which may not be the stored one. */
export function adjustmentsFor(
  storyboard: Storyboard,
  views: readonly Located[],
  changes: ReadonlyMap<string, Rect>,
): Adjustment[] {
  const { scene } = views[0]!;
  const { screen, frames } = layoutScene(storyboard, scene, SOLVED);
  const before = measureConstraints(storyboard, scene, SOLVED);
  if (before.size === 0) return [];

  const measures = measureSupposing(storyboard, scene, { changes }, SOLVED);
  return [...measures.values()].flatMap((after): Adjustment[] => {
    const { id, ends, relation, miss, constant } = after;
    const constraint = scene.objects.get(id);
    const oldMiss = before.get(id)!.miss;
    const shift = miss - oldMiss;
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
    if (!view || constant !== 0 || !isAspectRatio(constraint))
      return [{ id, role, element: by(shift) }];

    const { width, height } = addRects(frames.get(idOf(view))!, changes.get(idOf(view))!);
    const size = after.axis === 'horizontal' ? { width, height } : { width: height, height: width };
    return [{ id, role, element: withAttribute(element, 'multiplier', ratioOf(size)) }];
  });
}

/** The part of a miss that the constraint's relation does not allow. */
export function overrun({ relation }: Measure, miss: number): number {
  if (relation === '=') return miss;
  return relation === '<=' ? Math.max(0, miss) : Math.min(0, miss);
}
