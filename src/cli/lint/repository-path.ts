import { dirname, resolve } from 'node:path';
import { pathFrom, staysInside } from '../list-folder';
import { findUpwards } from './settings-files';

/**
 * A file's path from the root of its repository, which is how a code host finds it. The working
 * folder's repository comes first, so that a file in a submodule keeps the submodule's folder.
 */
export function repositoryPathOf(file: string): string | undefined {
  const checkouts = [process.cwd(), dirname(resolve(file))]
    .map((folder) => findUpwards(folder, '.git'))
    .map((git) => git && dirname(git));
  // A job that downloads its files has no `.git`.
  const roots = [...checkouts, process.env.GITHUB_WORKSPACE, process.cwd()];
  return roots.flatMap((root) => (root ? pathFrom(root, file) : [])).find(staysInside);
}
