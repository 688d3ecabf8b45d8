import { numberList, transformOf, type Matrix, type SvgSurface } from './svg-surface';

/** PDF.js's path commands by number, with how many coordinates each takes. */
const COMMANDS = [
  ['M', 2],
  ['L', 2],
  ['C', 6],
  ['Z', 0],
] as const;

/** Larger than any page, in whichever coordinates. */
const EVERYWHERE = 'x="-99999" y="-99999" width="199998" height="199998"';

export function pathData(commands: Float32Array): string {
  let path = '';
  for (let at = 0; at < commands.length;) {
    const [letter, count] = COMMANDS[commands[at++] ?? 3] ?? COMMANDS[3];
    path += letter + numberList(commands.subarray(at, (at += count)));
  }
  return path;
}

type Point = [number, number];
export type Shading = [
  family: string,
  type: 'axial' | 'radial',
  bounds: unknown,
  stops: [number, string][],
  from: Point,
  to: Point,
  fromRadius: number,
  toRadius: number,
];

/** Mesh shadings, which SVG cannot express, become grey. */
export function defineGradient(surface: SvgSurface, shading: Shading, matrix: Matrix): string {
  const [family, type, , stops, from, to, fromRadius, toRadius] = shading;
  if (family !== 'RadialAxial') return 'gray';
  const geometry =
    type === 'axial'
      ? `x1="${from[0]}" y1="${from[1]}" x2="${to[0]}" y2="${to[1]}"`
      : `fx="${from[0]}" fy="${from[1]}" fr="${fromRadius}" cx="${to[0]}" cy="${to[1]}" r="${toRadius}"`;
  return surface.define(
    type === 'axial' ? 'linearGradient' : 'radialGradient',
    `${geometry} gradientUnits="userSpaceOnUse" gradientTransform="${transformOf(matrix)}"`,
    stops.map(([offset, color]) => `<stop offset="${offset}" stop-color="${color}"/>`).join(''),
  );
}

/** Paints everything that the clip lets through. */
export function flood(surface: SvgSurface, paint: string): void {
  surface.add(`<rect ${EVERYWHERE} fill="${paint}" opacity="${surface.state.fillOpacity}"/>`);
}

export function fillPath(surface: SvgSurface, path: string, rule: string): void {
  const { fill, fillOpacity } = surface.state;
  if (typeof fill === 'string') {
    const paint = `fill="${fill}" fill-opacity="${fillOpacity}" fill-rule="${rule}"`;
    surface.add(`<path d="${path}" ${paint} ${surface.placement()}/>`);
    return;
  }
  surface.save();
  surface.clip(path, rule);
  flood(surface, fill.gradient);
  surface.restore();
}

export function strokePath(surface: SvgSurface, path: string): void {
  const paint = Object.entries(surface.state.stroke).map(([name, value]) => `${name}="${value}"`);
  surface.add(`<path d="${path}" fill="none" ${paint.join(' ')} ${surface.placement()}/>`);
}
