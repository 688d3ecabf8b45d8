import { expect, it } from 'vitest';
import { TEMPLATES } from '../edit/templates/templates';
import { projectOf } from '../project/project';
import { lintProject } from './lint';

it.each(TEMPLATES)(
  'the template $label starts with no warning or error',
  ({ fileName, create }) => {
    const problems = lintProject(projectOf(fileName, create()));
    expect(
      problems.filter(({ severity }) => severity !== 'info').map(({ message }) => message),
    ).toEqual([]);
  },
);
