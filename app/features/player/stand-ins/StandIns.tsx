import type { ReactElement } from 'react';
import { currentMoment } from '../../../../src/play/session';
import { reachableControllers } from '../../../../src/play/steps/on-screen';
import type { Player } from '../../../device/player';
import { ControllerSettings } from './ControllerSettings';
import { ControlLinks } from './ControlLinks';
import { SampleRows } from './SampleRows';
import { SegueSettings } from './SegueSettings';
import './StandIns.css';

/** Where the user says what the code of the scenes on screen would do. It goes in the notes file. */
export function StandIns({ player }: { readonly player: Player }): ReactElement {
  const { setup } = player.session;
  const controllers = reachableControllers(currentMoment(player.session).state).toReversed();
  return (
    <div className="stand-ins">
      <p className="muted">
        Say what the app's code would do on this screen. It is kept in the notes file.
      </p>
      {controllers.map((controller) => {
        const { scene } = controller;
        const props = scene && { setup, controller, scene };
        return (
          props && (
            <section key={controller.key} aria-label={controller.name}>
              <h3 className="truncate">{controller.name}</h3>
              <ControlLinks {...props} />
              <SampleRows {...props} />
              <SegueSettings {...props} />
              <ControllerSettings {...props} />
            </section>
          )
        );
      })}
    </div>
  );
}
