import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../src/base/collections';

export function checkCheckout(): void {
  const lockfile = readFileSync('package-lock.json', 'utf8');
  assert(!lockfile.includes('"resolved":'), 'package-lock.json names a registry.');

  // On macOS and Windows, an import of ./Player can find player.ts.
  const modules = ['app', 'src'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => join(folder, path)),
  );
  const byName = groupBy(modules, (path) => path.replace(/\.tsx?$/, '').toLowerCase());
  assert.deepEqual(
    [...byName.values()].filter(({ length }) => length > 1),
    [],
  );
}
