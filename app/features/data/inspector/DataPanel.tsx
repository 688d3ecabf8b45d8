import { CircleAlert, Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  bindingRoles,
  dataGraphOf,
  dataSection,
  linkOf,
  type DataNode,
} from '../../../../src/data';
import { isSegue, type Located } from '../../../../src/storyboard';
import { Inspected } from '../../../host/inspector/Inspected';
import { useNotes, usePath, useProject } from '../../../state/document';
import { EmptyState } from '../../../ui/notices/EmptyState';
import { BoundViews, ViewBinding } from './Bindings';
import { Services, Types } from './Declarations';
import { Passes } from './Passes';
import { Results } from './Results';
import { Values } from './Values';
import './data.css';

export default function DataPanel(): ReactElement {
  return <Inspected>{([object]) => <ObjectData object={object} />}</Inspected>;
}

function ObjectData({ object: { element, scene } }: { readonly object: Located }): ReactElement {
  const node = dataGraphOf(useProject()).nodeAt(usePath(), scene.controller?.attributes.id);
  const problem = dataSection.problem(useNotes());
  if (problem) {
    return (
      <EmptyState icon={CircleAlert} title="The data cannot be read">
        <p>{problem} Repair it in a text editor.</p>
      </EmptyState>
    );
  }
  if (!node) {
    return (
      <EmptyState icon={Waypoints} title="Values pass straight through">
        <p>Describe what is needed in the scene that this one leads to.</p>
      </EmptyState>
    );
  }
  if (isSegue(element)) return <SegueData node={node} id={element.attributes.id} />;
  const isBindable = bindingRoles(node, element).length > 0;
  return (
    <>
      {isBindable && <ViewBinding node={node} view={element} />}
      {element !== node.controller && (
        <p className="data-scene-name truncate">Scene: {node.name}</p>
      )}
      <Values node={node} kind="needs" />
      <Values node={node} kind="owns" />
      {!isBindable && <BoundViews node={node} />}
      <Services graph={node.graph} />
      <Types graph={node.graph} />
    </>
  );
}

function SegueData({
  node,
  id,
}: {
  readonly node: DataNode;
  readonly id: string | undefined;
}): ReactElement {
  const link = linkOf(node, id);
  const unwind = node.unwinds.find(({ segue }) => segue.id === id);
  if (link) return <Passes link={link} />;
  if (unwind) return <Results unwind={unwind} />;
  return (
    <EmptyState icon={Waypoints} title="Its destination is not open">
      <p>Open the project’s folder to pass values into another storyboard.</p>
    </EmptyState>
  );
}
