import type { Drawing } from '../../src/draw/drawing';
import { placedNodes } from '../../src/draw/object-frames';
import { systemFont } from '../../src/layout/text/font';
import { cssFont, paintCanvas } from './paint-canvas';

/** A drawing as a canvas with `scale` pixels to the point, once its images and font have loaded. */
export async function rasterize(drawing: Drawing, scale: number): Promise<HTMLCanvasElement> {
  const nodes = placedNodes(drawing).map(({ node }) => node);
  const urls = new Set(nodes.flatMap((node) => (node.kind === 'image' ? [node.url] : [])));
  const text = nodes.map((node) => (node.kind === 'text' ? node.text : '')).join('');
  const [images] = await Promise.all([
    Promise.all([...urls].map(async (url) => [url, await decodeImage(url)] as const)),
    // The font comes in a file per script, and without one its fallback will do.
    document.fonts.load(cssFont(systemFont(17)), text).catch(() => []),
  ]);
  return paintCanvas(drawing, scale, new Map(images));
}

function decodeImage(url: string): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = url;
  return image.decode().then(
    () => image,
    () => undefined,
  );
}
