import type { ReactNode } from 'react';
import { isHotspot } from '../../../src/edit';
import { isYes, keyed, rectValue, type Scene } from '../../../src/storyboard';
import { listOf } from '../../../src/xml';
import './Hotspots.css';

/** Outlines a screenshot's hotspots, which draw nothing themselves. They scale with their scene. */
export function Hotspots({ scene }: { readonly scene: Scene }): ReactNode {
  const view = keyed(scene.controller, 'view');
  const whole = rectValue(view, 'frame');
  if (!whole) return null;
  return listOf(view, 'subviews')
    .filter((subview) => isHotspot(subview) && isYes(subview.attributes.fixedFrame))
    .flatMap((hotspot) => rectValue(hotspot, 'frame') ?? [])
    .map(({ x, y, width, height }, index) => (
      <div
        key={index}
        className="hotspot-outline"
        style={{
          left: percent(x, whole.width),
          top: percent(y, whole.height),
          width: percent(width, whole.width),
          height: percent(height, whole.height),
        }}
      />
    ));
}

function percent(part: number, whole: number): string {
  return `${(100 * part) / whole}%`;
}
