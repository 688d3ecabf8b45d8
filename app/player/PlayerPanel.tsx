import { PanelRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { storyboardAt } from '../../src/play/setup';
import { sceneName } from '../../src/storyboard/names';
import { isStoryboardReference, scenesOf } from '../../src/storyboard/scene';
import { useViewing } from '../scene/draw-options';
import { jumpTo } from '../state/selection';
import { IconButton } from '../ui/Button';
import { Segmented, Select } from '../ui/fields';
import { RunControls } from './aids/RunControls';
import { Unseen } from './aids/Unseen';
import { WaysOn } from './aids/WaysOn';
import { Device } from './device/Device';
import { Notice } from './Notice';
import type { Player } from './player';
import { stopPlaying, usePlayRequest } from './playing';
import type { PlayRequest } from './playing';
import { useEditorPlayer } from './session-store';
import { StandIns } from './stand-ins/StandIns';
import { useCanvasFollows } from './use-canvas-follows';
import { useRun } from './use-run';
import './PlayerPanel.css';

const SIDES = [
  { value: 'ways', label: 'Go to', View: WaysOn },
  { value: 'stand-ins', label: 'Stand-ins', View: StandIns },
  { value: 'unseen', label: 'Unseen', View: Unseen },
];

export default function PlayerPanel(): ReactElement | null {
  const request = usePlayRequest();
  return request ? <Run request={request} /> : null;
}

function Run({ request }: { readonly request: PlayRequest }): ReactElement | null {
  useRun(request);
  const player = useEditorPlayer();
  return player ? <PlayerView player={player} /> : null;
}

function PlayerView({ player }: { readonly player: Player }): ReactElement {
  const look = useViewing();
  const [side, setSide] = useState('ways');
  const [showsSide, setShowsSide] = useState(true);
  useCanvasFollows(player.session);
  const { width, height } = player.session.setup.screen;
  const { View } = SIDES.find(({ value }) => value === side)!;
  const showCause = (id: string, file: string | undefined): void => {
    stopPlaying();
    jumpTo(id, file);
  };
  return (
    <>
      <div className="panel-bar player-bar">
        <RunControls player={player} />
        <StartChoice player={player} />
        <IconButton
          icon={PanelRight}
          label="Lists beside the device"
          aria-pressed={showsSide}
          onClick={() => setShowsSide(!showsSide)}
        />
      </div>
      <div className="player" data-wide={width > 0.6 * height || undefined}>
        <div className="player-stage">
          <Device player={player} look={look} onShowObject={showCause} />
          <Notice player={player} />
        </div>
        {showsSide && (
          <div className="player-side">
            <Segmented label="Beside the device" value={side} choices={SIDES} onChange={setSide} />
            <div className="panel-body">
              <View player={player} />
            </div>
          </div>
        )}
      </div>
    </>
  );
}

function StartChoice({ player }: { readonly player: Player }): ReactElement {
  const { project, file, start = '' } = player.session.setup;
  const scenes = scenesOf(storyboardAt(project, file));
  const choices = useMemo(
    () => [
      { value: '', label: 'From the initial controller' },
      ...scenes.flatMap((scene) => {
        const value = scene.controller?.attributes.id;
        return value === undefined || isStoryboardReference(scene.controller)
          ? []
          : { value, label: `From ${sceneName(scene)}` };
      }),
    ],
    [scenes],
  );
  return (
    <Select
      aria-label="Start from"
      value={start}
      choices={choices}
      onChange={(id) => player.restart(id || undefined)}
    />
  );
}
