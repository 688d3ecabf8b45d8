import { drawScene } from '../../../src/draw';
import { centerOf, overlaps } from '../../../src/layout';
import { isStoryboardReference, sceneById, type Rect } from '../../../src/storyboard';
import { bitmapOf } from '../../device/scene/bitmaps';
import { currentDrawOptions, useViewing } from '../../device/scene/draw-options';
import { changesGraph, EMPTY_GRAPH, graphOf } from '../../device/scene/graph';
import { currentDocument, currentStoryboard, useDocumentStore } from '../../state/document';
import { selectedObjects } from '../../state/selection';
import { isPauseDue, pauseIfDue } from '../../ui/pause';
import { currentZoom, useCamera, visibleRect } from './camera';
import { currentGraph, useDetail, useGraph } from './canvas-state';
import { chooseLabels } from './label-detail';
import { chooseMounted, mountedPart } from './mounted';

// Close up, a few scenes are real DOM. All others are a cheap shell with a cached picture.
const CLOSE_UP_ZOOM = 0.2;
const MAX_CLOSE_UP = 14;
/** Detail is updated after this long without a camera move or an edit, so it slows neither. */
const REST_MS = 90;

/** Pictures are made for all that is in view, and for this many more around it. */
const PICTURES_AHEAD = 50;
/** Showing new pictures repaints the whole canvas, so they are shown in about this many batches. */
const BATCHES = 20;

/**
 * Keeps the graph in step with the document at once, and the detail soon after.
 * `place` puts the camera once there is a graph. Returns how to stop.
 */
export function followDocument(place: () => void): () => void {
  const { serial, path } = currentDocument()!;
  const isShown = (): boolean =>
    currentDocument()?.serial === serial && currentDocument()!.path === path;
  let work = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isGraphUnchecked = false;

  const updateGraph = (): void => {
    const previous = currentGraph();
    const graph = graphOf(currentStoryboard()!, currentDrawOptions(), previous);
    isGraphUnchecked = false;
    if (graph !== previous) useGraph.setState({ graph });
    if (graph.places.size !== previous.places.size && previous !== EMPTY_GRAPH) updateDetail();
  };
  const rest = (): void => {
    work.abort();
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!isShown()) return;
      if (isGraphUnchecked && !currentDocument()!.isInGesture) updateGraph();
      updateDetail();
      work = new AbortController();
      void paintPictures(work.signal);
    }, REST_MS);
  };

  useGraph.setState({ graph: EMPTY_GRAPH });
  useDetail.setState(useDetail.getInitialState(), true);
  updateGraph();
  place();
  updateDetail();
  rest();

  const stops = [
    useDocumentStore.subscribe(({ document }, { document: before }) => {
      if (!isShown() || !document || !before) return;
      const [old, storyboard] = [before, document].map(({ project }) =>
        project.storyboards.get(path),
      );
      isGraphUnchecked ||= storyboard !== old;
      if (storyboard !== old && (!old || changesGraph(old, storyboard!))) updateGraph();
      if (document.selection !== before.selection && !isSelectionMounted()) updateDetail();
      if (document.project !== before.project || before.isInGesture) rest();
    }),
    useViewing.subscribe(() => {
      if (isShown()) updateGraph();
      rest();
    }),
    useCamera.subscribe(rest),
  ];
  return () => {
    for (const stop of stops) stop();
    work.abort();
    clearTimeout(timer);
  };
}

function updateDetail(): void {
  const [graph, zoom] = [currentGraph(), currentZoom()];
  const { inView, beyond } = scenesByNearness();
  const mounted = sameOr(useDetail.getState().mounted, chooseMounted(graph, inView, beyond));
  useDetail.setState({
    mounted,
    closeUp: new Set(zoom < CLOSE_UP_ZOOM ? [] : inView.slice(0, MAX_CLOSE_UP)),
    labels: chooseLabels(currentStoryboard()!, mountedPart(graph, mounted), zoom),
  });
}

function isSelectionMounted(): boolean {
  const { mounted } = useDetail.getState();
  return !mounted || selectedObjects().every(({ scene }) => mounted.has(scene.id));
}

function sameOr<Ids extends ReadonlySet<string> | undefined>(old: Ids, next: Ids): Ids {
  return old?.size === next?.size && [...(next ?? [])].every((id) => old!.has(id)) ? old : next;
}

/** Gives each scene its picture, nearest first. */
async function paintPictures(signal: AbortSignal): Promise<void> {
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

/** Scene ids, starting from the middle of the view. */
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
