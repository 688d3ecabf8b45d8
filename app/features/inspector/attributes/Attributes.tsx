import type { ReactElement } from 'react';
import { kindLabel, roleOf } from '../../../../src/storyboard/catalog';
import { VIEW_PROPERTIES } from '../../../../src/storyboard/catalog/shared-properties';
import { idOf, isController } from '../../../../src/storyboard/locate';
import { segueById } from '../../../../src/storyboard/segues';
import { isLaunchScreen, isUIKit } from '../../../../src/storyboard/storyboard';
import { useTexts } from '../../../host/editing/texts';
import { PropertyField, PropertyFields } from '../../../host/inspector/controls/PropertyField';
import { common } from '../../../host/inspector/edit-each';
import type { ObjectsProps } from '../../../host/inspector/edit-each';
import { Inspected } from '../../../host/inspector/Inspected';
import { sharedProperties } from '../../../host/inspector/shared-properties';
import { useStoryboard } from '../../../state/document';
import { Section } from '../../../ui/Section';
import { Advice } from './Advice';
import { CornerRadiusField, CountField, SegmentsField } from './ContentFields';
import { ControllerFields } from './ControllerFields';
import { OtherAttributes } from './OtherAttributes';
import { ReferenceFields } from './ReferenceFields';
import { relatedGroups } from './related-groups';
import { SegueFields } from './SegueFields';
import { TabOrder } from './TabOrder';

export default function Attributes(): ReactElement {
  const storyboard = useStoryboard();
  const { language } = useTexts();
  return (
    <Inspected>
      {(objects) => {
        const segues = objects.flatMap((object) => segueById(storyboard, idOf(object)) ?? []);
        const areSegues = segues.length === objects.length;
        const areReferences = objects.every(({ element }) => roleOf(element) === 'reference');
        return (
          <>
            {language && !areSegues && !areReferences && (
              <Section title={language.name}>
                <p className="muted">
                  Text is shown in {language.name}, and what you type goes into its translations.
                </p>
              </Section>
            )}
            {areSegues && <SegueFields objects={objects} segues={segues} />}
            {objects.length === 1 && <Advice object={objects[0]} />}
            {areReferences && <ReferenceFields objects={objects} />}
            {objects.every(isController) && <ControllerFields objects={objects} />}
            {!areSegues && !areReferences && isUIKit(storyboard) && (
              <CatalogFields objects={objects} />
            )}
            <OtherAttributes objects={objects} />
          </>
        );
      }}
    </Inspected>
  );
}

/** The kind's own properties, those of its close neighbours, and then UIView's. */
function CatalogFields({ objects }: ObjectsProps): ReactElement {
  const storyboard = useStoryboard();
  const elements = objects.map(({ element }) => element);
  const only = objects.length === 1 ? objects[0] : undefined;
  const areControllers = objects.every(isController);
  const areViews = elements.every((element) => roleOf(element) === 'view');
  const fields = sharedProperties(elements).filter(
    ([{ property }]) => !(areControllers && property.name === 'title'),
  );
  const inherited = areViews
    ? fields.filter(([{ property }]) => VIEW_PROPERTIES.includes(property))
    : [];
  const own = fields.filter((field) => !inherited.includes(field));
  const tag = common(elements.map((element) => element.tag));

  const related = (only ? relatedGroups(only) : []).map(({ title, fields: shown, counted }) => (
    <Section key={title} title={title}>
      {shown.map(({ label, target }) => (
        <PropertyField key={label} label={label} targets={[target]} />
      ))}
      {counted && <CountField element={counted} />}
    </Section>
  ));
  return (
    <>
      {only?.element.tag === 'tabBarController' && <TabOrder controller={only.element} />}
      {areControllers && related}
      {own.length > 0 && (
        <Section title={tag === undefined ? 'In Common' : kindLabel(tag)}>
          {only && <CountField element={only.element} />}
          {only && <SegmentsField element={only.element} />}
          <PropertyFields fields={own} />
        </Section>
      )}
      {!areControllers && related}
      {areViews && (
        <Section title="View">
          {!isLaunchScreen(storyboard) && <CornerRadiusField objects={objects} />}
          <PropertyFields fields={inherited} />
        </Section>
      )}
    </>
  );
}
