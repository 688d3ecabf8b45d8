import { Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../ui/Button';
import { startPlaying, stopPlaying, useIsPlaying } from './playing';

export function PlayButton(): ReactElement {
  const isPlaying = useIsPlaying();
  return (
    <Button
      variant="primary"
      icon={isPlaying ? Square : Play}
      onClick={() => (isPlaying ? stopPlaying() : startPlaying())}
    >
      {isPlaying ? 'Stop' : 'Play'}
    </Button>
  );
}
