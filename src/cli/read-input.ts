import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../base/input-error';
import { checkSize, MAX_BYTES } from '../storyboard/wrong-files';
import { causeOf } from './terminal';

/** Reads a file, a pipe or a device, and stops at the limit. The caller names it in a message. */
export async function readInput(path: string, limit = MAX_BYTES): Promise<Buffer> {
  try {
    const found = await stat(path);
    if (found.isDirectory()) throw new InputError('Name one file, not a folder.');
    checkSize(found.size, limit);
    if (found.isFile()) return await readFile(path);
    // A pipe does not tell its size, so it is read to one byte past the limit.
    const bytes = Buffer.concat(await createReadStream(path, { end: limit }).toArray());
    if (bytes.length <= limit) return bytes;
    throw new InputError(`The input is over the limit of ${limit / 2 ** 20} MB.`);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(
      isAbsent ? 'There is no such file.' : `The file could not be read: ${causeOf(error)}`,
    );
  }
}
