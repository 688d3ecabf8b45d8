import { cssFontFamily, systemFont } from '../layout/text/font';
import { componentsOf } from '../project/assets/color';
import type { Color } from '../project/assets/color';
import { escapeAttribute, escapeText, FORBIDDEN_CHARACTER } from '../xml/escape';
import type { BoxNode, Drawing, DrawingNode, ImageNode, PathNode, TextNode } from './drawing';
import { box, outlinePath, rect, round } from './shapes';

export interface SvgOptions {
  /** Starts every id, so that several drawings can share one document. */
  readonly idPrefix?: string;
}

type Attributes = Record<string, string | number | false | undefined>;
/** Adds an element to `<defs>`, once, and returns the `url(#id)` that refers to it. */
type Define = (tag: string, attributes: Attributes, content: string) => string;

const NOT_XML = new RegExp(`${FORBIDDEN_CHARACTER.source}|\\p{Surrogate}`, 'gu');

/** A complete `<svg>`, which can also be nested in another. Text stays text. */
export function drawingToSvg(drawing: Drawing, { idPrefix = 'd' }: SvgOptions = {}): string {
  const ids = new Map<string, string>();
  let definitions = '';
  const define: Define = (tag, attributes, content) => {
    const key = element(tag, attributes, content);
    if (!ids.has(key)) {
      ids.set(key, `${idPrefix}${ids.size}`);
      definitions += element(tag, { id: ids.get(key), ...attributes }, content);
    }
    return `url(#${ids.get(key)})`;
  };
  const { width, height, cornerRadius, children } = drawing;
  const screen = box(rect(0, 0, width, height), { radius: cornerRadius, clips: true }, children);
  const body = boxToSvg(screen, define);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    'font-family': cssFontFamily(systemFont(17)),
    'text-rendering': 'geometricPrecision',
  };
  return element('svg', root, element('defs', {}, definitions) + body).replace(NOT_XML, '');
}

function nodeToSvg(node: DrawingNode, define: Define): string {
  if (node.kind === 'box') return boxToSvg(node, define);
  if (node.kind === 'image') return imageToSvg(node, define);
  return node.kind === 'text' ? textToSvg(node) : pathToSvg(node);
}

function boxToSvg(node: BoxNode, define: Define): string {
  const { frame, fill, border } = node;
  const outline = outlinePath(frame, node);
  let content = node.children.map((child) => nodeToSvg(child, define)).join('');
  if (node.clips && content) {
    const clip = define('clipPath', {}, element('path', { d: outline }));
    content = element('g', { 'clip-path': clip }, content);
  }
  if (fill) {
    const filter = shadowFilter(node, define);
    content = element('path', { d: outline, ...paint('fill', fill), filter }) + content;
  }
  if (border) {
    const d = outlinePath(frame, node, border.width / 2);
    const stroke = { ...paint('stroke', border.color), 'stroke-width': border.width };
    content += element('path', { d, fill: 'none', ...stroke });
  }
  const group = {
    'data-object-id': node.objectId,
    transform: (frame.x !== 0 || frame.y !== 0) && `translate(${round(frame.x)} ${round(frame.y)})`,
    opacity: node.opacity,
    display: node.hidden && 'none',
  };
  return element('g', group, content);
}

function shadowFilter({ shadow, frame }: BoxNode, define: Define): string | undefined {
  if (!shadow) return undefined;
  const reach = 2 * shadow.blur + Math.abs(shadow.x) + Math.abs(shadow.y);
  const region = rect(-reach, -reach, frame.width + 2 * reach, frame.height + 2 * reach);
  const drop = element('feDropShadow', {
    dx: shadow.x,
    dy: shadow.y,
    stdDeviation: shadow.blur / 2,
    'flood-color': shadow.color.slice(0, 7),
    'flood-opacity': componentsOf(shadow.color)[3],
  });
  const units = { filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };
  return define('filter', { ...units, ...region }, drop);
}

function textToSvg({ text, runs }: TextNode): string {
  if (text === '') return '';
  // Wrapped and truncated text can still be read, and searched for, in one piece.
  const title =
    runs.length > 1 || runs[0]?.text !== text ? element('title', {}, escapeText(text)) : '';
  if (runs.length === 0) return element('text', {}, title);
  const pieces = runs.map(({ x, y, width, font, color, decoration, text: shown }, index) => {
    const attributes = {
      x,
      y,
      textLength: width > 0 && width,
      lengthAdjust: 'spacingAndGlyphs',
      'font-family': font.family !== undefined && cssFontFamily(font),
      'font-size': font.size,
      'font-weight': font.weight !== 400 && font.weight,
      'font-style': font.italic && 'italic',
      'text-decoration': decoration,
      'xml:space': /^\s|\s\s|\s$/.test(shown) && 'preserve',
      ...paint('fill', color),
    };
    return element('text', attributes, (index === 0 ? title : '') + escapeText(shown));
  });
  return pieces.join('\n');
}

function imageToSvg({ frame, url, tint }: ImageNode, define: Define): string {
  const filter = tint && tintFilter(tint, define);
  return element('image', { ...frame, preserveAspectRatio: 'none', filter, href: url });
}

function tintFilter(tint: Color, define: Define): string {
  const [red, green, blue, alpha] = componentsOf(tint).map((value) => value.toFixed(3));
  const values = `0 0 0 0 ${red} 0 0 0 0 ${green} 0 0 0 0 ${blue} 0 0 0 ${alpha} 0`;
  const matrix = element('feColorMatrix', { values });
  return define('filter', { 'color-interpolation-filters': 'sRGB' }, matrix);
}

function pathToSvg({ path, x, y, scale, fill, stroke }: PathNode): string {
  return element('path', {
    d: path,
    transform: `translate(${round(x)} ${round(y)}) scale(${Number(scale.toPrecision(4))})`,
    ...(fill ? { ...paint('fill', fill), 'fill-rule': 'evenodd' } : { fill: 'none' }),
    ...(stroke && {
      ...paint('stroke', stroke.color),
      'stroke-width': stroke.width,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    }),
  });
}

/** Alpha goes in an attribute of its own, since drawing programs do not read `#rrggbbaa`. */
function paint(name: 'fill' | 'stroke', color: Color): Attributes {
  const alpha = componentsOf(color)[3];
  return { [name]: color.slice(0, 7), [`${name}-opacity`]: alpha < 1 && alpha };
}

function element(tag: string, attributes: Attributes, content = ''): string {
  let markup = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    markup += ` ${name}="${typeof value === 'number' ? round(value) : escapeAttribute(value)}"`;
  }
  return content ? `${markup}>${content}</${tag}>` : `${markup}/>`;
}
