import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import type { Installation } from './installation';

/** The expected errors fail the check if a type has decayed to `any`. */
const PROGRAM = `
import * as sceneway from 'sceneway';
import type { Storyboard } from 'sceneway';

const storyboard: Storyboard = sceneway.parseStoryboard(STORYBOARD);
const edited = sceneway.setAttribute(storyboard, 'Seg-Sh-Hik', 'identifier', 'renamed');
const { scenes, segues } = sceneway.describeStoryboard(edited);
const svg: string = sceneway.renderScene(edited, scenes[0].id);
const { crash } = sceneway.playFlow(edited, [{ tab: 1 }]);
console.log(segues.find(({ id }) => id === 'Seg-Sh-Hik')?.identifier, svg.slice(0, 4), crash);

export function misuse(): void {
  // @ts-expect-error
  sceneway.writeStoryboard('text');
  // @ts-expect-error
  sceneway.playFlow(storyboard, [{ jump: true }]);
}
`;

const MODULE_BY_RESOLUTION = { nodenext: 'nodenext', bundler: 'esnext' };

export function checkLibrary(installation: Installation): void {
  const text = JSON.stringify(installation.read('App/Main.storyboard'));
  installation.write(
    'use.ts',
    PROGRAM.replace('STORYBOARD', () => text),
  );
  for (const [moduleResolution, module] of Object.entries(MODULE_BY_RESOLUTION)) {
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      skipLibCheck: false,
      types: [],
    };
    installation.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['use.ts'] }));
    installation.run(process.execPath, [resolve('node_modules/typescript/bin/tsc')]);
    assert.equal(installation.run(process.execPath, ['use.js']), 'renamed <svg null\n');
  }
}
