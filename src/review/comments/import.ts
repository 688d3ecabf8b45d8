import { counted } from '../../base/words';
import { fileNameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { locate } from '../../storyboard/locate';
import { sceneById } from '../../storyboard/scene';
import { commentById, commentsOf, mergeComment, withComments, type Comment } from './comment';
import type { CommentBundle, CommentFile } from './comment-file';

export interface Imported {
  readonly project: Project;
  readonly added: number;
  /** Known comments with a new reply, wording or status. */
  readonly updated: number;
  /** The comments on storyboards that the project does not have. */
  readonly leftOut: CommentFile;
}

/** Merges comments into the notes of the storyboards that they are about, by id. */
export function importComments(before: Project, file: CommentFile): Imported {
  const changes = new Map<string, Map<string, Comment>>();
  const leftOut: CommentBundle[] = [];
  let [added, updated] = [0, 0];
  for (const bundle of file.storyboards) {
    const home = homeOf(before, bundle);
    if (home === undefined) {
      leftOut.push(bundle);
      continue;
    }
    for (const [id, theirs] of Object.entries(bundle.comments)) {
      const path = pathFor(before, home, id, theirs);
      const changed = changes.get(path) ?? new Map<string, Comment>();
      const ours = changed.get(id) ?? commentById(before, path, id);
      const merged = ours ? mergeComment(ours, theirs) : theirs;
      if (merged === ours) continue;
      changes.set(path, changed.set(id, merged));
      if (ours) updated++;
      else added++;
    }
  }
  const project = [...changes].reduce(
    (next, [path, changed]) =>
      withComments(next, path, { ...commentsOf(next, path), ...Object.fromEntries(changed) }),
    before,
  );
  return { project, added, updated, leftOut: { storyboards: leftOut } };
}

/** What an import brought, in a sentence. */
export function describeImport({ added, updated }: Imported): string {
  const parts = [
    added > 0 && `added ${counted(added, 'comment')}`,
    updated > 0 && `updated ${counted(updated, 'comment')}`,
  ].filter(Boolean);
  return parts.length > 0
    ? `The import ${parts.join(' and ')}.`
    : 'Nothing new: these comments are all here already.';
}

export function storyboardNames({ storyboards }: CommentFile): string {
  return [...new Set(storyboards.map(({ name }) => name))].join(', ');
}

/** Finds the storyboard that has half of the ids. One is not enough, as files from one template share some. */
function homeOf(
  project: Project,
  { name, landmarks, comments }: CommentBundle,
): string | undefined {
  const objectIds = [...new Set(Object.values(comments).map(({ objectId }) => objectId))];
  const candidates = [...project.storyboards].map(([path, storyboard]) => {
    const scenes = landmarks.filter((id) => sceneById(storyboard, id)).length;
    const found = scenes + objectIds.filter((id) => locate(storyboard, id)).length;
    const isNamed = fileNameOf(path).normalize() === name.normalize();
    const isKnown = Object.keys(comments).some((id) => commentById(project, path, id));
    const fits =
      isKnown ||
      2 * found > landmarks.length + objectIds.length ||
      (isNamed && 2 * scenes >= landmarks.length);
    return { path, found, isNamed, fits };
  });
  return candidates
    .filter(({ fits }) => fits)
    .toSorted((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.found - a.found)[0]?.path;
}

/** A comment follows its scene, should that have moved to another storyboard since. */
function pathFor(project: Project, home: string, id: string, { objectId }: Comment): string {
  const paths = [home, ...project.storyboards.keys()];
  return (
    paths.find((path) => commentById(project, path, id)) ??
    paths.find((path) => locate(project.storyboards.get(path)!, objectId)) ??
    home
  );
}
