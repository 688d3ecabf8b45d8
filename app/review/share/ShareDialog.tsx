import type { ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog';
import { setSharing } from '../editor/state';
import { ForReview } from './ForReview';
import './ShareDialog.css';

export default function ShareDialog(): ReactElement {
  return (
    <Dialog title="Share" size="medium" onClose={() => setSharing(false)}>
      <ForReview />
    </Dialog>
  );
}
