import { useState, type ReactElement } from 'react';
import { spaceWords } from '../../../../src/base';
import { addAction, reachesIntoPrototype, selectorFrom, usualOwner } from '../../../../src/edit';
import { CATALOG, idOf, type Located } from '../../../../src/storyboard';
import { ConnectForm, NameField, type Closable } from '../../../host/inspector/ConnectForm';
import { objectChoices } from '../../../host/inspector/object-choices';
import { actionOffers } from '../../../host/inspector/offers';
import { useCode } from '../../../host/inspector/suggestions';
import { SelectField } from '../../../ui/controls/fields';

export function ActionForm({
  object,
  onClose,
}: { readonly object: Located } & Closable): ReactElement {
  const { element, scene } = object;
  const events = CATALOG.get(element.tag)?.events ?? [];
  const receives = (other: Located): boolean => {
    const { customClass, sceneMemberID } = other.element.attributes;
    return (
      other.element.tag !== 'exit' &&
      Boolean(customClass ?? sceneMemberID) &&
      !reachesIntoPrototype(object, other)
    );
  };
  const choices = objectChoices(scene, receives);
  const usual = usualOwner(object)?.element.attributes.id;
  const [destination, setDestination] = useState(
    (choices.find(({ value }) => value === usual) ?? choices[0])?.value ?? '',
  );
  const [eventType, setEventType] = useState(events[0]);
  const [name, setName] = useState('');
  const declared = actionOffers(useCode(), scene.objects.get(destination)?.element);
  // A declared action may take no sender, and then has no colon.
  const selector = declared.includes(name) ? name : selectorFrom(name);
  return (
    <ConnectForm
      label="Add Action"
      onClose={onClose}
      connect={(storyboard) =>
        addAction(storyboard, { source: idOf(object), selector, destination, eventType })
      }
    >
      <NameField
        label="Selector"
        autoFocus
        value={name}
        placeholder="saveTapped:"
        suggestions={declared}
        onChange={setName}
      />
      <SelectField label="Target" value={destination} choices={choices} onChange={setDestination} />
      {eventType && (
        <SelectField
          label="Event"
          value={eventType}
          choices={events.map((value) => ({ value, label: spaceWords(value) }))}
          onChange={setEventType}
        />
      )}
    </ConnectForm>
  );
}
