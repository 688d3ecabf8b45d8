import { describe, expect, it } from 'vitest';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards } from '../../testing/storyboards';
import { attributeEntries, createElement, walk } from '../../xml/tree';
import { attributeLabel, CATALOG, kindLabel, propertiesOf, valueLabel } from '.';

describe('the catalog', () => {
  it("uses Interface Builder's words, and spells out what it does not know", () => {
    expect(kindLabel('pongPressGestureRecognizer')).toBe('Long Press Gesture Recognizer');
    expect(kindLabel('popUpButton')).toBe('Pop Up Button');
    expect(attributeLabel('viewController', 'storyboardIdentifier')).toBe('Storyboard ID');
    expect(attributeLabel('label', 'numberOfLines')).toBe('Lines');
    expect(attributeLabel('constructor', 'constructor')).toBe('Constructor');
    expect(valueLabel('tableViewCell', 'style', 'IBUITableViewCellStyleValue1')).toBe(
      'Right Detail',
    );
    expect(valueLabel('label', 'hidden', undefined)).toBe('No');
    expect(valueLabel('label', 'text', 'YES')).toBe('YES');
  });

  it('gives a segue only the properties of its kind', () => {
    const names = (kind: string) =>
      propertiesOf(createElement('segue', { kind })).map(({ name }) => name);
    expect(names('presentation')).toContain('modalPresentationStyle');
    expect(names('show')).not.toContain('modalPresentationStyle');
    expect(names('unwind')).toEqual(['identifier', 'unwindAction', 'animates']);
  });

  it.skipIf(!hasShared)('offers only choices that real files contain', () => {
    const seen = new Set<string>();
    for (const { storyboard } of corpusStoryboards()) {
      walk(storyboard.root, (element) => {
        for (const [name, value] of attributeEntries(element)) seen.add(`${name}=${value}`);
      });
    }
    const unseen = [...CATALOG.values()]
      .flatMap((kind) => kind.properties)
      .flatMap((property) =>
        (property.choices ?? [])
          .filter(({ value }) => value !== property.default)
          .map(({ value }) => `${property.name}=${value}`),
      )
      .filter((pair) => !seen.has(pair));
    // No real file has a swipe; the format notes give the attribute.
    expect(unseen).toEqual(['right', 'left', 'up', 'down'].map((side) => `direction=${side}`));
  });
});
