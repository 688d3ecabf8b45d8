import { ExternalLink } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeTarget, resolveReference } from '../../../../src/project/resolve-reference';
import type { XmlElement } from '../../../../src/xml/tree';
import { useDocument } from '../../../state/document';

export function ReferenceCard({ reference }: { readonly reference: XmlElement }): ReactElement {
  const target = useDocument(({ project, path }) =>
    describeTarget(resolveReference(project, path, reference)),
  );
  return (
    <div className="reference-card" title={target}>
      <ExternalLink size={16} aria-hidden />
      <span>{target}</span>
    </div>
  );
}
