import { FileInput, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { runCommand } from '../../host/commands/commands';
import { Button } from '../../ui/controls/Button';

export function OpenButtons(): ReactElement {
  return (
    <>
      <Button
        size="large"
        variant="primary"
        icon={FileInput}
        onClick={() => void runCommand('open')}
      >
        Open
      </Button>
      <Button size="large" icon={FolderOpen} onClick={() => void runCommand('open-folder')}>
        Open Folder
      </Button>
    </>
  );
}
