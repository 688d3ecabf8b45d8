import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import { test as base, Editor, expect, SAMPLE } from './editor';

export { expect };

export type Files = Record<string, string | Buffer>;

export const SAMPLE_TEXT = fs.readFileSync(SAMPLE, 'utf8');
export const SAMPLE_NAME = 'Main.storyboard';

/** The sample with one segue under another identifier. */
export const sampleWith = (identifier: string, instead = 'showHike') =>
  SAMPLE_TEXT.replace(`"${instead}"`, `"${identifier}"`);

export async function setIdentifier(editor: Editor, identifier: string, segueId = 'Seg-Sh-Hik') {
  await editor.selectSegue(segueId);
  await editor.type('Identifier', identifier);
}

export async function expectIdentifier(editor: Editor, identifier: string, segueId = 'Seg-Sh-Hik') {
  await editor.selectSegue(segueId);
  await expect(editor.field('Identifier')).toHaveValue(identifier);
}

export async function expectSaveState({ page }: Editor, text: string) {
  await expect(page.locator('[data-save-state]')).toHaveText(text);
}

export async function save(editor: Editor, state = 'Saved') {
  await editor.button('Save').click();
  await expectSaveState(editor, state);
}

export async function showFile(editor: Editor, name: string) {
  await editor.showTab('Files');
  await editor.page.getByRole('button', { name: new RegExp(`^${name} (Edited )?\\d+$`) }).click();
}

export async function newTab({ page }: Pick<Editor, 'page'>, address = './') {
  const tab = new Editor(await page.context().newPage());
  await tab.page.goto(address);
  return tab;
}

export function zipOf(name: string, files: Files) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return { name, buffer: Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 })) };
}

export function unzipped(zip: Buffer): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]),
  );
}

/** As text by default, so that a failing comparison can be read. */
export function readFolder(folder: string, asBytes = false): Files {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    paths
      .filter((path) => fs.statSync(join(folder, path)).isFile())
      .map((path) => [
        path.replaceAll('\\', '/'),
        fs.readFileSync(join(folder, path), asBytes ? null : 'utf8'),
      ]),
  );
}

export function writeFolder(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
}

/**
 * No test can drive the system's pickers, so they answer with the browser's private folder: real
 * handles on real files, one of which is the file that "Open" picks.
 */
export async function pickFromPrivateFolder(
  page: Page,
  files: Record<string, string>,
  picked = SAMPLE_NAME,
) {
  await page.evaluate(
    async ([contents, name]) => {
      const root = await navigator.storage.getDirectory();
      for (const [path, text] of Object.entries(contents)) {
        const stream = await (await root.getFileHandle(path, { create: true })).createWritable();
        await stream.write(text);
        await stream.close();
      }
      window.showDirectoryPicker = async () => root;
      window.showOpenFilePicker = async () => [await root.getFileHandle(name)];
    },
    [files, picked] as const,
  );
}

export function readPrivateFile(page: Page, path: string) {
  return page.evaluate(async (parts) => {
    let folder = await navigator.storage.getDirectory();
    for (const name of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(name);
    return (await (await folder.getFileHandle(parts.at(-1)!)).getFile()).text();
  }, path.split('/'));
}

interface Served {
  readonly folder: string;
  readonly address: string;
  stop(): Promise<unknown>;
  /** Starts it again on the same port, and gives its new address. */
  restart(): Promise<string>;
}

/** `serve` puts files in a temporary folder, runs the built `sceneway open` on it, and visits it. */
export const test = base.extend<{ serve: (files: Files) => Promise<Served> }>({
  // Leaving the page while it looks at the disk, or stopping the server, fails a request.
  expectedErrors: /ERR_CONNECTION|ERR_EMPTY_RESPONSE|401 \(Unauthorized\)/,
  serve: async ({ editor }, provide, testInfo) => {
    const folder = testInfo.outputPath('App');
    let stop = async () => {};
    const start = async (port: string) => {
      await stop();
      const command = ['dist/node/cli.js', 'open', folder, '--port', port, '--no-browser'];
      const server = spawn(process.execPath, command);
      const exited = once(server, 'exit');
      stop = async () => void (server.kill(), await exited);
      return (await once(createInterface(server.stdout), 'line'))[0];
    };
    await provide(async (files) => {
      writeFolder(folder, files);
      const address = await start('0');
      await editor.page.goto(address);
      await editor.waitForCanvas();
      return { folder, address, stop: () => stop(), restart: () => start(new URL(address).port) };
    });
    await stop();
  },
});
