import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { walkFolder, type FolderEntry } from '../project/walk-folder';

/** A project's files under a folder on disk: from each path in the project to its path on disk. */
export function listFolder(root: string): Promise<Map<string, string>> {
  return walkFolder(root, entriesOf);
}

/** Links to folders are not followed: they lead out of the project or round in a circle. */
async function entriesOf(folder: string): Promise<FolderEntry<string, string>[]> {
  const entries: FolderEntry<string, string>[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => null) : entry;
    if (entry.isDirectory()) entries.push({ name: entry.name, folder: path });
    else if (target?.isFile()) entries.push({ name: entry.name, file: path });
  }
  return entries;
}
