import { describe, expect, test } from 'vitest';
import { projectOf } from '../../project/project';
import { corpusBytes, hasShared } from '../../testing/shared';
import { corpusStoryboards } from '../../testing/storyboards';
import { envelopeOf } from './envelope-of';
import { ENVELOPE_ELEMENT_ID, pageOf } from './page';

const BUNDLE = { policy: '', style: '', program: '', loader: '', notices: '' };
/** As a browser reads it: the element ends at the first end tag, whatever is around that. */
const ELEMENT = new RegExp(`id="${ENVELOPE_ELEMENT_ID}">([^]*?)</script`, 'i');

describe.skipIf(!hasShared)('real files', () => {
  test('each exports to a page that carries all its scenes', async () => {
    const sceneIdsIn = (xml: string) => xml.match(/<scene sceneID="[^"]*"/g);
    for (const { name, storyboard } of corpusStoryboards()) {
      const page = pageOf(BUNDLE, await envelopeOf(projectOf(name, storyboard), name));
      const [carried] = JSON.parse(ELEMENT.exec(page)![1]!).storyboards;
      expect(sceneIdsIn(carried.xml), name).toEqual(sceneIdsIn(corpusBytes(name).toString()));
    }
  });
});
