import type { ReactElement } from 'react';
import {
  canBeOutletOf,
  canOwnOutlets,
  usualOwner,
} from '../../../../src/edit/connections/add-outlet';
import { LAUNCH_SCREEN_LIMITS } from '../../../../src/edit/limits/launch-screen';
import { canStartSegue } from '../../../../src/edit/segues/segue-choices';
import { CATALOG } from '../../../../src/storyboard/catalog';
import { idOf, isController, locate } from '../../../../src/storyboard/locate';
import type { Located, Segue } from '../../../../src/storyboard/scene';
import { seguesTo } from '../../../../src/storyboard/segues';
import { isLaunchScreen, isUIKit } from '../../../../src/storyboard/storyboard';
import { Inspected } from '../../../host/inspector/Inspected';
import { useStoryboard } from '../../../state/document';
import { Section } from '../../../ui/Section';
import { ActionForm } from './ActionForm';
import { ConnectionSection } from './ConnectionSection';
import { OpenOutlets } from './OpenOutlets';
import { OutletForm } from './OutletForm';
import { SegueForm } from './SegueForm';

export default function Connections(): ReactElement {
  return <Inspected>{([object]) => <ConnectionsOf object={object} />}</Inspected>;
}

function ConnectionsOf({ object }: { readonly object: Located }): ReactElement {
  const storyboard = useStoryboard();
  const { element, scene } = object;
  const id = idOf(object);
  const allowsCode = !isLaunchScreen(storyboard);
  const all = [...scene.objects.values()].filter(
    ({ parent, element: { tag } }) => parent?.element.tag === 'connections' && tag !== 'segue',
  );
  const owned = all.filter(({ parent }) => parent?.parent === object);
  const incoming = all.filter(
    ({ element: { attributes } }) => (attributes.destination ?? attributes.target) === id,
  );
  const isAction = (connection: Located): boolean => connection.element.tag === 'action';
  const located = (segues: readonly Segue[]): Located[] =>
    segues.flatMap((segue) => locate(storyboard, segue.id) ?? []);
  const owner = usualOwner(object);

  return (
    <>
      {!allowsCode && (
        <Section title="Launch Screen">
          <p className="muted">{LAUNCH_SCREEN_LIMITS}</p>
        </Section>
      )}
      <ConnectionSection
        title="Segues Out"
        connections={located(
          scene.segues.filter(({ source }) => isController(object) || source === element),
        )}
        adding={
          canStartSegue(storyboard, id) && {
            label: 'Add a segue',
            hint: 'A segue leads to another scene.',
            form: (close) => <SegueForm object={object} onClose={close} />,
          }
        }
      />
      <ConnectionSection
        title="Segues In"
        isIncoming
        connections={located(seguesTo(storyboard, id))}
      />
      <ConnectionSection
        title="Outlets"
        connections={owned.filter((connection) => !isAction(connection))}
        adding={
          allowsCode &&
          canOwnOutlets(object) && {
            label: 'Add an outlet',
            hint: 'Properties of this object that point at others, such as its delegate.',
            form: (close) => <OutletForm object={object} onClose={close} />,
          }
        }
      />
      {allowsCode && <OpenOutlets object={object} />}
      <ConnectionSection
        title="Referencing Outlets"
        isIncoming
        connections={incoming.filter((connection) => !isAction(connection))}
        adding={
          allowsCode &&
          owner !== undefined &&
          canBeOutletOf(owner, object) && {
            label: 'Add a referencing outlet',
            hint: 'Properties through which code reaches this object.',
            form: (close) => <OutletForm object={object} isIncoming onClose={close} />,
          }
        }
      />
      <ConnectionSection
        title="Sent Actions"
        connections={owned.filter(isAction)}
        adding={
          allowsCode &&
          isUIKit(storyboard) &&
          CATALOG.get(element.tag)?.events !== undefined && {
            label: 'Add an action',
            hint: 'Methods that this object calls when it is used.',
            form: (close) => <ActionForm object={object} onClose={close} />,
          }
        }
      />
      <ConnectionSection
        title="Received Actions"
        isIncoming
        connections={incoming.filter(isAction)}
      />
    </>
  );
}
