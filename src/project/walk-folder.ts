import { fileKindOf, isSkippedFolder } from './file-kinds';
import { joinPath } from './paths';

export type FolderEntry<Folder, File> =
  | { readonly name: string; readonly folder: Folder }
  | { readonly name: string; readonly file: File };

/**
 * Finds a project's files in any kind of folder (Node's, a browser's handle, a drop), without
 * reading them or entering the folders that are skipped. The keys are paths from the root.
 */
export async function walkFolder<Folder, File>(
  root: Folder,
  list: (folder: Folder) => Promise<FolderEntry<Folder, File>[]>,
  onProgress?: (filesFound: number) => void,
): Promise<Map<string, File>> {
  const found = new Map<string, File>();

  async function visit(entries: FolderEntry<Folder, File>[], parent: string): Promise<void> {
    for (const entry of entries) {
      const path = joinPath(parent, entry.name);
      if ('file' in entry) {
        if (fileKindOf(path)) found.set(path, entry.file);
      } else if (!isSkippedFolder(path)) {
        // One folder that we may not read does not stop the rest.
        await visit(await list(entry.folder).catch(() => []), path);
      }
    }
    onProgress?.(found.size);
  }

  await visit(await list(root), '');
  return found;
}
