import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../../../host/commands/commands';
import { useDocumentStore } from '../../../state/document';
import { Button } from '../../../ui/controls/Button';

export function DownloadButton(): ReactElement | null {
  if (!useDocumentStore(({ document }) => document !== undefined)) return null;
  return (
    <Button
      icon={Download}
      title="The storyboard, or a zip when other files go with it"
      onClick={() => void runCommand('download')}
    >
      Download
    </Button>
  );
}
