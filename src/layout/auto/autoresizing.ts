import { Expression } from '@lume/kiwi';
import { isYes, keyed } from '../../storyboard/values';
import type { LayoutContext, ViewNode } from '../context';
import { intrinsicSize } from '../views/intrinsic-size';
import { isContentView, pointsUp } from '../views/view-tree';
import { ALONG } from './anchors';
import type { Axis, Span } from './anchors';
import { constant } from './linear-system';

/** A frame that follows its superview by springs and struts. */
export function autoresizedSpan(
  node: ViewNode,
  axis: Axis,
  parent: Span,
  context: LayoutContext,
): Span {
  const names = ALONG[axis];
  const springs = springsOf(node, axis, context);
  const start = node.stored[names.start] ?? 0;
  const stored = node.stored[names.length];
  if (stored === undefined && springs[1]) return parent;
  const length = stored ?? intrinsicSize(node, context)[names.length] ?? 0;
  const parentLength = node.parent?.stored[names.length];
  if (parentLength === undefined) {
    return { start: parent.start.plus(start), length: constant(length) };
  }

  // The flexible parts share the superview's growth in proportion to their own lengths.
  const parts = [start, length, parentLength - start - length];
  const weights = parts.map((part, at) => (springs[at] ? Math.max(part, 1e-3) : 0));
  const total = weights[0]! + weights[1]! + weights[2]! || 1;
  const growth = parent.length.minus(parentLength);
  const grown = (value: number, weight: number): Expression =>
    weight === 0 ? constant(value) : new Expression(value, [weight / total, growth]);
  return {
    start: parent.start.plus(grown(start, weights[0]!)),
    length: grown(length, weights[1]!),
  };
}

/** Which of the margin before, the length and the margin after may change. */
function springsOf(node: ViewNode, axis: Axis, context: LayoutContext): boolean[] {
  if (isContentView(node)) return [false, true, false];
  const mask = keyed(node.element, 'autoresizingMask')?.attributes;
  const names =
    axis === 'horizontal'
      ? ['flexibleMinX', 'widthSizable', 'flexibleMaxX']
      : ['flexibleMinY', 'heightSizable', 'flexibleMaxY'];
  const springs = names.map((name) => isYes(mask?.[name]));
  if (!springs.includes(true)) springs[2] = true;
  const isUpwards = axis === 'vertical' && pointsUp(node.parent!.element, context);
  return isUpwards ? springs.toReversed() : springs;
}
