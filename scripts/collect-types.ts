// Copies into dist/types the declarations that the library's entry point reaches, out of all that
// tsc wrote. Their imports get the file extensions that Node's module resolution insists on.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FROM = '.cache/types';
const TO = 'dist/types';
const RELATIVE_IMPORT = /(?<=\b(?:from |import[ (])['"])\.[^'"]*/g;

rmSync(TO, { recursive: true, force: true });

// The loop also visits what it adds.
const modules = new Set(['index']);
for (const module of modules) {
  const declarations = readFileSync(join(FROM, `${module}.d.ts`), 'utf8');
  const withExtensions = declarations.replace(RELATIVE_IMPORT, (specifier) => {
    const isFile = existsSync(join(FROM, dirname(module), `${specifier}.d.ts`));
    const target = isFile ? specifier : `${specifier}/index`;
    modules.add(join(dirname(module), target));
    return `${target}.js`;
  });
  mkdirSync(join(TO, dirname(module)), { recursive: true });
  writeFileSync(join(TO, `${module}.d.ts`), withExtensions);
}
