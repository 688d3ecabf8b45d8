import { Suspense, useState, type ReactElement } from 'react';
import { Segmented } from '../../../ui/controls/fields';
import { Dialog } from '../../../ui/notices/Dialog';
import { ExportSection } from '../../export';
import { setSharing } from '../editor/state';
import { ForReview } from './ForReview';
import './ShareDialog.css';

const PURPOSES = [
  { value: 'review', label: 'For review' },
  { value: 'export', label: 'Pictures and diagrams' },
];

export default function ShareDialog(): ReactElement {
  const [purpose, setPurpose] = useState('review');
  return (
    <Dialog title="Share" size="medium" onClose={() => setSharing(false)}>
      <Segmented label="What to share" value={purpose} choices={PURPOSES} onChange={setPurpose} />
      <Suspense>{purpose === 'review' ? <ForReview /> : <ExportSection />}</Suspense>
    </Dialog>
  );
}
