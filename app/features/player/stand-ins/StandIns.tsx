import type { ReactElement } from 'react';
import { currentMoment, noteOf, prototypeLists, reachableControllers } from '../../../../src/play';
import type { Player } from '../../../device/player';
import { TextInput } from '../../../ui/controls/TextInput';
import { ControllerSettings } from './ControllerSettings';
import { ControlLinks } from './ControlLinks';
import { SegueSettings } from './SegueSettings';
import { setNote, Setting, type StandInProps } from './Setting';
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

function SampleRows({ setup, controller: { file }, scene }: StandInProps): ReactElement {
  return (
    <>
      {prototypeLists(scene).map(({ attributes: { id = '' } }) => (
        <Setting key={id} name="Sample rows">
          <TextInput
            multiline
            aria-label="Sample rows"
            placeholder="Title | Subtitle"
            value={(noteOf(setup.project, file, 'rows', id) ?? [])
              .map((texts) => texts.join(' | '))
              .join('\n')}
            onCommit={(text) => setNote(file, 'rows', id, parseRows(text))}
          />
          <small className="muted">
            A row on each line (Shift-Enter), with | between its labels.
          </small>
        </Setting>
      ))}
    </>
  );
}

function parseRows(text: string): string[][] | undefined {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.length > 0
    ? lines.map((line) => line.split('|').map((part) => part.trim()))
    : undefined;
}
