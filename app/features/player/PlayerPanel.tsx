import { PanelRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { startingScenes } from '../../../src/play/queries/ways-on';
import { storyboardAt } from '../../../src/play/setup';
import { sceneName } from '../../../src/storyboard/names';
import { RunControls } from '../../device/aids/RunControls';
import { Device } from '../../device/Device';
import { useEditorPlayer } from '../../device/player';
import type { Player } from '../../device/player';
import { useViewing } from '../../device/scene/draw-options';
import { jumpTo, useSelection } from '../../state/selection';
import { IconButton } from '../../ui/Button';
import { Select } from '../../ui/fields';
import { Notice } from './Notice';
import { usePlayRequest } from './playing';
import type { PlayRequest } from './playing';
import { Side } from './Side';
import { useCanvasFollows } from './use-canvas-follows';
import { useRun } from './use-run';
import './PlayerPanel.css';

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
  const [view, setView] = useState('ways');
  const [showsSide, setShowsSide] = useState(true);
  useCanvasFollows(player.session);

  // Selecting something during a run brings up its attributes, until nothing is selected.
  const selection = useSelection().join(' ');
  const [lastSelection, setLastSelection] = useState(selection);
  if (selection !== lastSelection) {
    setLastSelection(selection);
    if (selection !== '') setView('edit');
    else if (view === 'edit') setView('ways');
  }

  const showCause = (id: string, file: string | undefined): void => {
    jumpTo(id, file);
    setView('edit');
    setShowsSide(true);
  };
  const { width, height, device } = player.session.setup.screen;
  const isWide = width > 0.6 * height && device.family !== 'watch';
  return (
    <>
      <h2 className="visually-hidden">Player</h2>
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
      <div className="player" data-wide={isWide || undefined}>
        <div className="player-stage">
          <Device player={player} look={look} onShowObject={showCause} />
          <Notice player={player} />
        </div>
        {showsSide && <Side player={player} view={view} onChange={setView} />}
      </div>
    </>
  );
}

function StartChoice({ player }: { readonly player: Player }): ReactElement {
  const { project, file, start = '' } = player.session.setup;
  const scenes = startingScenes(storyboardAt(project, file));
  const choices = useMemo(
    () => [
      { value: '', label: 'From the initial controller' },
      ...scenes.map((scene) => ({
        value: scene.controller?.attributes.id ?? '',
        label: `From ${sceneName(scene)}`,
      })),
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
