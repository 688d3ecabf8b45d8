import { InputError, messageOf } from '../../../src/base/input-error';
import { withPauses } from '../../../src/base/steps';
import type { Steps } from '../../../src/base/steps';
import { parseStoryboardInSteps } from '../../../src/storyboard/parse';
import type { Storyboard } from '../../../src/storyboard/storyboard';
import { checkSize } from '../../../src/storyboard/wrong-files';
import { isCancellation, withProgress } from '../../host/progress';

export function readStoryboard(file: File): Promise<Storyboard | undefined> {
  return readInSlices(file, parseStoryboardInSteps);
}

/** Undefined when it is cancelled. With several files in play, an error says which it is about. */
export async function readInSlices<Result>(
  file: File,
  read: (bytes: Uint8Array) => Steps<Result>,
): Promise<Result | undefined> {
  try {
    checkSize(file.size);
    return await withProgress(`Reading ${file.name}`, async (report) => {
      const steps = read(new Uint8Array(await file.arrayBuffer()));
      return withPauses(steps, (fraction) => report(undefined, fraction));
    });
  } catch (error) {
    if (isCancellation(error)) return undefined;
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}
