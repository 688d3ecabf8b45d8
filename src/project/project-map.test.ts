import { expect, it } from 'vitest';
import { storyboardOf } from '../testing/storyboards';
import { projectOf, withStoryboard } from './project';
import { mapProject } from './project-map';

const leadingTo = (...targets) =>
  storyboardOf(targets.map((target, id) => `<viewControllerPlaceholder ${target} id="${id}"/>`));

it('shows which storyboard leads to which, and what is missing or external', () => {
  const main = leadingTo(
    'storyboardName="__proto__"',
    'storyboardName="Gone"',
    'storyboardName="Kit" bundleIdentifier="kit"',
  );
  const project = withStoryboard(
    projectOf('Main.storyboard', main),
    '__proto__.storyboard',
    leadingTo('storyboardName="Main"'),
  );
  const { nodes, links } = mapProject(project);
  const label = (key) =>
    nodes.filter((node) => node.key === key).map(({ name, status }) => `${name} (${status})`);
  expect(links.map(({ from, to }) => `${label(from)} > ${label(to)}`)).toEqual([
    'Main (open) > __proto__ (open)',
    'Main (open) > Gone (missing)',
    'Main (open) > Kit (external)',
    '__proto__ (open) > Main (open)',
  ]);
});
