import { createElement, mapChildren, type XmlElement } from '../../xml/tree';
import type { LayoutContext } from '../context';
import { XCODE } from '../xcode-build';

/** Dynamic Type by style: its weight, and its default, extra small and tvOS sizes. */
const STYLES = new Map<string, [weight: number, usual: number, extraSmall: number, tv: number]>([
  ['Title0', [400, 34, 31, 76]],
  ['LargeTitle', [400, 34, 31, 76]],
  ['Title1', [400, 28, 25, 76]],
  ['Title2', [400, 22, 19, 57]],
  ['Title3', [400, 20, 17, 48]],
  ['Headline', [600, 17, 14, 38]],
  ['Body', [400, 17, 14, 29]],
  ['Callout', [400, 16, 13, 31]],
  ['Subhead', [400, 15, 12, 38]],
  ['Footnote', [400, 13, 12, 29]],
  ['Caption1', [400, 12, 11, 25]],
  ['Caption2', [400, 11, 11, 23]],
]);

const TV_BUTTON_FONT = createElement('fontDescription', {
  key: 'fontDescription',
  type: 'system',
  weight: 'medium',
  pointSize: '38',
});

function styleOf({ attributes }: XmlElement): [number, number, number, number] | undefined {
  return STYLES.get(attributes.style?.replace(/^UICTFontTextStyle/, '') ?? '');
}

/** The size and weight of a font description that names a text style. */
export function textStyleOf(font: XmlElement): { size: number; weight: number } | undefined {
  const style = styleOf(font);
  return style && { weight: style[0], size: style[1] };
}

/**
 * Writes sizes into text styles where they are not the usual ones: on tvOS, and on the canvas of
 * Xcode 12.5 and 13, which stored frames for extra small text.
 */
export function withTextSizes(view: XmlElement, context: LayoutContext): XmlElement {
  const { platform, build, isAsStored } = context;
  const isTv = platform === 'tvOS';
  const isSmall = platform === 'iOS' && isAsStored && build >= XCODE[12.5] && build < XCODE[14];
  const resize = (element: XmlElement): XmlElement => {
    const style = element.tag === 'fontDescription' ? styleOf(element) : undefined;
    if (style) {
      return createElement(element.tag, {
        ...element.attributes,
        pointSize: `${style[isTv ? 3 : 2]}`,
      });
    }
    const resized = mapChildren(element, resize);
    // The first font description wins, so this one only counts for a button without its own.
    return isTv && element.tag === 'button'
      ? { ...resized, children: [...resized.children, TV_BUTTON_FONT] }
      : resized;
  };
  return isTv || isSmall ? resize(view) : view;
}
