import { componentsOf } from '../../project/assets/color';
import type { Color } from '../../project/assets/color';
import { keyed } from '../../storyboard/values';
import type { XmlElement } from '../../xml/tree';
import type { PaintContext } from '../context';
import { colorOf, WHITE } from '../style/colors';
import { contextWithin } from '../style/view-style';

export interface BarLook {
  /** For the bar's items: dark on a black bar, and with the bar's tint. */
  readonly context: PaintContext;
  /** The colour that the file gives the bar, if any. */
  readonly ownFill: Color | undefined;
  readonly fill: Color;
}

/** The appearance that shows while the content is at its top, as it is in a still picture. */
export function appearanceOf(bar: XmlElement | undefined): XmlElement | undefined {
  return keyed(bar, 'scrollEdgeAppearance') ?? keyed(bar, 'standardAppearance');
}

export function barLook(bar: XmlElement | undefined, outer: PaintContext): BarLook {
  const isBlack = bar?.attributes.barStyle?.startsWith('black') ?? false;
  const context = contextWithin(bar, isBlack ? { ...outer, dark: true, tint: WHITE } : outer);
  const ownFill = [
    colorOf(appearanceOf(bar), 'backgroundColor', context),
    colorOf(bar, 'barTintColor', context),
    colorOf(bar, 'backgroundColor', context),
  ].find((color) => color !== undefined && componentsOf(color)[3] > 0);
  const material = context.dark ? '#1a1a1b' : '#f9f9f9';
  return { context, ownFill, fill: ownFill ?? material };
}
