import { readFile, stat } from 'node:fs/promises';
import { checkName, checkSize } from '../storyboard/wrong-files';
import { InputError, messageOf } from '../xml/input-error';

/** One version of a file that is being compared or merged. */
export interface VersionFile {
  readonly bytes: Uint8Array;
  /** Reads the bytes, and names the file in what that throws. */
  parse<Parsed>(read: (bytes: Uint8Array) => Parsed): Parsed;
}

/** Git passes this for the missing side of an added or deleted file, on Windows too. */
export const NO_FILE = '/dev/null';

/** Git's temporary files have any name, and a shell's `<(…)` is a pipe, so only content counts. */
export async function readVersion(path: string, name = path): Promise<VersionFile> {
  const named = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw new InputError(`${name}: ${messageOf(error)}`);
    }
  };
  const bytes = path === NO_FILE ? new Uint8Array() : await readChecked();
  return { bytes, parse: (read) => named(() => read(bytes)) };

  async function readChecked(): Promise<Uint8Array> {
    const found = await stat(path).catch(() => undefined);
    named(() => {
      if (!found) throw new InputError('There is no such file.');
      checkName(path);
      if (found.isDirectory()) throw new InputError('Name one file, not a folder.');
      checkSize(found.size);
    });
    return readFile(path);
  }
}
