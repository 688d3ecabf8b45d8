import { useState } from 'react';
import type { ReactElement } from 'react';
import {
  addOutlet,
  canBeOutletOf,
  canOwnOutlets,
  usualOwner,
} from '../../../src/edit/connections/add-outlet';
import { outletsOf } from '../../../src/source/completion';
import { CATALOG } from '../../../src/storyboard/catalog';
import type { Located } from '../../../src/storyboard/scene';
import { SelectField } from '../../ui/fields';
import { idOf } from '../edit-each';
import { objectChoices } from '../object-choices';
import { useClassOf } from '../suggestions';
import { ConnectForm, NameField } from './ConnectForm';
import type { Closable } from './ConnectForm';

interface OutletFormProps extends Closable {
  readonly object: Located;
  /** Whether the outlet is another object's, and points at this one. */
  readonly isIncoming?: boolean;
}

export function OutletForm({ object, isIncoming = false, onClose }: OutletFormProps): ReactElement {
  const { scene } = object;
  const choices = objectChoices(scene, (other) =>
    isIncoming
      ? canOwnOutlets(other) && canBeOutletOf(other, object)
      : canBeOutletOf(object, other),
  );
  const usual = usualOwner(object)?.element.attributes.id;
  const [otherId, setOtherId] = useState(
    (choices.find(({ value }) => value === usual) ?? choices[0])?.value ?? '',
  );
  const [property, setProperty] = useState('');
  const [source, destination] = isIncoming ? [otherId, idOf(object)] : [idOf(object), otherId];
  const owner = scene.objects.get(source)?.element;
  const ownerClass = useClassOf(owner);
  const suggestions = [
    ...(CATALOG.get(owner?.tag ?? '')?.outlets ?? []),
    ...(ownerClass ? outletsOf(ownerClass).map(({ name }) => name) : []),
  ];
  return (
    <ConnectForm
      label="Add Outlet"
      onClose={onClose}
      connect={(storyboard) => addOutlet(storyboard, { source, property, destination })}
    >
      <NameField
        label="Property"
        autoFocus
        value={property}
        placeholder={suggestions[0] ?? 'nameField'}
        suggestions={suggestions}
        onChange={setProperty}
      />
      <SelectField
        label={isIncoming ? 'Owner' : 'Object'}
        value={otherId}
        choices={choices}
        onChange={setOtherId}
      />
    </ConnectForm>
  );
}
