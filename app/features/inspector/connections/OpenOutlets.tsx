import type { ReactElement } from 'react';
import { addOutlet, canBeOutletOf } from '../../../../src/edit/connections/add-outlet';
import { idOf } from '../../../../src/storyboard/locate';
import type { Located } from '../../../../src/storyboard/scene';
import { listOf } from '../../../../src/xml/tree';
import { objectChoices } from '../../../host/inspector/object-choices';
import { declaredOutlets } from '../../../host/inspector/offers';
import { useCode } from '../../../host/inspector/suggestions';
import { editStoryboard } from '../../../state/history';
import { SelectField } from '../../../ui/fields';
import { Section } from '../../../ui/Section';

/** The outlets that an object's class declares and the scene leaves empty, each with what fits it. */
export function OpenOutlets({ object }: { readonly object: Located }): ReactElement | null {
  const code = useCode();
  const { element, scene } = object;
  const connected = new Set(
    listOf(element, 'connections').map(({ attributes }) => attributes.property),
  );
  const open = declaredOutlets(code, element).filter(({ property }) => !connected.has(property));
  if (open.length === 0) return null;
  const fits = (property: string, target: Located): boolean =>
    canBeOutletOf(object, target) &&
    declaredOutlets(code, element, target.element).some((offer) => offer.property === property);
  return (
    <Section title="Outlets Not Connected">
      {open.map((offer) => (
        <SelectField
          key={offer.property}
          label={offer.property}
          value=""
          choices={[
            { value: '', label: 'Connect to…' },
            ...objectChoices(scene, (target) => fits(offer.property, target)),
          ]}
          onChange={(destination) =>
            editStoryboard(
              'Add Outlet',
              (storyboard) =>
                addOutlet(storyboard, { ...offer, source: idOf(object), destination }).storyboard,
            )
          }
        />
      ))}
    </Section>
  );
}
