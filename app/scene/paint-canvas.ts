import type {
  BoxNode,
  Drawing,
  DrawingNode,
  ImageNode,
  PathNode,
  TextRun,
} from '../../src/draw/drawing';
import { outlinePath } from '../../src/draw/shapes';
import { cssFontFamily } from '../../src/layout/text/font';
import type { Font } from '../../src/layout/text/font';

type Context = CanvasRenderingContext2D;
/** Decoded images by URL. One that is missing is left out. */
export type Images = ReadonlyMap<string, HTMLImageElement | undefined>;

export function cssFont(font: Font): string {
  return `${font.italic ? 'italic ' : ''}${font.weight} ${font.size}px ${cssFontFamily(font)}`;
}

/** A canvas that lives in memory: reading one back from the graphics card is the slow part. */
function createContext(width: number, height: number): Context {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(width));
  canvas.height = Math.max(1, Math.round(height));
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

export function paintCanvas(drawing: Drawing, scale: number, images: Images): HTMLCanvasElement {
  const context = createContext(drawing.width * scale, drawing.height * scale);
  context.scale(context.canvas.width / drawing.width, context.canvas.height / drawing.height);
  context.lineCap = context.lineJoin = 'round';
  context.textRendering = 'geometricPrecision';
  context.clip(new Path2D(outlinePath(drawing, { radius: drawing.cornerRadius })));
  for (const node of drawing.children) paintNode(context, node, images);
  return context.canvas;
}

function paintNode(context: Context, node: DrawingNode, images: Images): void {
  context.save();
  if (node.kind === 'box') paintBox(context, node, images);
  else if (node.kind === 'image') paintImage(context, node, images);
  else if (node.kind === 'path') paintPath(context, node);
  else for (const run of node.runs) paintRun(context, run);
  context.restore();
}

function paintBox(context: Context, node: BoxNode, images: Images): void {
  const { frame, fill, border, shadow } = node;
  if (node.hidden) return;
  context.translate(frame.x, frame.y);
  context.globalAlpha *= node.opacity ?? 1;
  if (fill) {
    if (shadow) {
      // Shadows ignore the transform.
      const scale = context.getTransform().a;
      context.shadowColor = shadow.color;
      context.shadowBlur = shadow.blur * scale;
      context.shadowOffsetX = shadow.x * scale;
      context.shadowOffsetY = shadow.y * scale;
    }
    context.fillStyle = fill;
    context.fill(new Path2D(outlinePath(frame, node)));
    context.shadowColor = 'transparent';
  }
  if (node.clips) context.clip(new Path2D(outlinePath(frame, node)));
  for (const child of node.children) paintNode(context, child, images);
  if (border) {
    context.strokeStyle = border.color;
    context.lineWidth = border.width;
    context.lineJoin = 'miter';
    context.stroke(new Path2D(outlinePath(frame, node, border.width / 2)));
  }
}

function paintRun(context: Context, { text, x, y, width, font, color, decoration }: TextRun): void {
  context.font = cssFont(font);
  context.fillStyle = color;
  if (decoration) {
    const offset = font.size * (decoration === 'underline' ? 0.1 : -0.3);
    context.fillRect(x, y + offset, width, font.size / 14);
  }
  context.save();
  context.translate(x, y);
  context.scale(width / (context.measureText(text).width || 1), 1);
  context.fillText(text, 0, 0);
  context.restore();
}

function paintPath(context: Context, { path, x, y, scale, fill, stroke }: PathNode): void {
  const shape = new Path2D(path);
  context.transform(scale, 0, 0, scale, x, y);
  if (fill) {
    context.fillStyle = fill;
    context.fill(shape, 'evenodd');
  }
  if (stroke) {
    context.strokeStyle = stroke.color;
    context.lineWidth = stroke.width;
    context.stroke(shape);
  }
}

const LARGEST_TINTED_SIDE = 2048;

function paintImage(context: Context, { frame, url, tint }: ImageNode, images: Images): void {
  const image = images.get(url);
  if (!image) return;
  let source: CanvasImageSource = image;
  if (tint) {
    const pixels = (points: number): number =>
      Math.min(LARGEST_TINTED_SIDE, points * context.getTransform().a);
    const stencil = createContext(pixels(frame.width), pixels(frame.height));
    const { width, height } = stencil.canvas;
    stencil.drawImage(image, 0, 0, width, height);
    stencil.globalCompositeOperation = 'source-in';
    stencil.fillStyle = tint;
    stencil.fillRect(0, 0, width, height);
    source = stencil.canvas;
  }
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, frame.x, frame.y, frame.width, frame.height);
}
