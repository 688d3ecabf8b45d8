import type { ReactElement } from 'react';
import { isConstraint } from '../../../../src/edit/constraints/anchors';
import { isController } from '../../../../src/storyboard/locate';
import { isUIKit } from '../../../../src/storyboard/storyboard';
import type { ObjectsProps } from '../../../host/inspector/edit-each';
import { Inspected } from '../../../host/inspector/Inspected';
import { useStoryboard } from '../../../state/document';
import { Section } from '../../../ui/Section';
import { isView } from '../scope';
import { AutoresizingSection } from './AutoresizingSection';
import { ConstraintFields } from './ConstraintFields';
import { ConstraintsSection } from './ConstraintsSection';
import { FrameSection } from './FrameSection';
import { ListSection } from './ListSection';
import { MarginsSection } from './MarginsSection';
import { PrioritiesSection } from './PrioritiesSection';
import { SceneSizeSection } from './SceneSizeSection';
import './Size.css';

export default function Size(): ReactElement {
  return <Inspected>{(objects) => <Sections objects={objects} />}</Inspected>;
}

function Sections({ objects }: ObjectsProps): ReactElement {
  const storyboard = useStoryboard();
  if (objects.every(isConstraint)) return <ConstraintFields objects={objects} />;
  if (objects.every(isController)) {
    return (
      <>
        <SceneSizeSection objects={objects} />
        <ConstraintsSection objects={objects} />
      </>
    );
  }
  if (!objects.every(isView)) {
    return (
      <Section title="Size">
        <p className="muted">Select only views, only scenes or only constraints.</p>
      </Section>
    );
  }
  return (
    <>
      <FrameSection objects={objects} />
      <ListSection objects={objects} />
      <ConstraintsSection objects={objects} />
      {isUIKit(storyboard) && (
        <>
          <AutoresizingSection objects={objects} />
          <PrioritiesSection objects={objects} />
          <MarginsSection objects={objects} />
        </>
      )}
    </>
  );
}
