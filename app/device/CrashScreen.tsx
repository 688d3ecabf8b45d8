import { OctagonX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Crash } from '../../src/play/trace';
import { Button } from '../ui/Button';
import type { Player } from './player';

export type ShowObject = (id: string, file: string | undefined) => void;

interface CrashScreenProps {
  readonly crash: Crash;
  readonly player: Player;
  readonly onShowObject: ShowObject | undefined;
}

export function CrashScreen({ crash, player, onShowObject }: CrashScreenProps): ReactElement {
  const { at } = player.session;
  const { message, objectId, file } = crash;
  return (
    <div className="play-crash">
      <div className="floating stack" role="alert">
        <OctagonX size={26} aria-hidden />
        <h3>{at > 0 ? 'The app would crash here' : 'The app would crash at launch'}</h3>
        <p>{message}</p>
        {at > 0 && (
          <Button variant="primary" onClick={() => player.goTo(at - 1)}>
            Back out and go on
          </Button>
        )}
        {onShowObject && objectId !== undefined && (
          <Button onClick={() => onShowObject(objectId, file)}>Show the cause</Button>
        )}
      </div>
    </div>
  );
}
