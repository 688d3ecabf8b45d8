import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { checkHasStoryboard, loadProject } from '../project/load';
import { notesPathOf } from '../project/notes-file';
import type { Project, ProjectFile } from '../project/project';
import { checkName } from '../storyboard/wrong-files';
import { InputError } from '../xml/input-error';
import { listFolder } from './list-folder';
import { EXIT, printable } from './terminal';
import type { Terminal } from './terminal';

export interface ProjectOnDisk {
  readonly project: Project;
  /** Where a path of the project is on disk, spelled from the PATH that the user gave. */
  diskPath(path: string): string;
}

/**
 * Loads a command's PATH: a folder, a zip, or one storyboard with its notes. Throws when no
 * storyboard can be read. With a terminal, each file that cannot be read is reported there, and
 * the command will exit with status 2 once it has done its work on the rest.
 */
export async function loadProjectAt(path: string, terminal?: Terminal): Promise<ProjectOnDisk> {
  const loaded = await readProjectAt(path);
  const { project, diskPath } = loaded;
  const failures = new Map([...project.failures].map(([file, cause]) => [diskPath(file), cause]));
  checkHasStoryboard({ ...project, name: path, failures });
  for (const [file, cause] of failures) {
    terminal?.say(`sceneway: ${printable(`${file}: ${cause}`)}`);
    terminal?.setExitStatus(EXIT.couldNotRun);
  }
  return loaded;
}

async function readProjectAt(path: string): Promise<ProjectOnDisk> {
  const name = basename(resolve(path));
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new InputError(`${path}: There is no such file or folder.`);
  checkName(name);
  if (found.isFile() && /\.zip$/i.test(name)) {
    const { readZip } = await import('../project/zip/read-zip');
    const project = await loadProject(readZip(await readFile(path)), { name, isFolder: true });
    return { project, diskPath: (file) => join(path, file) };
  }
  const isFolder = found.isDirectory();
  const diskPath = (file: string): string => join(isFolder ? path : dirname(path), file);
  const paths = isFolder ? [...(await listFolder(path)).keys()] : [name, notesPathOf(name)];
  const files = new Map<string, ProjectFile>();
  for (const file of paths) {
    const size = (await stat(diskPath(file)).catch(() => undefined))?.size;
    if (size !== undefined) files.set(file, { size, read: () => readFile(diskPath(file)) });
  }
  return { project: await loadProject(files, { name, isFolder }), diskPath };
}
