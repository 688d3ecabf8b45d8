import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { run } from '../cli/run';

/** Runs `sceneway` in this process. */
export async function sceneway(
  ...args: string[]
): Promise<{ status: number; stdout: string; stderr: string }> {
  let stdout = '';
  let stderr = '';
  const status = await run(args, {
    write: (output) => (stdout += Buffer.from(output).toString()),
    say: (message) => (stderr += `${message}\n`),
  });
  return { status, stdout, stderr };
}

/** An empty folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sceneway-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A temporary folder with some files, given by their paths in it. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = temporaryFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Like `folderWith`, but gives a function from a path in the folder to the path on disk. */
export function pathsOf(files: Record<string, string>): (path?: string) => string {
  const folder = folderWith(files);
  return (path = '') => join(folder, path);
}
