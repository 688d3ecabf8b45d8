import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Installation } from './installation';

const SHIPPED = /^(package\.json|README\.md|LICENSE|dist\/(node|types|web)\/.+)$/;
const FOR_TESTS = /\.(test|spec)\.|(^|\/)(fixtures|testing)\//;
const PACKAGE_IMPORT =
  /(?:^import (?:.* from )?|\bimport\()["']((?:@[\w-]+\/)?[\w-][\w.-]*)[/"']/gm;

export function checkContents({ packageFolder }: Installation): void {
  const read = (path: string): string => readFileSync(join(packageFolder, path), 'utf8');
  const files = readdirSync(packageFolder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(packageFolder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !path.startsWith('node_modules/'));
  assert.deepEqual(
    files.filter((path) => !SHIPPED.test(path) || FOR_TESTS.test(path)),
    [],
  );
  assert.match(read('dist/web/licenses/code.md'), /^## react /m);
  assert.match(read('dist/web/licenses/inter.txt'), /SIL Open Font License/);

  // Most imports are lazy, so running the commands would not find every one that is missing.
  // The library's types import packages too.
  const imported = files
    .filter((path) => /^dist\/(node\/.*\.js|types\/.*\.d\.ts)$/.test(path))
    .flatMap((path) => [...read(path).matchAll(PACKAGE_IMPORT)].map(([, name]) => name));
  const { dependencies } = JSON.parse(read('package.json')) as { dependencies: object };
  assert.deepEqual([...new Set(imported)].toSorted(), Object.keys(dependencies).toSorted());
}
