import { expect, it } from 'vitest';
import { pointOn } from './curves';
import { routeLinks } from './routes';

const at = (x, y) => ({ x, y, width: 400, height: 800 });
const places = new Map([
  ['a', at(0, 0)],
  ['b', at(700, 0)],
  ['c', at(1400, 0)],
  ['below', at(0, 1400)],
]);
const routes = (...pairs) => [
  ...routeLinks(
    pairs.map(([from, to], index) => ({ id: `${index}`, from, to })),
    places,
  ).values(),
];
const sides = ({ curve }) => [curve[0].side, curve[3].side];

it('joins the sides that face each other', () => {
  expect(routes(['a', 'b'], ['c', 'b'], ['a', 'below']).map(sides)).toEqual([
    ['right', 'left'],
    ['left', 'right'],
    ['bottom', 'top'],
  ]);
});

it('keeps parallel arrows and loops apart', () => {
  const badges = routes(['a', 'b'], ['a', 'b'], ['b', 'a'], ['c', 'c'], ['c', 'c']).map(
    ({ badge }) => badge,
  );
  for (const [index, one] of badges.entries()) {
    for (const other of badges.slice(index + 1)) {
      expect(Math.hypot(one.x - other.x, one.y - other.y)).toBeGreaterThan(100);
    }
  }
});

it('goes around a scene that is in the way', () => {
  const [{ curve }] = routes(['a', 'c']);
  expect(pointOn(curve, 0.5).y).toBeGreaterThan(800);
});
