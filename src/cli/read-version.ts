import { InputError, messageOf } from '../base/input-error';
import { checkName } from '../storyboard/wrong-files';
import { readInput } from './read-input';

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
  const named = (error: unknown): InputError => new InputError(`${name}: ${messageOf(error)}`);
  try {
    checkName(path);
    const bytes = path === NO_FILE ? new Uint8Array() : await readInput(path);
    return {
      bytes,
      parse(read) {
        try {
          return read(bytes);
        } catch (error) {
          throw named(error);
        }
      },
    };
  } catch (error) {
    throw named(error);
  }
}
