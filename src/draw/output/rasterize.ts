import { groupBy } from '../../base/collections';
import type { Size } from '../../storyboard/values';
import type { BoxNode, Drawing, ImageNode } from '../drawing';
import { imagesIn } from '../object-frames';
import type { Context, Graphics } from './graphics';
import { paintCanvas, resampled } from './paint-canvas';

const LONGEST_IMAGE_SIDE = 4096;

/** A drawing as a canvas with `scale` pixels to the point, once its images and font have loaded. */
export async function rasterize(
  drawing: Drawing,
  scale: number,
  graphics: Graphics,
): Promise<Context> {
  await graphics.loadFonts(textIn(drawing));
  const images = new Map<string, Size | undefined>();
  // One at a time, and each cut down to what shows: a map may hold hundreds of screenshots.
  for (const [url, uses] of groupBy(imagesIn(drawing), (image) => image.url)) {
    const pixels = pixelsFor(uses, scale);
    const image = await graphics.decodeImage(url, pixels);
    const isOversized = image && image.width * image.height > 4 * pixels.width * pixels.height;
    images.set(url, isOversized ? settled(resampled(image, pixels, graphics)) : image);
  }
  return paintCanvas(drawing, scale, graphics, images);
}

/** The size that serves every use of one image. */
export function pixelsFor(uses: readonly ImageNode[], scale: number): Size {
  const most = (side: keyof Size): number =>
    uses.reduce((longest, { frame }) => Math.max(longest, frame[side] * scale), 1);
  const fit = Math.min(1, LONGEST_IMAGE_SIDE / Math.max(most('width'), most('height')));
  return { width: Math.ceil(most('width') * fit), height: Math.ceil(most('height') * fit) };
}

export function textIn({ children }: Drawing | BoxNode): string {
  return children
    .map((node) => (node.kind === 'box' ? textIn(node) : node.kind === 'text' ? node.text : ''))
    .join('');
}

/** A canvas defers painting, and keeps its source in memory, until a pixel is read. */
function settled(context: Context): Size {
  context.getImageData(0, 0, 1, 1);
  return context.canvas;
}
