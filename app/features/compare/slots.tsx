import { GitMerge } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../ui/controls/Button';
import { setChoosingVersions, useCompareStore, useIsComparing } from './state';

// These slots are always mounted, so each loads its content only when it is needed.

const CanvasChanges = lazy(() => import('./changes/CanvasChanges'));
const Comparer = lazy(() => import('./changes/Comparer'));
const VersionsDialog = lazy(() => import('./merge/VersionsDialog'));

export function ComparerSlot(): ReactNode {
  return useIsComparing() && <Comparer />;
}

export function ComparisonLayer(): ReactNode {
  return useIsComparing() && <CanvasChanges />;
}

export function VersionsDialogSlot(): ReactNode {
  return useCompareStore((state) => state.isChoosingVersions) && <VersionsDialog />;
}

export function MergeButton(): ReactElement {
  return (
    <Button size="large" icon={GitMerge} onClick={() => setChoosingVersions(true)}>
      Merge…
    </Button>
  );
}
