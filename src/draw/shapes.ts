import { rect } from '../layout/rects';
import type { Color } from '../project/assets/color';
import type { Point, Rect, Size } from '../storyboard/values';
import type { BoxMeaning, BoxNode, BoxStyle, DrawingNode, PathNode, TextRun } from './drawing';

/** Painters may leave gaps in a list: `isOn && checkmark`. */
export type Nodes = readonly (DrawingNode | false | undefined)[];

export const HAIRLINE = 0.5;

export function present<Node>(nodes: readonly (Node | false | undefined)[]): Node[] {
  return nodes.filter((node): node is Node => Boolean(node));
}

export function box(frame: Rect, look: BoxStyle & BoxMeaning, children: Nodes = []): BoxNode {
  return { kind: 'box', frame, ...look, children: present(children) };
}

export function inset(frame: Rect, horizontal: number, vertical = 0): Rect {
  const { x, y, width, height } = frame;
  return rect(x + horizontal, y + vertical, width - 2 * horizontal, height - 2 * vertical);
}

export function centered(within: Rect, width: number, height = width): Rect {
  return inset(within, (within.width - width) / 2, (within.height - height) / 2);
}

/** A box with fully round ends. */
export function pill(frame: Rect, fill: Color, look: BoxStyle = {}): BoxNode {
  return box(frame, { fill, radius: Math.min(frame.width, frame.height) / 2, ...look });
}

export function hairline(x: number, y: number, width: number, fill: Color): BoxNode {
  return box(rect(x, y, width, HAIRLINE), { fill });
}

export function stroked(path: string, at: Point, color: Color, width: number): PathNode {
  return { kind: 'path', path, x: at.x, y: at.y, scale: 1, stroke: { color, width } };
}

export function filled(path: string, at: Point, fill: Color): PathNode {
  return { kind: 'path', path, x: at.x, y: at.y, scale: 1, fill };
}

/** A run's underline or the line through it, for back ends that do not draw those themselves. */
export function decorationOf({ x, y, width, font, decoration }: TextRun): Rect | undefined {
  const offset = font.size * (decoration === 'underline' ? 0.1 : -0.3);
  return decoration && rect(x, y + offset, width, font.size / 14);
}

/** A box's corner radii, clockwise from the top left. */
export function cornerRadii(size: Size, style: BoxStyle): [number, number, number, number] {
  const radius = Math.max(0, Math.min(style.radius ?? 0, size.width / 2, size.height / 2));
  const top = style.corners === 'bottom' ? 0 : radius;
  const bottom = style.corners === 'top' ? 0 : radius;
  return [top, top, bottom, bottom];
}

/** A box's outline as path data, `margin` inside its edge. */
export function outlinePath(size: Size, style: BoxStyle, margin = 0): string {
  const [left, top] = [margin, margin];
  const [right, bottom] = [size.width - margin, size.height - margin];
  const [upper = 0, , lower = 0] = cornerRadii(size, style).map((r) => Math.max(0, r - margin));
  const arc = (radius: number, x: number, y: number): string =>
    radius > 0 ? `A${round(radius)} ${round(radius)} 0 0 1 ${round(x)} ${round(y)}` : '';
  return (
    `M${round(left + upper)} ${round(top)}H${round(right - upper)}${arc(upper, right, top + upper)}` +
    `V${round(bottom - lower)}${arc(lower, right - lower, bottom)}` +
    `H${round(left + lower)}${arc(lower, left, bottom - lower)}` +
    `V${round(top + upper)}${arc(upper, left + upper, top)}Z`
  );
}

const FARTHEST = 1e7;

/** A coordinate that is short to write, and a finite number whatever the file held. */
export function round(value: number): number {
  return Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, value)) * 100) / 100 || 0;
}
