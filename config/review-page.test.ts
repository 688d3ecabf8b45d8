import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { refuseEditorCode } from './review-page.ts';

// The files have to exist, so that this fails when a folder moves out from under the guard.
it.each([
  'src/edit/index.ts',
  'src/lint/index.ts',
  'src/source/index.ts',
  'src/generate/index.ts',
  'app/state/history.ts',
  'app/host/features.ts',
  'app/shell/App.tsx',
  'app/features/inspector/index.ts',
  'node_modules/@xyflow/react/package.json',
  'node_modules/radix-ui/package.json',
])('the review page refuses %s', (path) => {
  expect(existsSync(path)).toBe(true);
  expect(() => refuseEditorCode([`/${path}`])).toThrow(path);
});

it('the review page takes the device and its own feature', () => {
  const paths = [
    '/src/play/index.ts',
    '/app/device/Device.tsx',
    '/app/features/review/page/main.tsx',
  ];
  expect(() => refuseEditorCode(paths)).not.toThrow();
});
