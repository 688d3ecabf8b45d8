import { XMLParser } from 'fast-xml-parser';
import { decode } from '../../../xml/encoding';
import { escapeAttribute, escapeText, unescapeAttribute, unescapeText } from '../../../xml/escape';

/** As fast-xml-parser gives it: the children under the tag's name, and the attributes beside them. */
type SvgNode = Record<string, SvgNode[]> & { ':@'?: Record<string, string>; '#text'?: string };

const oneOf = (patterns: string): RegExp =>
  new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`);

const TEXT_TAGS = oneOf('text tspan textPath style');
const TAGS = oneOf(`
  svg g a defs symbol use switch path rect circle ellipse line polyline polygon image marker pattern
  text tspan textPath style clipPath mask linearGradient radialGradient stop filter fe[A-Z]\\w+
`);
const ATTRIBUTES = oneOf(`
  xmlns xmlns:xlink xml:space viewBox preserveAspectRatio style transform transform-origin
  [cdfr]?[xy] [xy][12] z r fr d points pathLength width height rotate offset ref[XY] orient
  (fill|stroke|stop|flood|clip|mask|marker|color|font|text)(-[a-z-]+)? opacity display visibility
  overflow filter isolation mix-blend-mode paint-order vector-effect (shape|image)-rendering
  lighting-color (letter|word)-spacing (dominant|alignment)-baseline baseline-shift direction
  writing-mode unicode-bidi textLength lengthAdjust startOffset systemLanguage requiredExtensions
  [a-zA-Z]+Units (gradient|pattern)Transform spreadMethod marker(Width|Height)
  in in2 result mode type values operator k[1-4] stdDeviation edgeMode radius scale tableValues
  slope intercept amplitude exponent baseFrequency numOctaves seed stitchTiles [xy]ChannelSelector
  order kernelMatrix divisor bias target[XY] preserveAlpha surfaceScale (diffuse|specular)Constant
  specularExponent azimuth elevation pointsAt[XYZ] limitingConeAngle
`);

const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
};

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  cdataPropName: '#cdata',
  maxNestedTags: 1000,
});

/**
 * An SVG with only what paints: no comments, titles, layer names or a drawing program's own data.
 * `bareUrl` does the same for a picture inside it.
 */
export function bareSvg(file: Uint8Array, bareUrl: (url: string) => string): Uint8Array {
  const source = withEntitiesExpanded(decode(file).text);
  const styles = source.match(/<(\w+:)?style\b[^]*?<\/(\w+:)?style>/g)?.join('') ?? '';
  const namedIn = (text: string, pattern: RegExp): Set<string> =>
    new Set([...text.matchAll(pattern)].map(([, name]) => name!));
  const ids = namedIn(source, /#([^\s"'()<>{},&]+)/g);
  for (const id of namedIn(styles, /#([\w-]+)/g)) ids.add(id);
  const classes = namedIn(styles, /\.([^\s.,:>#{}[]+)/g);

  const valueOf = (name: string, value: string): string | undefined => {
    if (name === 'id') return ids.has(value) ? value : undefined;
    if (name === 'class') {
      const styled = value.split(/\s+/).filter((own) => classes.has(own));
      return styled.join(' ') || undefined;
    }
    // An image may load nothing from elsewhere, so any other address could only name a file.
    if (name === 'href' || name === 'xlink:href')
      return value.startsWith('#') ? value : value.startsWith('data:') ? bareUrl(value) : undefined;
    return ATTRIBUTES.test(name) ? value : undefined;
  };
  const print = (node: SvgNode, parentTag: string): string => {
    const name = Object.keys(node).find((key) => key !== ':@') ?? '';
    if (name === '#text' || name === '#cdata') {
      const text = node['#cdata']?.[0]?.['#text'] ?? unescapeText(node['#text'] ?? '');
      const shown = parentTag === 'style' ? text.replace(/\/\*[^]*?\*\//g, '') : text;
      return TEXT_TAGS.test(parentTag) ? escapeText(shown) : '';
    }
    const tag = name.replace(/^svg:/, '');
    if (!TAGS.test(tag)) return '';
    const stated = { ...node[':@'], ...(parentTag === '' && NAMESPACES) };
    const attributes = Object.entries(stated).map(([attribute, raw]) => {
      const value = valueOf(attribute, unescapeAttribute(raw));
      return value === undefined ? '' : ` ${attribute}="${escapeAttribute(value)}"`;
    });
    const content = node[name]!.map((child) => print(child, tag)).join('');
    return `<${tag}${attributes.join('')}>${content}</${tag}>`;
  };
  const nodes = parser.parse(source) as SvgNode[];
  return new TextEncoder().encode(nodes.map((node) => print(node, '')).join(''));
}

/** Illustrator declares namespaces and styles as entities. The parser's own expansion has a low limit. */
function withEntitiesExpanded(svg: string): string {
  const declared = svg.matchAll(/<!ENTITY\s+(\S+)\s+(["'])([^<&]{0,1000}?)\2/g);
  const entities = new Map([...declared].map(([, name, , value]) => [name, value]));
  return svg
    .replace(/<!DOCTYPE[^[>]*(\[[^]*?\]\s*)?>/, '')
    .replace(/&([\w.-]+);/g, (reference, name: string) => entities.get(name) ?? reference);
}
