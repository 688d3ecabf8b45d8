import { drawScene } from '../../src/draw/draw-scene';
import { overlaps } from '../../src/layout/rect-index';
import { centerOf } from '../../src/layout/scene-places';
import { isStoryboardReference, sceneById } from '../../src/storyboard/scene';
import type { Rect } from '../../src/storyboard/values';
import { bitmapOf } from '../scene/bitmaps';
import { currentDrawOptions, useViewing } from '../scene/draw-options';
import { currentDocument, currentStoryboard, useDocumentStore } from '../state/document';
import { currentZoom, useCamera, visibleRect } from './camera';
import { currentGraph, useDetail, useGraph } from './canvas-state';
import { EMPTY_GRAPH, graphOf } from './graph';
import { chooseLabels } from './label-detail';

// Close up, a few scenes are real DOM. All others are a cheap shell with a cached picture.
const CLOSE_UP_ZOOM = 0.2;
const MAX_CLOSE_UP = 14;
/** Pictures are made for all that is in view, and for this many more around it. */
const PICTURES_AHEAD = 50;
/** Detail waits for the camera and the edits to rest this long, so that it never slows them. */
const REST_MS = 90;
const SLICE_MS = 12;

/**
 * Keeps the graph in step with the document at once, and the detail soon after.
 * `place` puts the camera once there is a graph. Returns how to stop.
 */
export function followDocument(place: () => void): () => void {
  const { serial, path } = currentDocument()!;
  let work = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const rest = (): void => {
    work.abort();
    clearTimeout(timer);
    timer = setTimeout(() => {
      work = new AbortController();
      updateDetail();
      void paintPictures(work.signal);
    }, REST_MS);
  };
  const update = (): void => {
    const previous = currentGraph();
    const graph = graphOf(currentStoryboard()!, currentDrawOptions(), previous);
    if (graph !== previous) useGraph.setState({ graph });
    if (graph.places.size !== previous.places.size && previous !== EMPTY_GRAPH) updateDetail();
    rest();
  };

  useGraph.setState({ graph: EMPTY_GRAPH });
  useDetail.setState(useDetail.getInitialState());
  update();
  place();
  updateDetail();

  const stops = [
    useDocumentStore.subscribe(({ document }, { document: before }) => {
      const isShown = document?.serial === serial && document.path === path;
      if (isShown && document.project !== before?.project) update();
    }),
    useViewing.subscribe(() => currentDocument()?.serial === serial && update()),
    useCamera.subscribe(rest),
  ];
  return () => {
    for (const stop of stops) stop();
    work.abort();
    clearTimeout(timer);
  };
}

function updateDetail(): void {
  const storyboard = currentStoryboard();
  if (!storyboard) return;
  const zoom = currentZoom();
  const closeUp = zoom < CLOSE_UP_ZOOM ? [] : scenesByNearness().inView.slice(0, MAX_CLOSE_UP);
  useDetail.setState({
    closeUp: new Set(closeUp),
    labels: chooseLabels(storyboard, currentGraph(), zoom),
  });
}

async function paintPictures(signal: AbortSignal): Promise<void> {
  const storyboard = currentStoryboard();
  const options = currentDrawOptions();
  const { inView, beyond } = scenesByNearness();
  const pixels = currentZoom() * devicePixelRatio;
  const scale = pixels < 0.1 ? 0.1 : pixels < 0.25 ? 0.25 : 0.5;
  const made = new Map<string, string>();
  const deliver = (): void => {
    if (made.size > 0)
      useDetail.setState(({ pictures }) => ({ pictures: new Map([...pictures, ...made]) }));
    made.clear();
  };

  let sliceEnd = performance.now() + SLICE_MS;
  for (const id of [...inView, ...beyond.slice(0, PICTURES_AHEAD)]) {
    const scene = storyboard && sceneById(storyboard, id);
    if (!scene || isStoryboardReference(scene.controller)) continue;
    try {
      const url = await bitmapOf(drawScene(storyboard, scene, options), scale);
      if (useDetail.getState().pictures.get(id) !== url) made.set(id, url);
    } catch (error) {
      // One scene that cannot be drawn must not stop the others.
      reportError(error);
    }
    if (performance.now() > sliceEnd && !signal.aborted) {
      // Each delivery repaints the whole canvas, so a large one takes its pictures in batches.
      if (made.size >= inView.length / 20) deliver();
      await new Promise((resume) => setTimeout(resume));
      sliceEnd = performance.now() + SLICE_MS;
    }
    if (signal.aborted) return;
  }
  deliver();
}

function scenesByNearness(): { inView: string[]; beyond: string[] } {
  const view = visibleRect();
  const middle = centerOf(view);
  const distance = (place: Rect): number => {
    const { x, y } = centerOf(place);
    return Math.hypot(x - middle.x, y - middle.y);
  };
  const sorted = [...currentGraph().places]
    .map(([id, place]) => ({ id, isInView: overlaps(place, view), distance: distance(place) }))
    .toSorted((a, b) => a.distance - b.distance);
  const ids = (isInView: boolean): string[] =>
    sorted.filter((scene) => scene.isInView === isInView).map(({ id }) => id);
  return { inView: ids(true), beyond: ids(false) };
}
