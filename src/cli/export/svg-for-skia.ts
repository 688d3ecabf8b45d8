import { imageMeta } from 'image-meta';
import type { Size } from '../../storyboard';
import { decode } from '../../xml';

/** Skia paints an SVG at the size that it states, and reads no style sheet. */
export function svgForSkia(bytes: Uint8Array, pixels: Size): Uint8Array {
  const { text } = decode(bytes);
  const svg = withClassesInlined(text.slice(Math.max(0, text.search(/<svg\b/))));
  return new TextEncoder().encode(resized(svg, imageMeta(bytes), pixels));
}

function resized(svg: string, natural: Size, { width, height }: Size): string {
  return svg.replace(/<svg\b([^>]*)/, (_tag, attributes: string) => {
    const rest = attributes.replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, '');
    const viewBox = /\sviewBox\s*=/.test(rest)
      ? ''
      : ` viewBox="0 0 ${natural.width} ${natural.height}"`;
    return `<svg width="${width}" height="${height}"${viewBox}${rest}`;
  });
}

/** Drawing programs write their colours as rules for single classes. Other rules are left out. */
function withClassesInlined(svg: string): string {
  const sheet = [...svg.matchAll(/<style\b[^>]*>([^]*?)<\/style>/g)].map(([, css]) => css).join('');
  const rules = sheet
    .replace(/<!\[CDATA\[|\]\]>|\/\*[^]*?\*\//g, '')
    .split('}')
    .map((rule) => rule.split('{'))
    .map(([selectors = '', style = '']) => ({
      selectors: selectors.split(',').map((selector) => selector.trim()),
      style: style
        .replace(/["'\s]+/g, ' ')
        .replace(/\s*([:;])\s*/g, '$1')
        .trim(),
    }));
  return svg.replace(/<[^<>]*>/g, (tag) => {
    const classes = /\sclass\s*=\s*["']([^"']*)["']/.exec(tag);
    if (!classes) return tag;
    const own = /\sstyle\s*=\s*"([^"]*)"/.exec(tag);
    const styles = rules
      .filter(({ selectors }) =>
        classes[1]!.split(/\s+/).some((name) => selectors.includes(`.${name}`)),
      )
      .map(({ style }) => style);
    const style = [...styles, own?.[1] ?? ''].join(';').replace(/;+/g, ';').replace(/^;/, '');
    return tag.replace(own?.[0] ?? '', '').replace(classes[0], () => ` style="${style}"`);
  });
}
