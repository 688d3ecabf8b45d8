import { drawScene } from '../../draw/draw-scene';
import type { BoxNode, Drawing } from '../../draw/drawing';
import { box } from '../../draw/shapes';
import { symbol } from '../../draw/style/pictures';
import { note } from '../../draw/text/labels';
import { sceneSize } from '../../layout/layout-scene';
import { rect, rectOfSize } from '../../layout/rects';
import { systemFont } from '../../layout/text/font';
import { sceneName } from '../../storyboard/names';
import { isStoryboardReference, type Scene } from '../../storyboard/scene';
import type { Point, Rect } from '../../storyboard/values';
import { referencedFile, referencedScene, type Source } from '../source';
import { paletteFor, type Palette } from './palette';

const EDGE_WIDTH = 1.5;

/** A scene as the app shows it, or a card for a storyboard reference. */
export function scenePicture(source: Source, scene: Scene): Drawing {
  if (!isStoryboardReference(scene.controller))
    return drawScene(source.storyboard, scene, source.options);
  const palette = paletteFor(source.options);
  const { width, height } = sceneSize(source.storyboard, scene);
  const name = sceneName(referencedScene(source, scene) ?? scene);
  const row = (y: number): Rect => rect(40, height / 2 + y, width - 48, 20);
  const card = box(rect(0, 0, width, height), { fill: palette.raised }, [
    symbol('arrow.up.right.square', rect(12, 0, 20, height), palette.muted),
    note(name, row(-20), systemFont(15, 600), palette.text, 'left'),
    note(referencedFile(source, scene), row(0), systemFont(12), palette.muted, 'left'),
  ]);
  return { width, height, cornerRadius: 16, children: [card] };
}

/** A picture with a thin edge around it, which a white screen needs on pale paper. */
export function framed(picture: Drawing, { x, y }: Point, palette: Palette): BoxNode {
  const { width, height, cornerRadius } = picture;
  const edge = rect(-EDGE_WIDTH, -EDGE_WIDTH, width + 2 * EDGE_WIDTH, height + 2 * EDGE_WIDTH);
  return box({ x, y, width, height }, {}, [
    box(edge, { fill: palette.edge, radius: cornerRadius && cornerRadius + EDGE_WIDTH }),
    box(rectOfSize(picture), { radius: cornerRadius, clips: true }, picture.children),
  ]);
}
