import { Ruler } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { dialectOf } from '../../../src/edit';
import { isUIKit } from '../../../src/storyboard';
import { storyboardIn, useDocument } from '../../state/document';
import { IconButton } from '../../ui/controls/Button';
import { useAdding } from './add/adding';
import { ConstraintsMenu } from './ConstraintsMenu';

const AddConstraintsDialog = lazy(() => import('./add/AddConstraintsDialog'));

/** In the canvas's bar, where Interface Builder has its layout buttons. */
export default function ConstraintsButton(): ReactNode {
  const usesAutoLayout = useDocument(
    (document) =>
      isUIKit(storyboardIn(document)) && dialectOf(storyboardIn(document)).usesAutoLayout,
  );
  const isAdding = useAdding((adding) => adding.isOpen);
  return (
    usesAutoLayout && (
      <>
        <ConstraintsMenu side="top">
          <IconButton icon={Ruler} label="Constraints" />
        </ConstraintsMenu>
        <Suspense>{isAdding && <AddConstraintsDialog />}</Suspense>
      </>
    )
  );
}
