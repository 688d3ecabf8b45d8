import { constraintsOn, idOf } from '../../src/edit/constraints/anchors';
import { layoutProblems } from '../../src/layout/problems';
import type { LayoutProblem } from '../../src/layout/types';
import type { Located } from '../../src/storyboard/scene';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { storyboardIn, useDocument } from '../state/document';

export const PROBLEM_TONES = { conflicting: 'error', ambiguous: 'warning', misplaced: 'warning' } as const;

/** What is wrong with some views, or with their constraints. Finding out takes too long for a drag. */
export function useProblemsOf(views: readonly Located[]): LayoutProblem[] {
  const storyboard = useDocument((document) => (document.isInGesture ? undefined : storyboardIn(document)));
  return storyboard ? [...new Set(views.flatMap((view) => problemsOf(storyboard, view)))] : [];
}

function problemsOf(storyboard: Storyboard, view: Located): LayoutProblem[] {
  return layoutProblems(storyboard, view.scene).filter(
    ({ kind, viewId, constraintId }) =>
      viewId === idOf(view) ||
      (kind === 'conflicting' && constraintsOn(view).some((one) => idOf(one) === constraintId)),
  );
}
