import { zipSync } from 'fflate';
import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { allPaths, contentOf } from '../../../../src/project';
import { editableCopy, type SharedDocument } from '../../../../src/review';
import { Button } from '../../../ui/controls/Button';
import { download } from '../../../ui/files';
import { toastError } from '../../../ui/notices/toast';

/** A review page contains no editor, so it offers a zip that the editor can open. */
export function DownloadCopy({ document }: { readonly document: SharedDocument }): ReactElement {
  const save = async (): Promise<void> => {
    const copy = editableCopy(document);
    const files = allPaths(copy).map(async (path) => [path, await contentOf(copy, path)]);
    const zip = zipSync(Object.fromEntries(await Promise.all(files)));
    download(`${copy.name}.zip`, zip, 'application/zip');
  };
  return (
    <Button icon={Download} onClick={() => void save().catch(toastError)}>
      Download a copy
    </Button>
  );
}
