import { expect, it } from 'vitest';
import { refusalOf } from './import-rules.js';

it.each([
  ['src/xml/parse.ts', '../storyboard/scene', 'only from the folders before it'],
  ['src/draw/shapes.ts', 'react', 'no UI'],
  ['src/draw/shapes.ts', '../../app/ui/toast', 'does not import the editor'],
  ['src/draw/shapes.ts', './testing/drawn', 'Only tests'],
  ['src/cli/run.ts', '../lint/lint', 'through its index'],
  ['app/state/history.ts', '../../src/edit/added', 'through its index'],
  ['app/state/history.ts', '../../src/cli', 'without Node'],
  ['app/device/Device.tsx', '../../src/edit', 'no editor code'],
  ['app/ui/Button.tsx', '../state/document', 'only from the layers before it'],
  ['app/shell/Editor.tsx', '../features/canvas', 'knows no feature'],
  ['app/features/library/Library.tsx', '../canvas/camera', 'through its index'],
  ['app/features/canvas/Canvas.tsx', '../constraints', 'only the features before it'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(refusalOf(file, specifier)).toContain(reason);
});

it.each([
  ['src/edit/lists.ts', '../layout/lists/table'],
  ['src/cli/run.ts', '../lint'],
  ['app/features/constraints/size/Size.tsx', '../canvas/lines'],
  ['app/features/constraints/size/Size.tsx', '../../canvas'],
  ['app/features/canvas/Canvas.tsx', '../../host/Slot'],
])('%s may import %s', (file, specifier) => {
  expect(refusalOf(file, specifier)).toBeUndefined();
});
