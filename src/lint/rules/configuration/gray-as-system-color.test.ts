import { expect, test } from 'vitest';
import { textOf } from '../../../testing/storyboards';
import { applySafeFixes } from '../../fixes';
import { lintProject, NO_INPUTS } from '../../lint';
import { showing } from '../../testing/markup';
import { projectFrom, testRule } from '../../testing/test-rule';
import { rule } from './gray-as-system-color';

const colored = (attributes: string) =>
  showing(`<label id="l"><color key="textColor" ${attributes}/></label>`);
const fix = 'Write as White and Alpha';

testRule(rule, {
  valid: {
    "Xcode's form": { scenes: colored('white="1" alpha="1" colorSpace="calibratedWhite"') },
    "an older Xcode's form": { scenes: colored('cocoaTouchSystemColor="whiteColor"') },
    'a document with colour matching': {
      document: 'colorMatched="YES"',
      scenes: colored('systemColor="whiteColor"'),
    },
  },
  invalid: {
    white: { scenes: colored('systemColor="whiteColor"'), finds: ['l'], fix },
    "a button's title colour": {
      scenes: showing(
        '<button id="b"><state key="normal"><color key="titleColor" systemColor="darkGrayColor"/></state></button>',
      ),
      finds: ['b'],
      fix,
    },
  },
});

test('the safe fix keeps the colour, and drops its cached value', async () => {
  const project = await projectFrom({
    scenes: colored('systemColor="clearColor"'),
    after: '<resources><systemColor name="clearColor"/></resources>',
  });
  const fixed = applySafeFixes(project, lintProject(project, NO_INPUTS));
  const text = textOf(fixed.storyboards.get('Main.storyboard')!);
  expect(text).toContain(
    '<color key="textColor" white="0.0" alpha="0.0" colorSpace="calibratedWhite"/>',
  );
  expect(text).not.toContain('clearColor');
});
