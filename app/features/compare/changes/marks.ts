import { counted } from '../../../../src/base/words';
import type { SceneChanges, StoryboardDiff } from '../../../../src/compare/diff';
import { toneOf } from '../../../../src/compare/pictures';
import type { Mark } from '../../../state/marks';

/** For what is still on the canvas. What was removed is drawn as ghosts. */
export function marksFor({ scenes }: StoryboardDiff): Mark[] {
  return scenes.flatMap((scene) => [...sceneMark(scene), ...objectMarks(scene)]);
}

function sceneMark({ id, status, changes }: SceneChanges): Mark[] {
  if (id === null || status === 'removed') return [];
  const label = status === 'added' ? 'Added' : counted(changes.length, 'change');
  return [{ id, tone: status, label }];
}

function objectMarks({ changes }: SceneChanges): Mark[] {
  return changes.flatMap(({ kind, objectId, text }) =>
    objectId === null || kind === 'removed'
      ? []
      : { id: objectId, tone: toneOf(kind), label: text },
  );
}
