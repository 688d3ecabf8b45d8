import { fileNameOf, nearestPath } from '../../../project/paths';
import { findStoryboardPath, sceneByStoryboardId } from '../../../project/resolve-reference';
import type { Use } from '../../../source';
import { placementsOf, usesOf } from '../../placements';
import type { UseOf } from '../../placements';
import type { Context, Rule } from '../../rule';

export const rule: Rule = {
  id: 'unknown-storyboard-identifier',
  severity: 'error',
  summary: 'Code asks for a storyboard or a Storyboard ID that is missing.',
  *checkStoryboard(context) {
    const { project, path, storyboard } = context;
    // These findings are about the project, so only the nearest storyboard reports each.
    const isOurs = (use: Use): boolean =>
      nearestPath(use.path, project.storyboards.keys()) === path;
    for (const use of usesOf(context, 'storyboardName')) {
      if (findStoryboardPath(project, use.path, use.identifier) || !isOurs(use)) continue;
      yield {
        element: storyboard.root,
        place: use,
        message: `There is no storyboard called "${use.identifier}", so loading it throws.`,
      };
    }
    for (const use of usesOf(context, 'instantiate')) {
      const known = searchedPaths(use, context);
      const mayHave = (searched: string): boolean => {
        const candidate = project.storyboards.get(searched);
        return !candidate || sceneByStoryboardId(candidate, use.identifier) !== undefined;
      };
      const paths = known ?? [...project.storyboards.keys(), ...project.failures.keys()];
      if (paths.length === 0 || paths.some(mayHave) || !(known ? known[0] === path : isOurs(use)))
        continue;
      yield {
        element: storyboard.root,
        place: use,
        // An unknown storyboard may be a library's.
        severity: known ? 'error' : 'warning',
        message: `${known ? `${fileNameOf(path)} has no scene with` : 'No scene in the project has'} the Storyboard ID "${use.identifier}", so asking for it throws.`,
      };
    }
  },
};

/** The storyboards that a call may be sent to, if we can tell. */
function searchedPaths(use: UseOf<'instantiate'>, context: Context): string[] | undefined {
  if (!use.from) return undefined;
  if (use.from !== 'own') {
    const named = findStoryboardPath(context.project, use.path, use.from.name);
    return named ? [named] : [];
  }
  const placements = context.project.failures.size > 0 ? [] : placementsOf(use, context);
  return placements.length > 0 ? placements.map(({ path }) => path) : undefined;
}
