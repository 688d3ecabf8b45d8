import { layoutProblems } from '../layout/problems';
import type { LayoutProblem } from '../layout/types';
import type { XmlElement } from '../xml/tree';
import { quotedName, subject } from './queries/objects';
import type { Fix, Rule } from './rule';

/** The part of a rule that reports one kind of the layout engine's problems. */
export function reportLayout(
  kind: LayoutProblem['kind'],
  fixesFor: (view: XmlElement) => Fix[] = () => [],
): Pick<Rule, 'dependsOn' | 'checkScene'> {
  return {
    // The bars around a scene, and so its layout, come from the scenes before it.
    dependsOn: (scene, { storyboard }) => layoutProblems(storyboard, scene),
    *checkScene(scene, { storyboard }) {
      for (const problem of layoutProblems(storyboard, scene)) {
        const view = scene.objects.get(problem.viewId)?.element;
        if (problem.kind !== kind || !view) continue;
        const constraint =
          kind === 'conflicting' ? scene.objects.get(problem.constraintId ?? '') : undefined;
        const message = `${subject(view)} in ${quotedName(scene)}: ${problem.message}`;
        yield { element: constraint?.element ?? view, message, fixes: fixesFor(view) };
      }
    },
  };
}
