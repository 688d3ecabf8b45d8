import { encode as encodePng } from 'fast-png';
import { dataUrl } from '../data-url';
import { defineGradient, fillPath, flood, pathData, strokePath, type Shading } from './shapes';
import { IDENTITY, multiply, numberList, type Matrix, type SvgSurface } from './svg-surface';
import type { Operators, PageObjects } from './text-operators';

type Bounds = [left: number, bottom: number, right: number, top: number];

/** Decoded pixels as PDF.js hands them over. */
interface Pixels {
  readonly width: number;
  readonly height: number;
  /** 1 for one-bit grey, 2 for RGB, 3 for RGBA. */
  readonly kind: 1 | 2 | 3;
  readonly data: Uint8Array;
}

const PIXEL_FORMATS = {
  1: { depth: 1, channels: 1 },
  2: { depth: 8, channels: 3 },
  3: { depth: 8, channels: 4 },
} as const;

/** Colours, line styles and opacity. */
export function styleOperators(surface: SvgSurface, objects: PageObjects): Operators {
  const setStroke = (name: string, value: string | number = ''): void => {
    surface.state.stroke = { ...surface.state.stroke, [name]: value };
  };
  return {
    setFillRGBColor: (color: string) => (surface.state.fill = color),
    setFillColorN(kind: string, id: string, matrix: Matrix | null) {
      const shading = kind === 'Shading' ? (objects.get(id) as Shading | undefined) : undefined;
      const placement = multiply(surface.pageMatrix, matrix ?? IDENTITY);
      surface.state.fill = shading
        ? { gradient: defineGradient(surface, shading, placement) }
        : 'gray';
    },
    setStrokeRGBColor: (color: string) => setStroke('stroke', color),
    setLineWidth: (width: number) => setStroke('stroke-width', width),
    setLineCap: (cap: number) => setStroke('stroke-linecap', ['butt', 'round', 'square'][cap]),
    setLineJoin: (join: number) => setStroke('stroke-linejoin', ['miter', 'round', 'bevel'][join]),
    setDash: (dashes: number[]) => setStroke('stroke-dasharray', numberList(dashes) || 'none'),
    setGState(entries: [string, number][]) {
      for (const [key, value] of entries) {
        if (key === 'ca') surface.state.fillOpacity = Number(value);
        if (key === 'CA') setStroke('stroke-opacity', Number(value));
        if (key === 'LW') setStroke('stroke-width', Number(value));
      }
    },
  };
}

/** Paths, gradients and images. `nameOf` turns an operator's number into its name. */
export function paintOperators(
  surface: SvgSurface,
  objects: PageObjects,
  nameOf: (operator: number) => string,
): Operators {
  let clipRule: string | undefined;

  function paintImage(pixels: Pixels | undefined): void {
    if (!pixels) return;
    const source = `href="${dataUrl('image/png', pngOf(pixels))}"`;
    const box = `width="1" height="1" preserveAspectRatio="none"`;
    const placement = surface.placement([1, 0, 0, -1, 0, 1]);
    surface.add(`<image ${source} ${box} opacity="${surface.state.fillOpacity}" ${placement}/>`);
  }

  return {
    clip: () => (clipRule = 'nonzero'),
    eoClip: () => (clipRule = 'evenodd'),
    constructPath(operator: number, [commands]: [Float32Array | null]) {
      const name = nameOf(operator).toLowerCase();
      const path = (commands ? pathData(commands) : '') + (name.startsWith('close') ? 'Z' : '');
      if (name.includes('fill'))
        fillPath(surface, path, /eofill/.test(name) ? 'evenodd' : 'nonzero');
      if (name.includes('stroke')) strokePath(surface, path);
      if (clipRule && commands) surface.clip(path, clipRule);
      clipRule = undefined;
    },
    shadingFill(id: string) {
      const shading = objects.get(id) as Shading | undefined;
      if (shading) flood(surface, defineGradient(surface, shading, surface.state.matrix));
    },
    paintImageXObject: (id: string) => paintImage(objects.get(id) as Pixels | undefined),
    paintInlineImageXObject: paintImage,
  };
}

/** The state stack, forms, transparency groups and soft masks. */
export function structureOperators(surface: SvgSurface): Operators {
  return {
    save: () => surface.save(),
    restore: () => surface.restore(),
    transform: (...matrix: Matrix) => surface.transform(matrix),
    paintFormXObjectBegin(matrix: Matrix | null, bounds: Bounds | null) {
      surface.save();
      surface.transform(matrix ?? IDENTITY);
      if (!bounds) return;
      const [left, bottom, right, top] = bounds;
      surface.clip(`M${left} ${bottom}H${right}V${top}H${left}Z`, 'nonzero');
    },
    paintFormXObjectEnd: () => surface.restore(),
    beginGroup: () => surface.beginLayer(),
    endGroup({ smask }: { smask?: { subtype: string } }) {
      const content = surface.endLayer();
      if (!smask) return surface.add(`<g opacity="${surface.state.fillOpacity}">${content}</g>`);
      const type = smask.subtype === 'Alpha' ? 'alpha' : 'luminance';
      const attributes = `maskUnits="userSpaceOnUse" style="mask-type:${type}"`;
      surface.wrap(`mask="${surface.define('mask', attributes, content)}"`);
    },
  };
}

function pngOf({ width, height, kind, data: given }: Pixels): Uint8Array {
  const { depth, channels } = PIXEL_FORMATS[kind];
  // Pixel data that ends early is padded, because the encoder would refuse it.
  const data = new Uint8Array(Math.ceil((width * depth) / 8) * channels * height);
  data.set(given.subarray(0, data.length));
  return encodePng({ width, height, depth, channels, data }, { zlib: { level: 6 } });
}
