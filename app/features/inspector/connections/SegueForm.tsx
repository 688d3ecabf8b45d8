import { useState, type ReactElement } from 'react';
import { InputError } from '../../../../src/base';
import { canUnwind, connectScenes, segueChoices, selectorFrom } from '../../../../src/edit';
import { idOf, sceneName, scenesOf, type Located } from '../../../../src/storyboard';
import { ConnectForm, NameField, type Closable } from '../../../host/inspector/ConnectForm';
import { numberDuplicates } from '../../../host/inspector/object-choices';
import { useUnwindActions } from '../../../host/inspector/suggestions';
import { useStoryboard } from '../../../state/document';
import { SelectField } from '../../../ui/controls/fields';

const EXIT = { value: '', label: 'Exit (unwind)' };

/** Draws a segue without a pointer. */
export function SegueForm({
  object,
  onClose,
}: { readonly object: Located } & Closable): ReactElement {
  const storyboard = useStoryboard();
  const unwindActions = useUnwindActions();
  const source = idOf(object);
  const scenes = numberDuplicates(
    scenesOf(storyboard).flatMap((scene) =>
      scene.controller ? { value: scene.id, label: sceneName(scene) } : [],
    ),
  );
  const [destination, setDestination] = useState(
    (scenes.find(({ value }) => value !== object.scene.id) ?? scenes[0] ?? EXIT).value,
  );
  const [chosen, setChosen] = useState(0);
  const [action, setAction] = useState('');
  const isUnwind = destination === EXIT.value;
  const choices = isUnwind ? [] : segueChoices(storyboard, source, destination);
  const choice = choices[chosen] ?? choices[0];

  return (
    <ConnectForm
      label="Add Segue"
      onClose={onClose}
      connect={(current) => {
        if (isUnwind)
          return connectScenes(current, {
            source,
            destination: object.scene.id,
            kind: 'unwind',
            unwindAction: selectorFrom(action),
          });
        if (!choice) throw new InputError('No segue can lead from here to that scene.');
        return connectScenes(current, { ...choice, source, destination });
      }}
    >
      <SelectField
        label="Destination"
        autoFocus
        value={destination}
        choices={canUnwind(storyboard, source) ? [...scenes, EXIT] : scenes}
        onChange={setDestination}
      />
      {isUnwind ? (
        <NameField
          label="Action"
          value={action}
          placeholder="unwindToList"
          suggestions={unwindActions}
          onChange={setAction}
        />
      ) : (
        <SelectField
          label="Kind"
          hint={choice?.hint ?? 'No segue can lead from here to that scene.'}
          value={choice ? String(choices.indexOf(choice)) : ''}
          choices={choices.map(({ label, trigger, group }, index) => ({
            value: String(index),
            label: trigger || group === 'Deprecated' ? `${label} (${group.toLowerCase()})` : label,
          }))}
          onChange={(index) => setChosen(Number(index))}
        />
      )}
    </ConnectForm>
  );
}
