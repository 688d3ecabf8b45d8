import { readMarkedFile } from '../../../src/compare/merge/marked-file';
import { readInSlices, readStoryboard } from '../read-storyboard';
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

export async function mergeMarkedFile(file: File): Promise<void> {
  const inputs = await readInSlices(file, readMarkedFile);
  if (inputs) setMerging({ file, inputs });
}
