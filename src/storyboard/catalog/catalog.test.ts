import { describe, expect, it } from 'vitest';
import { hasShared } from '../../testing/shared';
import { corpusStoryboards } from '../../testing/storyboards';
import { createElement, walk } from '../../xml/tree';
import { isUIKit } from '../storyboard';
import { keyed } from '../values';
import { attributeLabel, kindLabel, propertiesOf, valueLabel } from '.';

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

  it.skipIf(!hasShared)('knows every choice that real files make', () => {
    const unknown = new Set<string>();
    for (const { storyboard } of corpusStoryboards()) {
      if (!isUIKit(storyboard)) continue;
      walk(storyboard.root, (element) => {
        for (const { name, holder, choices } of propertiesOf(element)) {
          const value = (holder ? keyed(element, holder.key) : element)?.attributes[name];
          if (value !== undefined && choices?.every((choice) => choice.value !== value))
            unknown.add(`${element.tag} ${name}=${value}`);
        }
      });
    }
    expect([...unknown]).toEqual([]);
  });
});
