import type { ViewBox } from '../../layout/types';
import { numberValue } from '../../storyboard/values';
import { valueOf } from '../context';
import type { PaintContext } from '../context';

/** A control's number: the one that it has been given, or else the stored one. */
export function numberOf(
  view: ViewBox,
  context: PaintContext,
  attribute: string,
): number | undefined {
  const given = Number(valueOf(view, context));
  return Number.isFinite(given) ? given : numberValue(view.element, attribute);
}

/** How far along a value is, from 0 to 1. */
export function shareOf(value: number, min = 0, max = 1): number {
  return Math.min(1, Math.max(0, (value - min) / (max - min) || 0));
}
