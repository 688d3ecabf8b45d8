import { describe, expect, it } from 'vitest';
import { parseStoryboard } from '../../storyboard/parse';
import { seguesOf } from '../../storyboard/segues';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards, textOf } from '../../testing/storyboards';
import type { Segue } from '../../storyboard/scene';
import { printXml } from '../../xml/print';
import { removeObject } from '../remove-object';
import { addSegue } from './add-segue';

const PLAIN_ATTRIBUTES = ['destination', 'kind', 'identifier', 'relationship', 'id'];

function isPlain({ element }: Segue) {
  return (
    element.children.length === 0 &&
    Object.keys(element.attributes).every((name) => PLAIN_ATTRIBUTES.includes(name))
  );
}

function specOf({ source, destination, kind, identifier, id }: Segue) {
  return { source: source.attributes.id!, destination, kind, identifier, id };
}

describe.skipIf(!hasShared)('deleting a plain segue and adding it again', () => {
  it('gives the original bytes, for every one in the real files', () => {
    const changed: string[] = [];
    let tried = 0;
    for (const { name, storyboard } of corpusStoryboards()) {
      const original = printXml(storyboard);
      for (const segue of seguesOf(storyboard).filter(isPlain)) {
        tried++;
        if (printXml(addSegue(removeObject(storyboard, segue.id), specOf(segue))) !== original)
          changed.push(`${name} ${segue.id}`);
      }
    }
    expect(changed).toEqual([]);
    expect(tried).toBeGreaterThan(1000);
  });

  it("does so from Xcode's order alone, when the file was saved in between", () => {
    const changed: string[] = [];
    for (const { name, storyboard } of corpusStoryboards()) {
      const original = textOf(storyboard);
      if (/xamarin|MvvmCross|MyDriving/i.test(name) || original.length > 60_000) continue;
      const isOnly = (segue: Segue) =>
        segue.scene.segues.filter(({ source }) => source === segue.source).length === 1;
      const segue = seguesOf(storyboard).find(
        (one) => isPlain(one) && isOnly(one) && !original.includes(`reference="${one.id}"`),
      );
      if (!segue) continue;
      const saved = parseStoryboard(textOf(removeObject(storyboard, segue.id)));
      if (textOf(addSegue(saved, specOf(segue))) !== original) changed.push(`${name} ${segue.id}`);
    }
    expect(changed).toEqual([]);
  });
});
