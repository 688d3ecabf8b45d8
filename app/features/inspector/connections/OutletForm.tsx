import { useState, type ReactElement } from 'react';
import { addOutlet, canBeOutletOf, canOwnOutlets, usualOwner } from '../../../../src/edit';
import { idOf, type Located } from '../../../../src/storyboard';
import { ConnectForm, NameField, type Closable } from '../../../host/inspector/ConnectForm';
import { objectChoices } from '../../../host/inspector/object-choices';
import { declaredOutlets, outletOffers } from '../../../host/inspector/offers';
import { useCode } from '../../../host/inspector/suggestions';
import { SelectField } from '../../../ui/controls/fields';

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
  const code = useCode();
  const [owner, target] = [source, destination].map((id) => scene.objects.get(id)?.element);
  const fitting = owner && target ? outletOffers(code, owner, target) : [];
  // The form asks for the name first, so an outgoing outlet's target may not be chosen yet.
  const offers = isIncoming ? fitting : [...fitting, ...declaredOutlets(code, object.element)];
  const suggestions = offers.map((offer) => offer.property);
  return (
    <ConnectForm
      label="Add Outlet"
      onClose={onClose}
      connect={(storyboard) =>
        addOutlet(storyboard, {
          source,
          destination,
          property,
          ...offers.find((offer) => offer.property === property),
        })
      }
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
