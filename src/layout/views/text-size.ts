import { keyed } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import type { Size } from '../geometry';
import { fontOf, lineHeight, type Font } from '../text/font';
import { breakLines, measureText } from '../text/measure';
import { textOf, textRuns } from '../text/runs';

/** A view's text, ready to be measured. */
export interface ViewText {
  readonly text: string;
  readonly font: Font;
  /** How far off a measurement may be, as a fraction. Zero rules out any stored size. */
  readonly doubt: number;
}

export function viewText(view: XmlElement, replacement: string | undefined): ViewText {
  const runs = textRuns(view);
  const own = textOf(view);
  const longest = runs.toSorted((a, b) => b.text.length - a.text.length)[0];
  const font = longest?.font ?? fontOf(view);
  if (replacement !== undefined && replacement !== own)
    return { text: replacement, font, doubt: 0 };
  const isSystemText =
    font.family === undefined &&
    longest?.attributes === undefined &&
    keyed(view, 'fontDescription')?.attributes.style === undefined &&
    /^[\n -~]*$/.test(own);
  return { text: own, font, doubt: isSystemText ? 0.04 : 0.3 };
}

/** The size of the text when it wraps at `width`. A `maxLines` of zero is no limit. */
export function textSize({ text, font }: ViewText, width = Infinity, maxLines = 0): Size {
  const lines = breakLines(text, font, width).slice(0, maxLines > 0 ? maxLines : undefined);
  return {
    width: lines.reduce((widest, line) => Math.max(widest, measureText(line, font)), 0),
    height: lines.length * lineHeight(font),
  };
}

/**
 * Xcode measured with the real fonts and controls, and we only estimate. So a stored length is
 * taken for the true one when it is within the doubt of our estimate.
 */
export function refined(estimate: number, stored: number | undefined, doubt: number): number {
  const isPlausible =
    stored !== undefined && doubt > 0 && Math.abs(stored - estimate) <= 1.5 + estimate * doubt;
  return isPlausible ? stored : estimate;
}
