import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { moveTab, tabSeguesOf } from '../../../../src/edit';
import { controllerName, objectById } from '../../../../src/storyboard';
import type { XmlElement } from '../../../../src/xml';
import { EntryLink } from '../../../host/inspector/EntryLink';
import { useStoryboard } from '../../../state/document';
import { editStoryboard } from '../../../state/history';
import { IconButton } from '../../../ui/controls/Button';
import { Section } from '../../../ui/controls/Section';
import { kindIcon } from '../../../ui/kind-icons';

export function TabOrder({ controller }: { readonly controller: XmlElement }): ReactElement {
  const storyboard = useStoryboard();
  const tabs = tabSeguesOf(controller);
  return (
    <Section title="Tabs">
      {tabs.length === 0 && (
        <p className="muted">Draw a segue from this controller to a scene, and choose Tab.</p>
      )}
      {tabs.map(({ attributes: { id = '', destination } }, index) => {
        const child = objectById(storyboard, destination);
        const name = child ? controllerName(child) : 'A missing scene';
        const moveTo = (place: number) => (): void =>
          void editStoryboard('Reorder Tabs', (current) => moveTab(current, id, place));
        return (
          <EntryLink
            key={id}
            icon={kindIcon('tabBarItem')}
            title={name}
            targetId={child?.attributes.id}
          >
            <IconButton
              icon={ArrowUp}
              label={`Move ${name} earlier`}
              disabled={index === 0}
              onClick={moveTo(index - 1)}
            />
            <IconButton
              icon={ArrowDown}
              label={`Move ${name} later`}
              disabled={index === tabs.length - 1}
              onClick={moveTo(index + 1)}
            />
          </EntryLink>
        );
      })}
    </Section>
  );
}
