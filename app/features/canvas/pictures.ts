import { drawScene } from '../../../src/draw/draw-scene';
import { isStoryboardReference, sceneById } from '../../../src/storyboard/scene';
import { bitmapOf } from '../../device/scene/bitmaps';
import { currentDrawOptions } from '../../device/scene/draw-options';
import { currentStoryboard } from '../../state/document';
import { isPauseDue, pauseIfDue } from '../../ui/pause';
import { currentZoom } from './camera';
import { useDetail } from './canvas-state';
import { scenesByNearness } from './nearness';

/** Pictures are made for all that is in view, and for this many more around it. */
const PICTURES_AHEAD = 50;
/** Each delivery repaints the whole canvas, so a large one takes its pictures in batches. */
const BATCHES = 20;

/** Gives each scene its picture, nearest first. */
export async function paintPictures(signal: AbortSignal): Promise<void> {
  const storyboard = currentStoryboard()!;
  const options = currentDrawOptions();
  const { inView, beyond } = scenesByNearness();
  const pixels = currentZoom() * devicePixelRatio;
  const scale = [0.1, 0.25].find((step) => pixels < step) ?? 0.5;
  const made = new Map<string, string>();
  const deliver = (): void => {
    if (made.size === 0) return;
    useDetail.setState(({ pictures }) => ({ pictures: new Map([...pictures, ...made]) }));
    made.clear();
  };

  for (const id of [...inView, ...beyond.slice(0, PICTURES_AHEAD)]) {
    const scene = sceneById(storyboard, id);
    if (!scene || isStoryboardReference(scene.controller)) continue;
    if (isPauseDue() && made.size >= inView.length / BATCHES) deliver();
    await pauseIfDue();
    if (signal.aborted) return;
    try {
      const url = await bitmapOf(drawScene(storyboard, scene, options), scale);
      if (useDetail.getState().pictures.get(id) !== url) made.set(id, url);
    } catch (error) {
      // One scene that cannot be drawn must not stop the others.
      reportError(error);
    }
    if (signal.aborted) return;
  }
  deliver();
}
