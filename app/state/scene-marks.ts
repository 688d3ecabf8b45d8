import { useDeferredValue, useEffect } from 'react';
import { create } from 'zustand';
import { groupBy, reusing } from '../../src/base';
import { isSegue, locate, sceneById, type Storyboard } from '../../src/storyboard';
import { currentStoryboard } from './document';
import { useMarks, type Mark } from './marks';

type MarkGroups = ReadonlyMap<string | undefined, readonly Mark[]>;

const NONE: readonly Mark[] = [];

/** The marks by object and by scene. A list keeps its identity while its contents are equal. */
const useGroups = create<{ byId: MarkGroups; byScene: MarkGroups }>(() => ({
  byId: new Map(),
  byScene: new Map(),
}));

/** Runs in the editor's slot, to keep the groups current. */
export function GroupMarks(): null {
  const marks = useDeferredValue(useMarks());
  useEffect(() => {
    const storyboard = currentStoryboard();
    if (!storyboard) return;
    useGroups.setState(({ byId, byScene }) => ({
      byId: reusing(
        byId,
        groupBy(marks, (mark) => mark.id),
        sameMarks,
      ),
      byScene: reusing(
        byScene,
        groupBy(marks, (mark) => sceneIdOf(storyboard, mark)),
        sameMarks,
      ),
    }));
  }, [marks]);
  return null;
}

export function useMarksOn(id: string): readonly Mark[] {
  return useGroups(({ byId }) => byId.get(id) ?? NONE);
}

/** The marks on a scene and on its objects, except its segues, which show their own. */
export function useMarksIn(sceneId: string): readonly Mark[] {
  return useGroups(({ byScene }) => byScene.get(sceneId) ?? NONE);
}

function sceneIdOf(storyboard: Storyboard, { id }: Mark): string | undefined {
  const located = locate(storyboard, id);
  if (!located) return sceneById(storyboard, id)?.id;
  return isSegue(located.element) ? undefined : located.scene.id;
}

function sameMarks(old: readonly Mark[], marks: readonly Mark[]): boolean {
  const isSame = (a: Mark, b: Mark): boolean =>
    a.id === b.id && a.tone === b.tone && a.label === b.label && a.text === b.text;
  return old.length === marks.length && old.every((mark, at) => isSame(mark, marks[at]!));
}
