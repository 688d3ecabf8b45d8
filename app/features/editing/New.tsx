import { FilePlus2 } from 'lucide-react';
import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../ui/controls/Button';
import { setChoosingTemplate, useIsChoosingTemplate } from './template-choice';

const TemplateDialog = lazy(() => import('./TemplateDialog'));

export function NewButton(): ReactElement {
  return (
    <Button size="large" icon={FilePlus2} onClick={() => setChoosingTemplate(true)}>
      New
    </Button>
  );
}

export function NewDialog(): ReactNode {
  const isOpen = useIsChoosingTemplate();
  return <Suspense>{isOpen && <TemplateDialog />}</Suspense>;
}
