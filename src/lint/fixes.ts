import { removeObject } from '../edit/remove-object';
import { withStoryboard, type Project } from '../project/project';
import { withAttributes, type AttributeChanges } from '../storyboard/change/change-element';
import { updateObject } from '../storyboard/change/update';
import { locate } from '../storyboard/locate';
import type { Storyboard } from '../storyboard/storyboard';
import type { XmlElement } from '../xml/tree';
import type { Problem } from './problem';
import type { Fix } from './rule';

/** A fix that the user has to choose. Wrap it in `safe` if `--fix` may apply it. */
export function editFix(label: string, edit: (storyboard: Storyboard) => Storyboard): Fix {
  return {
    label,
    isSafe: false,
    apply: (project, path) => withStoryboard(project, path, edit(project.storyboards.get(path)!)),
  };
}

export function safe(fix: Fix): Fix {
  return { ...fix, isSafe: true };
}

/** Does nothing if an earlier fix has removed the object. */
export function objectFix(
  label: string,
  { attributes: { id = '' } }: XmlElement,
  edit: (storyboard: Storyboard, id: string) => Storyboard,
): Fix {
  return editFix(label, (storyboard) =>
    locate(storyboard, id) ? edit(storyboard, id) : storyboard,
  );
}

export function removalFix(label: string, element: XmlElement): Fix {
  return objectFix(label, element, removeObject);
}

export function attributeFix(label: string, element: XmlElement, changes: AttributeChanges): Fix {
  return objectFix(label, element, (storyboard, id) =>
    updateObject(storyboard, id, (current) => withAttributes(current, changes)),
  );
}

export function safeFixOf(problem: Problem): Fix | undefined {
  return problem.fixes.find((fix) => fix.isSafe);
}

export function applySafeFixes(project: Project, problems: readonly Problem[]): Project {
  return problems.reduce(
    (fixed, problem) => safeFixOf(problem)?.apply(fixed, problem.storyboardPath) ?? fixed,
    project,
  );
}
