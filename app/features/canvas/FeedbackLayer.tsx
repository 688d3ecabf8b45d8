import { LogOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { boxStyle } from '../../ui/box-style';
import { useInteraction } from './canvas-state';

export function FeedbackLayer(): ReactElement {
  const {
    wire,
    exit,
    target,
    ghost,
    guides = [],
  } = useInteraction((interaction) => interaction.feedback);
  return (
    <>
      {target && <div className="canvas-box canvas-target" style={boxStyle(target)} />}
      {ghost && <div className="canvas-box canvas-ghost" style={boxStyle(ghost)} />}
      {guides.map((guide, index) => (
        <div key={index} className="canvas-box canvas-guide" style={boxStyle(guide)} />
      ))}
      {exit && (
        <div className="exit-target" data-exit-target style={{ left: exit.x, top: exit.y }}>
          <LogOut size={14} aria-hidden />
          Exit
        </div>
      )}
      {wire && (
        <svg className="canvas-box canvas-wire" width={1} height={1} aria-hidden>
          <line
            x1={wire.from.x}
            y1={wire.from.y}
            x2={wire.to.x}
            y2={wire.to.y}
            markerEnd="url(#arrowhead-accent)"
          />
        </svg>
      )}
    </>
  );
}
