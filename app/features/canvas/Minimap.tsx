import { useDeferredValue, useLayoutEffect, useMemo, useRef } from 'react';
import type { PointerEvent as ReactPointerEvent, ReactElement } from 'react';
import { centerOf, encloses, rectAround } from '../../../src/layout';
import { trackDrag } from '../../ui/track-drag';
import { centerOn, useCamera, visibleRect } from './camera';
import { useGraph } from './canvas-state';

const SIZE = { width: 140, height: 92 };
const PADDING = 1.15;

/** One path for all scenes and a box for the view, which alone moves while the camera does. */
export function Minimap(): ReactElement {
  const { places, bounds } = useDeferredValue(useGraph(({ graph }) => graph.drag?.before ?? graph));
  const map = useRef<HTMLDivElement>(null);
  const viewBox = useRef<HTMLDivElement>(null);
  const scale = Math.min(SIZE.width / bounds.width, SIZE.height / bounds.height) / PADDING;
  const area = useMemo(
    () => rectAround(centerOf(bounds), { width: SIZE.width / scale, height: SIZE.height / scale }),
    [bounds, scale],
  );
  const path = useMemo(
    () =>
      [...places.values()]
        .map(({ x, y, width, height }) => `M${x | 0} ${y | 0}h${width}v${height}h${-width}z`)
        .join(''),
    [places],
  );

  useLayoutEffect(() => {
    const show = (): void => {
      const view = visibleRect();
      map.current!.toggleAttribute('data-needless', encloses(view, bounds));
      Object.assign(viewBox.current!.style, {
        transform: `translate(${(view.x - area.x) * scale}px, ${(view.y - area.y) * scale}px)`,
        width: `${view.width * scale}px`,
        height: `${view.height * scale}px`,
      });
    };
    show();
    return useCamera.subscribe(show);
  }, [area, bounds, scale]);

  const steer = (start: ReactPointerEvent): void => {
    const { left, top } = start.currentTarget.getBoundingClientRect();
    const move = ({ clientX, clientY }: { clientX: number; clientY: number }): void =>
      centerOn({ x: area.x + (clientX - left) / scale, y: area.y + (clientY - top) / scale });
    move(start);
    trackDrag(start, { move });
  };

  return (
    <div
      ref={map}
      className="minimap floating"
      style={SIZE}
      role="img"
      aria-label="Minimap"
      onPointerDown={steer}
    >
      <svg {...SIZE} viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}>
        <path d={path} />
      </svg>
      <div ref={viewBox} className="minimap-view" />
    </div>
  );
}
