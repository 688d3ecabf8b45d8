import { constraintsOn } from '../../../src/edit';
import {
  CLEARLY_OFF,
  layoutProblems,
  layoutScene,
  measureConstraints,
  type LayoutProblem,
} from '../../../src/layout';
import { idOf, isUIKit, type Located, type Scene, type Storyboard } from '../../../src/storyboard';
import { storyboardIn, useDocument } from '../../state/document';

export const PROBLEM_TONES = {
  conflicting: 'error',
  ambiguous: 'warning',
  misplaced: 'warning',
} as const;

/** The layout problems of some views. Finding them is too slow to repeat during a drag. */
export function useProblemsOf(views: readonly Located[]): LayoutProblem[] {
  const storyboard = useDocument((document) =>
    document.isInGesture ? undefined : storyboardIn(document),
  );
  return storyboard ? [...new Set(views.flatMap((view) => problemsOf(storyboard, view)))] : [];
}

function problemsOf(storyboard: Storyboard, view: Located): LayoutProblem[] {
  const sure = layoutProblems(storyboard, view.scene);
  const likely = likelyConflicts(storyboard, view.scene).filter(
    ({ constraintId }) =>
      !sure.some((one) => one.kind === 'conflicting' && one.constraintId === constraintId),
  );
  return [...sure, ...likely].filter(
    ({ kind, viewId, constraintId }) =>
      viewId === idOf(view) ||
      (kind === 'conflicting' && constraintsOn(view).some((one) => idOf(one) === constraintId)),
  );
}

/**
 * Conflicts that involve a guide or a margin. Lint leaves these out because their positions are
 * estimates, but someone who has just added such a constraint needs to know.
 */
function likelyConflicts(storyboard: Storyboard, scene: Scene): LayoutProblem[] {
  const measures = measureConstraints(storyboard, scene);
  if (!isUIKit(storyboard) || measures.size === 0) return [];
  return layoutScene(storyboard, scene, { solve: true }).problems.filter(
    ({ constraintId = '' }) => Math.abs(measures.get(constraintId)?.miss ?? 0) > CLEARLY_OFF,
  );
}
