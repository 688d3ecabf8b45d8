import type { EdgeProps } from '@xyflow/react';
import { memo } from 'react';
import type { ReactElement } from 'react';
import { segueKind } from '../../../../src/storyboard';
import { strongest } from '../../../state/marks';
import { useMarksOn } from '../../../state/scene-marks';
import type { SegueEdge } from '../flow-elements';
import { useSegue } from './use-segue';
import './segues.css';

export const SegueArrow = memo(
  function SegueArrow({ id, data }: EdgeProps<SegueEdge>): ReactElement {
    const { segue, isSelected } = useSegue(id);
    const tone = strongest(useMarksOn(id))?.tone;
    return (
      <path
        className="segue-arrow"
        d={data!.route.path}
        data-arrow={id}
        data-role={segueKind(segue?.attributes.kind ?? '').role}
        data-selected={isSelected || undefined}
        data-tone={tone === 'info' || tone === 'comment' ? undefined : tone}
      />
    );
  },
  (before, after) => before.data === after.data,
);

/** Arrowheads are sized by the line's width, so they too keep their size on screen. */
export function Arrowheads(): ReactElement {
  return (
    <svg className="canvas-box" width={0} height={0} aria-hidden>
      {['line', 'accent', 'danger', 'warning', 'success'].map((color) => (
        <marker
          key={color}
          id={`arrowhead-${color}`}
          viewBox="0 0 10 10"
          refX={9}
          refY={5}
          markerWidth={5.5}
          markerHeight={5.5}
          orient="auto"
        >
          <path
            d="M1 1 9 5 1 9z"
            fill={`var(--${color})`}
            stroke={`var(--${color})`}
            strokeWidth={1.5}
            strokeLinejoin="round"
          />
        </marker>
      ))}
    </svg>
  );
}
