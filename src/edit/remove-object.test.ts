import { describe, expect, it } from 'vitest';
import { atOnce } from '../base/steps';
import { danglingReferences } from '../storyboard/references';
import { scenesOf } from '../storyboard/scene';
import { rectValue } from '../storyboard/values';
import { seededRandom } from '../testing/random';
import { hasShared } from '../testing/shared';
import { corpusStoryboards, textOf } from '../testing/storyboards';
import { deleteObjects } from './delete-objects';
import { removeObject } from './remove-object';
import { elementOf, SHOP } from './testing/sample';

describe('removeObject', () => {
  it('takes along outlets, constraints, variation masks, resources and capabilities', () => {
    const text = textOf(removeObject(SHOP, 'logo'));
    expect(text).not.toMatch(/logo|<constraints|<variation|<resources|Named colors/i);
    expect(text).toContain('Safe area layout guides');
    expect(text).toContain('id="browse"');
  });

  it("anchors a popover that lost its anchor to the scene's view", () => {
    expect(elementOf(removeObject(SHOP, 'logo'), 'peek').attributes.popoverAnchorView).toBe(
      'shopView',
    );
  });

  it('takes a scene with its controller, and the segues and tie-breakers that led there', () => {
    const changed = removeObject(SHOP, 'list');
    expect(scenesOf(changed).map(({ id }) => id)).toEqual(['navScene', 'shopScene']);
    expect(textOf(changed)).not.toMatch(
      /"list"|toList|inferredMetricsTieBreakers|Table View Controller/,
    );
    expect(textOf(changed)).toContain('browseTapped:');
  });

  it('takes the entry point', () => {
    expect(textOf(removeObject(SHOP, 'nav'))).not.toContain('initialViewController');
  });

  it('leaves other scenes the very same objects', () => {
    expect(scenesOf(removeObject(SHOP, 'tapped'))[2]).toBe(scenesOf(SHOP)[2]);
  });

  it('names an id that is not there', () => {
    expect(() => removeObject(SHOP, '__proto__')).toThrow('no object with the id "__proto__"');
  });

  it.skipIf(!hasShared)(
    'leaves nothing dangling in real files, whatever kind of object goes',
    () => {
      const random = seededRandom(4);
      const tags = new Set<string>();
      for (const { name, storyboard } of corpusStoryboards()) {
        const objects = scenesOf(storyboard).flatMap((scene) => [...scene.objects]);
        const firsts = objects.filter(
          ([, { element }]) => !tags.has(element.tag) && tags.add(element.tag),
        );
        for (const [id] of objects.length > 0 ? [...firsts, random.pick(objects)] : []) {
          expect(atOnce(danglingReferences(removeObject(storyboard, id))), `${name} ${id}`).toEqual(
            [],
          );
        }
      }
      expect(tags.size).toBeGreaterThan(100);
    },
  );
});

describe('deleteObjects', () => {
  it('closes the gap in a table', () => {
    expect(rectValue(elementOf(deleteObjects(SHOP, ['tea']), 'coffee'), 'frame')?.y).toBeLessThan(
      44,
    );
  });

  it('lets a view that loses its last constraint keep its frame', () => {
    expect(elementOf(deleteObjects(SHOP, ['gap']), 'browse').attributes.fixedFrame).toBe('YES');
  });

  it('spares what its owner cannot do without', () => {
    expect(() => deleteObjects(SHOP, ['shopView'])).toThrow(
      'This View is part of its View Controller',
    );
    expect(() => deleteObjects(SHOP, ['teaLabel'])).toThrow('cannot be deleted by itself');
  });
});
