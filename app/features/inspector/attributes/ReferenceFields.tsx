import type { ReactElement } from 'react';
import { stemOf } from '../../../../src/project/paths';
import { describeTarget, resolveReference } from '../../../../src/project/resolve-reference';
import { scenesOf, storyboardIdOf } from '../../../../src/storyboard/scene';
import { PropertyField } from '../../../host/inspector/controls/PropertyField';
import type { ObjectsProps } from '../../../host/inspector/edit-each';
import { keyOf, sharedProperties } from '../../../host/inspector/shared-properties';
import { usePath, useProject } from '../../../state/document';
import { Section } from '../../../ui/Section';

const HINTS = new Map([
  ['storyboardName', 'Empty for this file.'],
  ['referencedIdentifier', 'A Storyboard ID there. Empty for its initial scene.'],
]);

/** Where a storyboard reference leads, with the project's storyboards and their IDs to choose from. */
export function ReferenceFields({ objects }: ObjectsProps): ReactElement {
  const project = useProject();
  const target = resolveReference(project, usePath(), objects[0]!.element);
  const scenes = 'storyboard' in target ? scenesOf(target.storyboard) : [];
  const suggestions = new Map([
    ['storyboardName', [...new Set([...project.storyboards.keys()].map(stemOf))]],
    [
      'referencedIdentifier',
      [...new Set(scenes.flatMap(({ controller }) => storyboardIdOf(controller) ?? []))],
    ],
  ]);
  return (
    <Section title="Leads To">
      {objects.length === 1 && <p className="muted">{describeTarget(target)}</p>}
      {sharedProperties(objects.map(({ element }) => element)).map((targets) => {
        const { name } = targets[0].property;
        return (
          <PropertyField
            key={keyOf(targets)}
            targets={targets}
            hint={HINTS.get(name)}
            suggestions={suggestions.get(name)}
          />
        );
      })}
    </Section>
  );
}
