import { readMarkedFile } from '../../../src/compare/merge/marked-file';
import { InputError, messageOf } from '../../../src/xml/input-error';
import { readStoryboard } from '../read-storyboard';
import { setMerging } from '../state';
import type { VersionFiles } from './roles';

/** The result takes the place of ours, as it does in git. */
export async function mergeVersions(files: VersionFiles): Promise<void> {
  const hasBase = files.base.size > 0;
  const base = hasBase ? await readStoryboard(files.base) : undefined;
  if (hasBase && !base) return;
  const ours = await readStoryboard(files.ours);
  const theirs = ours && (await readStoryboard(files.theirs));
  if (theirs) setMerging({ file: files.ours, inputs: { base, ours, theirs } });
}

export function mergeMarkedFile(file: File, bytes: Uint8Array): void {
  try {
    setMerging({ file, inputs: readMarkedFile(bytes) });
  } catch (error) {
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}
