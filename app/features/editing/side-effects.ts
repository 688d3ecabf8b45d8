import { counted } from '../../../src/base';
import type { Followed } from '../../../src/edit';
import { fileNameOf, type Project } from '../../../src/project';
import { segueById, seguesInto, seguesOf } from '../../../src/storyboard';
import { toast } from '../../ui/notices/toast';

/** Reports what an edit of scenes did to references and segues, which may be out of sight. */
export function reportSideEffects(before: Project, followed: Followed): void {
  const messages = [removalMessage(before, followed), modalMessage(before, followed.project)];
  if (messages.some(Boolean)) toast(messages.filter(Boolean).join(' '));
}

function removalMessage(before: Project, { removed }: Followed): string | undefined {
  if (removed.length === 0) return undefined;
  const files = new Set(removed.map(({ path }) => fileNameOf(path)));
  const segues = removed.flatMap(({ path, scene }) =>
    seguesInto(before.storyboards.get(path)!, scene),
  );
  const what = [counted(removed.length, 'reference')];
  if (segues.length > 0) what.push(counted(segues.length, 'segue'));
  return `Also removed ${what.join(' and ')} that led there, in ${[...files].join(', ')}.`;
}

function modalMessage(before: Project, after: Project): string | undefined {
  const changed = [...after.storyboards].flatMap(([path, storyboard]) => {
    const old = before.storyboards.get(path)!;
    const pushes = old === storyboard ? [] : seguesOf(old).filter(({ kind }) => kind === 'push');
    return pushes.filter(({ id }) => (segueById(storyboard, id)?.kind ?? 'push') !== 'push');
  });
  if (changed.length === 0) return undefined;
  const verb = changed.length === 1 ? 'presents' : 'present';
  return `A navigation controller cannot be pushed, so ${counted(changed.length, 'segue')} now ${verb} it modally.`;
}
