import { intersection } from '../../../src/draw/object-frames';
import { centerOf, rectAround } from '../../../src/layout/scene-places';
import type { Point, Rect } from '../../../src/storyboard/values';
import type { Figure } from './lines';

// In pixels, as the style sheet draws them.
const HEIGHT = 17;
const DOT = 12;
const PADDING = 11;
const LETTER = 6.5;
const SEGUE_HANDLE = { distance: 21, width: 28, height: 28 };

const ALONG_A_SPAN = [0.5, 0.25, 0.75];
const ALONG_AN_ALIGNMENT = [0, 1, 0.5];
const STEPS_ASIDE = [0, -1, 1, -2, 2, -3, 3];

/** Gives each badge the first place by its line that is clear of the views and of those before it. */
export function badgePlacer(
  views: readonly Rect[],
  zoom: number,
): (figure: Figure, text: string) => Point {
  const inPoints = (width: number, height: number): Pick<Rect, 'width' | 'height'> => ({
    width: width / zoom,
    height: height / zoom,
  });
  const taken = views.flatMap((view) => [
    view,
    rectAround(
      { x: view.x + view.width + SEGUE_HANDLE.distance / zoom, y: centerOf(view).y },
      inPoints(SEGUE_HANDLE.width, SEGUE_HANDLE.height),
    ),
  ]);
  const isClear = (place: Rect): boolean =>
    taken.map((other) => intersection(other, place)).every(({ width, height }) => width <= 0 || height <= 0);

  return ({ kind, line: { axis, from, to, across } }, text) => {
    const size = text ? inPoints(PADDING + LETTER * text.length, HEIGHT) : inPoints(DOT, DOT);
    const step = (axis === 'horizontal' ? size.height : size.width) * 0.7;
    const places = STEPS_ASIDE.flatMap((steps) =>
      (kind === 'span' ? ALONG_A_SPAN : ALONG_AN_ALIGNMENT).map((share) => {
        const [along, aside] = [from + (to - from) * share, across + steps * step];
        return rectAround(axis === 'horizontal' ? { x: along, y: aside } : { x: aside, y: along }, size);
      }),
    );
    const place = places.find(isClear) ?? places[0]!;
    taken.push(place);
    return centerOf(place);
  };
}
