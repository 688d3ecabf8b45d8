import type { Field, TextNode } from '../drawing';
import { setText } from '../text/set-text';

/** What a field shows: its text, dots for a secret, or else its placeholder. */
export function fieldText(field: Field): TextNode {
  const { frame, font, align, text, secure } = field;
  const span = text
    ? { text: secure ? '•'.repeat(text.length) : text, font, color: field.color }
    : { text: field.placeholder, font, color: field.placeholderColor };
  return setText(
    [span],
    frame,
    field.multiline ? { align, vertical: 'top', maxLines: 0 } : { align },
  );
}
