import { expect, test } from 'vitest';
import { projectOf } from '../../../project/project';
import { hasShared } from '../../../testing/shared';
import { corpusStoryboards } from '../../../testing/storyboards';
import { lintProject, NO_INPUTS } from '../../lint';
import { RULES } from '../../rules';
import { readConfig } from '../../settings/config';
import { placed } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './misplaced-view';

const width = '<constraint firstAttribute="width" constant="100" id="w"/>';

testRule(rule, {
  valid: { 'a frame that fits': { scenes: placed('width="100" height="50"', width) } },
  invalid: {
    'a frame that is too wide': {
      scenes: placed('width="180" height="50"', width),
      finds: ['box'],
      fix: 'Update Frame',
    },
  },
});

test.skipIf(!hasShared)('in real files, Update Frame removes its finding and adds none', () => {
  const levels = RULES.map(({ id }) => [id, id === rule.id ? 'on' : 'off']);
  const inputs = { ...NO_INPUTS, config: readConfig({ rules: Object.fromEntries(levels) }) };
  let count = 0;
  for (const { name, storyboard } of corpusStoryboards()) {
    const project = projectOf(name, storyboard);
    const problems = lintProject(project, inputs);
    for (const { objectId, fixes } of problems) {
      const others = problems.map((other) => other.objectId).filter((id) => id !== objectId);
      const left = lintProject(fixes[0]!.apply(project, name), inputs);
      expect(others, `${name} ${objectId}`).toEqual(
        expect.arrayContaining(left.map((problem) => problem.objectId)),
      );
      count++;
    }
  }
  expect(count).toBeGreaterThan(100);
});
