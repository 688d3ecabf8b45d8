import { addRects, RECT_SIDES } from '../../layout/geometry';
import { layoutScene } from '../../layout/layout-scene';
import { layoutProblems } from '../../layout/problems';
import { withKeyed } from '../../storyboard/change-element';
import { groupBy } from '../../storyboard/group-by';
import { mustLocate } from '../../storyboard/locate';
import type { Located } from '../../storyboard/scene';
import type { Storyboard } from '../../storyboard/storyboard';
import { mustFindScene, updateObject } from '../../storyboard/update';
import { rectValue } from '../../storyboard/values';
import type { Rect } from '../../storyboard/values';
import { withFrame } from '../set-frame';
import { keepInStep } from '../upkeep/keep-in-step';
import { insertConstraints } from './add';
import { idOf } from './anchors';
import { adjustmentsFor } from './follow-constants';
import type { Adjustment } from './follow-constants';
import { followLayout } from './follow-layout';
import { fixedSize } from './forms';
import { canConstrain, isPlacedByConstraints } from './placing';

type Changes = ReadonlyMap<string, Rect>;

/** One view's part in a move. */
interface Move {
  readonly view: Located;
  readonly change: Rect;
  /** The frame that the canvas should show afterwards, and the one to store for that. */
  readonly wanted: Rect;
  readonly stored: Rect;
}

/** One way of changing the constraints, and the sides of each view that then miss their place. */
interface Attempt {
  readonly storyboard: Storyboard;
  readonly misses: readonly { readonly move: Move; readonly side: keyof Rect }[];
  readonly conflicts: boolean;
}

/** The constants to change, from those that must to those that only might. */
const ROLES_IN_TURN = ['own', 'bound', 'equalSize', 'follower', 'inner'] as const;
/** Less than a nudge, and more than rounding to pixels. */
const NEAR = 0.7;

/**
 * Moves and resizes views. Each change, by view id, is added to the frame that the view has.
 * Constants follow, and so do the frames that depend on the views. A view that its constraints
 * cannot bring there goes as far as they allow: it is never left misplaced.
 */
export function reframeViews(storyboard: Storyboard, changes: Changes): Storyboard {
  const real = [...changes].filter(([, change]) => RECT_SIDES.some((side) => change[side] !== 0));
  const byScene = groupBy(real, ([id]) => mustLocate(storyboard, id).scene.id);
  const reframed = [...byScene].reduce(
    (changed, [sceneId, ofScene]) => reframeInScene(changed, sceneId, new Map(ofScene)),
    storyboard,
  );
  return keepInStep(storyboard, reframed);
}

function reframeInScene(storyboard: Storyboard, sceneId: string, changes: Changes): Storyboard {
  const scene = mustFindScene(storyboard, sceneId);
  const { frames } = layoutScene(storyboard, scene);
  const moves = [...changes].flatMap(([id, change]): Move[] => {
    const [view, shown] = [scene.objects.get(id)!, frames.get(id)];
    if (!shown) return [];
    const stored = addRects(rectValue(view.element, 'frame') ?? shown, change);
    return [{ view, change, stored, wanted: addRects(shown, change) }];
  });
  if (moves.length === 0) return storyboard;

  const misplaced = misplacedAmong(storyboard, moves);
  const views = moves.map(({ view }) => view);
  const adjustments = adjustmentsFor(storyboard, views, changes, misplaced);
  const resizes = moves.filter(({ change }) => change.width !== 0 || change.height !== 0);
  if (adjustments.length + resizes.length + misplaced.size === 0) {
    return moves.reduce((changed, { view, stored }) => store(changed, view, stored), storyboard);
  }

  // Sizes are stored last: subviews follow by their masks only while the old ones are there.
  const shifted = moves.reduce((changed, { view, stored, change }) => {
    const [width, height] = [stored.width - change.width, stored.height - change.height];
    return store(changed, view, { ...stored, width, height });
  }, storyboard);
  const resized = new Map(resizes.map(({ view, wanted }) => [idOf(view), wanted]));
  const was = layoutScene(storyboard, scene, { solve: true });

  const judge = (changed: Storyboard): Attempt => {
    const now = layoutScene(changed, mustFindScene(changed, sceneId), { solve: true, resized });
    const misses = moves.flatMap((move) => {
      const id = idOf(move.view);
      // Where our solution was a little off Xcode's, it is enough that it moves by as much.
      const expected = misplaced.has(id) ? move.wanted : addRects(was.frames.get(id)!, move.change);
      const solved = now.frames.get(id)!;
      return sidesAtStake(move.change, misplaced.has(id))
        .filter((side) => [expected, move.wanted].every((to) => Math.abs(solved[side] - to[side]) > NEAR))
        .map((side) => ({ move, side }));
    });
    return { storyboard: changed, misses, conflicts: now.problems.length > was.problems.length };
  };
  const best = bestAttempt(shifted, adjustments, judge);
  if (!best) return storyboard;

  const missed = new Set(best.misses.map(({ move }) => idOf(move.view)));
  const updated = new Set([...misplaced, ...missed]);
  const followed = followLayout(storyboard, best.storyboard, sceneId, { resized, updated });
  return moves
    .filter(({ view }) => !updated.has(idOf(view)))
    .reduce((changed, { view, change, stored }) => {
      const frame = rectValue(mustLocate(changed, idOf(view)).element, 'frame')!;
      const exact = sidesAtStake(change, false).map((side) => [side, stored[side]]);
      return store(changed, view, { ...frame, ...Object.fromEntries(exact) });
    }, followed);
}

