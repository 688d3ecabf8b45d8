import { memoize } from '../../base/memoize';
import { keyed, stringValue } from '../../storyboard/values';
import { childByTag, type XmlElement } from '../../xml/tree';
import { fontOf, readFont, type Font } from './font';

/** A stretch of text in one style. */
export interface TextRun {
  readonly text: string;
  readonly font: Font;
  /** An attributed fragment's `<attributes>`, with its colour and paragraph style. */
  readonly attributes?: XmlElement | undefined;
}

/** The text of a label, field, text view or button, on any platform. */
export const textRuns = memoize((view: XmlElement): readonly TextRun[] => {
  const font = fontOf(view);
  const holder = textHolder(view);
  const attributed = keyed(holder, 'attributedText') ?? keyed(holder, 'attributedTitle');
  if (!attributed) {
    const text = stringValue(holder, 'text') ?? stringValue(holder, 'title');
    return text ? [{ text, font }] : [];
  }
  return attributed.children
    .filter((child) => child.tag === 'fragment')
    .map((fragment) => {
      const attributes = childByTag(fragment, 'attributes');
      const text = stringValue(fragment, 'content') ?? '';
      return { text, font: readFont(keyed(attributes, 'NSFont'), font), attributes };
    });
});

export function textOf(view: XmlElement): string {
  return textRuns(view)
    .map((run) => run.text)
    .join('');
}

function textHolder(view: XmlElement): XmlElement {
  return keyed(view, 'configuration') ?? keyed(view, 'normal') ?? keyed(view, 'cell') ?? view;
}
