import { parseStoryboard } from '../../src/storyboard/parse';
import type { Storyboard } from '../../src/storyboard/storyboard';
import { checkSize } from '../../src/storyboard/wrong-files';
import { InputError, messageOf } from '../../src/xml/input-error';

/** With several files in play, an error has to say which one it is about. */
export async function readStoryboard(file: File): Promise<Storyboard> {
  try {
    checkSize(file.size);
    return parseStoryboard(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}
