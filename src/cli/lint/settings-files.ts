import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../../base';
import { readJson } from '../../project';
import { readInput } from '../read-input';

/** The folder that the paths of a project start from. */
export function rootOf(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? resolve(path)
    : dirname(resolve(path));
}

/** The nearest file of a name, in a folder or above it, as far up as the repository goes. */
export function findUpwards(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? undefined : findUpwards(dirname(folder), name);
}

/** The relative path from a settings file's folder to `path`, with forward slashes on every system. */
export function pathFrom(settingsFile: string, path: string): string {
  return relative(dirname(settingsFile), path).replaceAll(sep, '/');
}

export async function readSettings<Value>(
  path: string,
  read: (json: unknown) => Value,
): Promise<Value> {
  try {
    return read(readJson(await readInput(path)));
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`);
  }
}
