import { parseStoryboardInSteps } from '../../src/storyboard/parse';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { checkSize } from '../../src/storyboard/wrong-files';
import { InputError, messageOf } from '../../src/xml/input-error';
import { withPauses } from '../../src/xml/steps';
import { isCancellation, withProgress } from '../storage/progress';

/** Undefined when it is cancelled. With several files in play, an error says which it is about. */
export async function readStoryboard(file: File): Promise<Storyboard | undefined> {
  try {
    checkSize(file.size);
    return await withProgress(`Reading ${file.name}`, async (report) => {
      const steps = parseStoryboardInSteps(new Uint8Array(await file.arrayBuffer()));
      return withPauses(steps, (fraction) => report(undefined, fraction));
    });
  } catch (error) {
    if (isCancellation(error)) return undefined;
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}
