import { readFile, stat } from 'node:fs/promises';
import { fileKindOf } from '../../project/file-kinds';
import { parseStoryboard } from '../../storyboard/parse';
import { checkName } from '../../storyboard/wrong-files';
import { InputError } from '../../xml/input-error';
import { openBrowser } from '../serve/open-browser';
import { serveEditor } from '../serve/server';
import { printable } from '../terminal';
import type { Terminal } from '../terminal';

/** Returns once the server listens. It then keeps the process alive until that is stopped. */
export async function open(
  path: string,
  options: { port: number; browser: boolean },
  terminal: Terminal,
): Promise<void> {
  await checkCanBeServed(path);
  const { address } = await serveEditor({ path, port: options.port });
  terminal.write(`${address}\n`);
  terminal.say(`Serving ${printable(path)} at the address above. Press Ctrl+C to stop.`);
  if (options.browser) openBrowser(address);
}

/** A broken storyboard is still served: the page says what is wrong, and can resolve a conflict. */
async function checkCanBeServed(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new InputError(`${path}: There is no such file or folder.`);
  checkName(path.replace(/[/\\]$/, ''));
  if (found.isDirectory() || fileKindOf(path) === 'storyboard') return;
  parseStoryboard(await readFile(path));
  throw new InputError(
    `${path}: Only a file whose name ends in .storyboard can be saved in place.`,
  );
}
