import { RotateCcw, StepBack, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/controls/Button';
import type { Player } from '../player';

/** The buttons that step through the run and restart it. */
export function RunControls({ player }: { readonly player: Player }): ReactElement {
  const { at, moments, setup } = player.session;
  return (
    <>
      <IconButton
        icon={StepBack}
        label="Step back"
        disabled={at === 0}
        onClick={() => player.goTo(at - 1)}
      />
      <IconButton
        icon={StepForward}
        label="Step forward"
        disabled={at === moments.length - 1}
        onClick={() => player.goTo(at + 1)}
      />
      <IconButton icon={RotateCcw} label="Restart" onClick={() => player.restart(setup.start)} />
    </>
  );
}
