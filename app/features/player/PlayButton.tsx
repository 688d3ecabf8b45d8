import { Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/controls/Button';
import { startPlaying, stopPlaying, useIsPlaying } from './playing';

/** As in Xcode, Play stays during a run, and starts a new one. */
export function PlayButton(): ReactElement {
  const isPlaying = useIsPlaying();
  return (
    <>
      {isPlaying && (
        <Button icon={Square} onClick={stopPlaying}>
          Stop
        </Button>
      )}
      <Button variant="primary" icon={Play} onClick={() => startPlaying()}>
        Play
      </Button>
    </>
  );
}
