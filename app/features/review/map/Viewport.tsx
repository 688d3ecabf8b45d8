import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { Maximize, Minus, Plus } from 'lucide-react';
import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { centerOf, encloses } from '../../../../src/layout';
import type { Rect, Size } from '../../../../src/storyboard';
import { IconButton } from '../../../ui/controls/Button';
import { useSize } from '../../../ui/use-size';

interface ViewportProps {
  readonly bounds: Rect;
  readonly children: (seen: Rect, zoom: number) => ReactNode;
}

const MIN_ZOOM = 0.005;
const MAX_ZOOM = 2;
const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
const DRAG_THRESHOLD = 6;
/** Room for the names and for the controls above and below, in pixels. */
const MARGIN = { side: 20, end: 80 };

/** Pans and zooms its children. Until the user moves it, it shows all of `bounds`. */
export function Viewport({ bounds, children }: ViewportProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const whole = useMemo(() => fitting(bounds, size), [bounds, size]);
  const [chosen, setChosen] = useState<ZoomTransform>();
  const [behavior] = useState(() =>
    zoom<HTMLDivElement, unknown>().scaleExtent([MIN_ZOOM, MAX_ZOOM]).clickDistance(DRAG_THRESHOLD),
  );

  useLayoutEffect(() => {
    const view = select(element.current!);
    // As on the editor's canvas, the wheel pans. A trackpad's pinch is a wheel with Control held.
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { k } = zoomTransform(element.current!);
      const factor = 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100);
      if (event.ctrlKey || event.metaKey) behavior.scaleBy(view, factor, pointer(event));
      else behavior.translateBy(view, -event.deltaX / k, -event.deltaY / k);
    };
    view.call(behavior).on('dblclick.zoom', null).on('wheel.zoom', onWheel, { passive: false });
  }, [behavior]);

  useLayoutEffect(() => {
    behavior.on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) =>
      setChosen(transform === whole ? undefined : transform),
    );
    if (!chosen) behavior.transform(select(element.current!), whole);
  }, [behavior, chosen, whole]);

  const { x, y, k } = chosen ?? whole;
  const seen = { x: -x / k, y: -y / k, width: size.width / k, height: size.height / k };
  const zoomBy = (factor: number): void => behavior.scaleBy(select(element.current!), factor);
  const pan = (dx: number, dy: number): void =>
    behavior.translateBy(select(element.current!), dx / k, dy / k);
  const onKeyDown = ({ key, metaKey, ctrlKey }: KeyboardEvent): void => {
    if (metaKey || ctrlKey) return;
    if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
    else if (key === '-') zoomBy(1 / ZOOM_STEP);
    else if (key === 'ArrowLeft' || key === 'ArrowRight')
      pan(key === 'ArrowLeft' ? PAN_STEP : -PAN_STEP, 0);
    else if (key === 'ArrowUp' || key === 'ArrowDown')
      pan(0, key === 'ArrowUp' ? PAN_STEP : -PAN_STEP);
  };
  const followFocus = ({ target, currentTarget }: FocusEvent): void => {
    if (target === currentTarget || !target.matches(':focus-visible')) return;
    const [inner, outer] = [target.getBoundingClientRect(), currentTarget.getBoundingClientRect()];
    if (encloses(outer, inner)) return;
    const [from, to] = [centerOf(inner), centerOf(outer)];
    pan(to.x - from.x, to.y - from.y);
  };
  return (
    <>
      <div
        ref={element}
        className="map-viewport"
        role="group"
        aria-label="Map of the flow"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={followFocus}
      >
        <div
          className="map-plane"
          style={
            {
              transform: `translate(${x}px, ${y}px) scale(${k})`,
              '--zoom': k,
            } as CSSProperties
          }
        >
          {size.width > 0 && children(seen, k)}
        </div>
      </div>
      <div className="map-zoom floating">
        <IconButton icon={Minus} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton icon={Plus} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon={Maximize} label="Show all" onClick={() => setChosen(undefined)} />
      </div>
    </>
  );
}

function fitting(bounds: Rect, { width, height }: Size): ZoomTransform {
  const scale = Math.min(
    1,
    (width - 2 * MARGIN.side) / bounds.width,
    (height - 2 * MARGIN.end) / bounds.height,
  );
  const { x, y } = centerOf(bounds);
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(Math.max(MIN_ZOOM, scale || 1))
    .translate(-x, -y);
}
