import { Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, FocusEvent, KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Rect } from '../../../../src/storyboard';
import { IconButton } from '../../../ui/controls/Button';
import { useSize } from '../../../ui/use-size';
import { fitting, moved, seenBy, zoomed } from './camera';
import type { Camera } from './camera';
import { listenForGestures } from './gestures';

interface ViewportProps {
  readonly bounds: Rect;
  readonly children: (seen: Rect, zoom: number) => ReactNode;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;

/** A window on a plane that pans and zooms. Until it is moved, it shows all of `bounds`. */
export function Viewport({ bounds, children }: ViewportProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const whole = useMemo(() => fitting(bounds, size), [bounds, size]);
  const [chosen, setChosen] = useState<Camera>();
  const camera = chosen ?? whole;

  useEffect(() => {
    const leaving = new AbortController();
    listenForGestures(
      element.current!,
      (change) => setChosen((last) => change(last ?? whole)),
      leaving.signal,
    );
    return () => leaving.abort();
  }, [whole]);

  const zoomBy = (factor: number): void =>
    setChosen(zoomed(camera, factor, { x: size.width / 2, y: size.height / 2 }));
  const pan = (x: number, y: number): void => setChosen(moved(camera, x, y));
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
    if (
      inner.left >= outer.left &&
      inner.right <= outer.right &&
      inner.top >= outer.top &&
      inner.bottom <= outer.bottom
    )
      return;
    pan(
      (outer.left + outer.right - inner.left - inner.right) / 2,
      (outer.top + outer.bottom - inner.top - inner.bottom) / 2,
    );
  };
  const { x, y, zoom } = camera;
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
              transform: `translate(${x}px, ${y}px) scale(${zoom})`,
              '--zoom': zoom,
            } as CSSProperties
          }
        >
          {size.width > 0 && children(seenBy(camera, size), zoom)}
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
