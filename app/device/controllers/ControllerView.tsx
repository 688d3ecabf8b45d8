import type { ReactElement } from 'react';
import { isContextStyle } from '../../../src/play';
import type { ViewProps } from '../stage';
import { ModalLayers } from './ModalLayers';
import { PagesView } from './PagesView';
import { SceneView } from './SceneView';
import { SplitView } from './SplitView';
import { StackView } from './StackView';
import { TabsView } from './TabsView';

/** A live controller in its room, with any modal that covers it and no more. */
export function ControllerView(props: ViewProps): ReactElement {
  const { stage, controller, room } = props;
  const { presented } = controller;
  const modals = presented && isContextStyle(presented.presentation?.style) ? [presented] : [];
  return (
    <div className="play-fill">
      <div className="play-fill" inert={presented !== undefined}>
        <Arrangement {...props} />
      </div>
      <ModalLayers stage={stage} modals={modals} room={room} />
    </div>
  );
}

function Arrangement(props: ViewProps): ReactElement {
  const { kind, children } = props.controller;
  if (children.length === 0) return <SceneView {...props} />;
  if (kind === 'navigation') return <StackView {...props} />;
  if (kind === 'tabs') return <TabsView {...props} />;
  if (kind === 'split') return <SplitView {...props} />;
  return kind === 'pages' ? <PagesView {...props} /> : <SceneView {...props} />;
}
