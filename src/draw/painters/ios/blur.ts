import type { ViewBox } from '../../../layout/types';
import { faded } from '../../../project/assets/color';
import { childByTag } from '../../../xml/tree';
import type { PaintContext, Painting } from '../../context';

/** How much of the backdrop each material hides. Longer names first. */
const DENSITIES: [RegExp, number][] = [
  [/ultraThin/i, 0.45],
  [/thin|^light$/i, 0.6],
  [/thick|chrome|extraLight|prominent/i, 0.9],
];

export function visualEffectView({ element }: ViewBox, context: PaintContext): Painting {
  const effect = childByTag(element, 'blurEffect');
  if (!effect) return {};
  const { style = 'regular' } = effect.attributes;
  const isDark = /dark/i.test(style) || (context.dark && !/light/i.test(style));
  const density = DENSITIES.find(([pattern]) => pattern.test(style))?.[1] ?? 0.78;
  return { fill: faded(isDark ? '#1e1e20' : '#f6f6f8', density), blurs: true };
}
