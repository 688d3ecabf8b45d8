import { centerOf, evenInsets, insetRect, intersection, rectAround } from '../../../../src/layout';
import type { Point, Rect, Size } from '../../../../src/storyboard';
import type { Figure } from './lines';

// In pixels, as the style sheet draws them.
const HEIGHT = 17;
const DOT = 12;
const PADDING = 11;
const LETTER = 6.5;
const SEGUE_HANDLE = { distance: 21, width: 28, height: 28 };

/** Resize handles stand this far out of their view. */
const HANDLES = 5;

/** The preferred positions of a badge, as fractions of its line. Only a gap prefers the middle. */
const POSITIONS = { gap: [0.5, 0.25, 0.75], size: [0.8, 0.2, 1, 0], alignment: [0, 1, 0.5] };
const STEPS_ASIDE = [0, -1, 1, -2, 2];

/** Gives each badge the first place by its line that is clear of the views and of those before it. */
export function badgePlacer(
  views: readonly Rect[],
  zoom: number,
): (figure: Figure, text: string) => Point {
  const inPoints = (width: number, height: number): Size => ({
    width: width / zoom,
    height: height / zoom,
  });
  const handles = views.flatMap((view) => [
    insetRect(view, evenInsets(-HANDLES / zoom, -HANDLES / zoom)),
    rectAround(
      { x: view.x + view.width + SEGUE_HANDLE.distance / zoom, y: centerOf(view).y },
      inPoints(SEGUE_HANDLE.width, SEGUE_HANDLE.height),
    ),
  ]);
  const badges: Rect[] = [];
  const clearOf =
    (others: readonly Rect[]) =>
    (place: Rect): boolean =>
      others
        .map((other) => intersection(other, place))
        .every(({ width, height }) => width <= 0 || height <= 0);

  return ({ kind, line: { axis, from, to, across } }, text) => {
    const size = text ? inPoints(PADDING + LETTER * text.length, HEIGHT) : inPoints(DOT, DOT);
    const [length, breadth] =
      axis === 'horizontal' ? [size.width, size.height] : [size.height, size.width];
    const at = (along: number, aside: number): Rect =>
      rectAround(axis === 'horizontal' ? { x: along, y: aside } : { x: aside, y: along }, size);
    const places = STEPS_ASIDE.flatMap((steps) =>
      POSITIONS[kind].map((share) =>
        at(from + (to - from) * share, across + steps * breadth * 0.7),
      ),
    );
    // A short gap has no room for its badge.
    const pastTheEnds = [at(from - length / 2, across), at(to + length / 2, across)];
    const free = places.filter(clearOf(badges));
    const place =
      [...free, ...pastTheEnds.filter(clearOf(badges))].find(clearOf(handles)) ??
      free[0] ??
      places[0]!;
    badges.push(place);
    return centerOf(place);
  };
}
