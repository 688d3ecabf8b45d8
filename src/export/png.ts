import type { Drawing } from '../draw/drawing';
import type { Graphics } from '../draw/output/graphics';
import { rasterize } from '../draw/output/rasterize';
import type { Size } from '../storyboard/values';

const DEFAULT_SCALE = 2;
/** Desktop browsers and image viewers all take this, and it needs under 200 MB. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 48_000_000;

/** The scale that is wanted, or the largest at which the picture stays within the limits. */
export function pngScale({ width, height }: Size, wanted = DEFAULT_SCALE): number {
  return Math.min(
    wanted,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
}

export async function toPng(
  drawing: Drawing,
  graphics: Graphics,
  wantedScale?: number,
): Promise<{ content: Uint8Array; notice: string | undefined }> {
  const scale = pngScale(drawing, wantedScale);
  const context = await rasterize(drawing, scale, graphics);
  const { width, height } = context.canvas;
  const notice = `The picture was scaled down to ${width} × ${height} pixels. SVG and PDF keep every detail.`;
  return {
    content: await graphics.encode(context, 'image/png'),
    notice: scale < (wantedScale ?? 1) ? notice : undefined,
  };
}
