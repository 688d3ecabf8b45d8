import { randomUUID } from 'node:crypto';
import {
  access,
  constants,
  mkdir,
  open,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';

/**
 * Replaces a file in one step, so that a crash or a full disk leaves the old version whole.
 * It keeps the file's permissions, writes through a symbolic link, and creates missing folders.
 */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const existing = await stat(path).catch(() => null);
  // A pipe or a device, such as /dev/stdout, must stay what it is.
  if (existing && !existing.isFile()) return writeFile(path, content);
  // Renaming would replace a read-only file without complaint.
  if (existing) await access(path, constants.W_OK);
  const target = existing ? await realpath(path) : path;
  await mkdir(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.sceneway-${randomUUID()}.tmp`);
  try {
    const file = await open(temporary, 'wx');
    try {
      if (existing) await file.chmod(existing.mode);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
