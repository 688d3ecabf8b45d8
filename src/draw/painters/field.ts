import type { Field, TextNode } from '../drawing';
import { line } from '../text/labels';

/** What a one-line field shows: its text, dots for a secret, or else its placeholder. */
export function fieldText(field: Field): TextNode {
  const { frame, font, align, text, secure } = field;
  if (text === '') return line(field.placeholder, frame, font, field.placeholderColor, align);
  return line(secure ? '•'.repeat(text.length) : text, frame, font, field.color, align);
}
