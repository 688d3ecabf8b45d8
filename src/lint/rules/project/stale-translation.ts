import { fileNameOf } from '../../../project/paths';
import { locate } from '../../../storyboard/locate';
import type { Rule } from '../../rule';

/** A table may also hold keys that code looks up, which do not start with an object id. */
const OBJECT_KEY = /^(\w{3}-\w{2}-\w{3}(?:-[\w-]+)?|\d+)\.[a-zA-Z]/;

export const rule: Rule = {
  id: 'stale-translation',
  severity: 'warning',
  summary: 'A translation is for an object that is gone.',
  needs: 'folder',
  *checkStoryboard({ storyboard, path, resources }) {
    for (const place of resources.translations.get(path) ?? []) {
      const objectId = OBJECT_KEY.exec(place.key)?.[1];
      if (objectId === undefined || locate(storyboard, objectId)) continue;
      const message = `The translation "${place.key}" is for an object that is no longer in ${fileNameOf(path)}.`;
      yield { element: storyboard.root, objectId, identifier: place.key, place, message };
    }
  },
};
