import type { Measure, Measures } from '../../layout/measure-constraints';
import { idOf, isWithin } from '../../storyboard/locate';
import type { Located, Scene } from '../../storyboard/scene';
import { isArranged, isPlacedByConstraints } from './placing';

/** What a constraint is to some views that are being moved or resized. */
export type Role =
  /** It holds one of them to something that stays. */
  | 'own'
  /** It gives another view the size of one of them. */
  | 'equalSize'
  /** It is all that places another view, which can therefore come along. */
  | 'follower'
  /** It is between one of them and what that holds. */
  | 'inner';

export function roleOf(measure: Measure, moving: readonly Located[], measures: Measures): Role {
  const { scene } = moving[0]!;
  const [first, second = first] = viewsAt(scene, measure);
  const [a, b] = [first, second].map((view) => moving.find((one) => view && isWithin(view, one)));
  if (a === b) return first === a && second === a ? 'own' : 'inner';
  const other = a ? second : first;
  if ((a && b) || !other || isWithin((a ?? b)!, other)) return 'own';
  if (measure.isLength) return 'equalSize';
  return hangsOnlyFrom(moving, other, measure, measures) ? 'follower' : 'own';
}

/** Whether no chain of constraints along an axis leads from a view to anything fixed. */
function hangsOnlyFrom(
  moving: readonly Located[],
  start: Located,
  { axis }: Measure,
  measures: Measures,
): boolean {
  const links = [...measures.values()]
    .filter((link) => link.axis === axis && !link.isLength && link.relation === '=')
    .map((link) => link.ends.map(({ viewId }) => viewId));
  const reached = new Set([start]);
  for (const view of reached) {
    const isFixed = isArranged(view) || !isPlacedByConstraints(view);
    if (isFixed || moving.some((one) => isWithin(one, view))) return false;
    for (const id of links.filter((link) => link.includes(idOf(view))).flat()) {
      const next = start.scene.objects.get(id);
      if (!next) return false;
      if (!isWithin(next, view) && !moving.some((one) => isWithin(next, one))) reached.add(next);
    }
  }
  return true;
}

function viewsAt(scene: Scene, { ends }: Measure): (Located | undefined)[] {
  return ends.map(({ viewId }) => scene.objects.get(viewId));
}
