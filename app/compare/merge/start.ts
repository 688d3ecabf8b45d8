import { readMarkedFile } from '../../../src/compare/merge/marked-file';
import { InputError, messageOf } from '../../../src/xml/input-error';
import { readStoryboard } from '../read-storyboard';
import { setMerging } from '../state';
import type { VersionFiles } from './roles';

/** The result takes the place of ours, as it does in git. */
export async function mergeVersions(files: VersionFiles): Promise<void> {
  const inputs = {
    base: files.base.size === 0 ? undefined : await readStoryboard(files.base),
    ours: await readStoryboard(files.ours),
    theirs: await readStoryboard(files.theirs),
  };
  setMerging({ file: files.ours, inputs });
}

export function mergeMarkedFile(file: File, bytes: Uint8Array): void {
  try {
    setMerging({ file, inputs: readMarkedFile(bytes) });
  } catch (error) {
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}
