import { currentZoom, useCamera } from './camera';
import { currentGraph } from './canvas-state';

/** Up to this many scenes, labels follow the zoom on every frame. */
const FEW_SCENES = 60;
const STEP = 1.5;
const REST_MS = 90;

/**
 * Keeps `--zoom` on the canvas, by which labels and lines hold their size on screen. Setting it
 * restyles every scene, so a large canvas takes it in steps while the zoom is changing.
 */
export function followZoom(canvas: HTMLElement): () => void {
  let applied = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const apply = (): void => {
    applied = currentZoom();
    canvas.style.setProperty('--zoom', String(applied));
  };
  apply();
  const stop = useCamera.subscribe(({ viewport: { zoom } }) => {
    clearTimeout(timer);
    if (zoom === applied) return;
    const isFarOff = Math.max(zoom / applied, applied / zoom) > STEP;
    if (isFarOff || currentGraph().places.size <= FEW_SCENES) apply();
    else timer = setTimeout(apply, REST_MS);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