/** The first that brings every view to its place, or else the nearest that adds no conflict. */
function bestAttempt(
  storyboard: Storyboard,
  adjustments: readonly Adjustment[],
  judge: (storyboard: Storyboard) => Attempt,
): Attempt | undefined {
  const sound: Attempt[] = [];
  let adjusted = storyboard;
  for (const role of ROLES_IN_TURN) {
    const due = adjustments.filter((adjustment) => adjustment.role === role);
    if (due.length === 0 && role !== 'own') continue;
    adjusted = due.reduce((changed, { id, element }) => updateObject(changed, id, () => element), adjusted);
    const plain = judge(adjusted);
    const sized = withSizesFixed(plain);
    for (const attempt of sized === adjusted ? [plain] : [plain, judge(sized)]) {
      if (attempt.conflicts) continue;
      if (attempt.misses.length === 0) return attempt;
      sound.push(attempt);
    }
  }
  return sound.toSorted((a, b) => a.misses.length - b.misses.length)[0];
}

/** A view that was as large as its content needs a constraint to be any other size. */
function withSizesFixed({ storyboard, misses }: Attempt): Storyboard {
  const sizes = misses.flatMap(({ move: { view, change, wanted }, side }) =>
    (side === 'width' || side === 'height') && change[side] !== 0 && canConstrain(storyboard, view)
      ? [fixedSize(view, side, wanted[side])]
      : [],
  );
  return sizes.length > 0
    ? insertConstraints(storyboard, misses[0]!.move.view.scene.id, sizes)
    : storyboard;
}

/** A label that is made narrower may grow taller, so the other axis is left to the solver. */
function sidesAtStake(change: Rect, isMisplaced: boolean): (keyof Rect)[] {
  const along = (start: 'x' | 'y', length: 'width' | 'height'): (keyof Rect)[] => {
    if (change[start] === 0 && change[length] === 0) return [];
    return isMisplaced && change[length] === 0 ? [start] : [start, length];
  };
  return [...along('x', 'width'), ...along('y', 'height')];
}

function misplacedAmong(storyboard: Storyboard, moves: readonly Move[]): Set<string> {
  const constrained = moves.map(({ view }) => view).filter(isPlacedByConstraints);
  const isMisplaced = (view: Located): boolean =>
    layoutProblems(storyboard, view.scene).some(
      ({ kind, viewId }) => kind === 'misplaced' && viewId === idOf(view),
    );
  return new Set(constrained.filter(isMisplaced).map(idOf));
}

function store(storyboard: Storyboard, view: Located, frame: Rect): Storyboard {
  return updateObject(storyboard, idOf(view), (element) =>
    withKeyed(withFrame(element, frame), 'frameInset', null),
  );
}
