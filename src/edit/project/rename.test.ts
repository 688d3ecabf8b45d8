import { expect, it } from 'vitest';
import { projectOf, withNotes, withStoryboard } from '../../project/project';
import { storyboardOf, textOf } from '../../testing/storyboards';
import { renameStoryboard, setStoryboardId } from './rename';

const reference = (attributes, id) => `<viewControllerPlaceholder ${attributes} id="${id}"/>`;
const HOME = '<viewController storyboardIdentifier="Home" id="home"/>';
const files = {
  'App/Main.storyboard': storyboardOf(
    [HOME, reference('referencedIdentifier="Home"', 'own')],
    'initialViewController="home"',
  ),
  'App/From.storyboard': storyboardOf([
    reference('storyboardName="Main" referencedIdentifier="Home"', 'named'),
    reference('storyboardName="Main"', 'initial'),
    reference(
      'storyboardName="Main" bundleIdentifier="kit" referencedIdentifier="Home"',
      'external',
    ),
  ]),
  'Watch/Main.storyboard': storyboardOf([HOME]),
  'Watch/From.storyboard': storyboardOf([
    reference('storyboardName="Main" referencedIdentifier="Home"', 'other'),
  ]),
};
const project = Object.entries(files).reduce(
  (built, [path, storyboard]) => withStoryboard(built, path, storyboard),
  withNotes(projectOf('App/Main.storyboard', files['App/Main.storyboard']), 'App/Main.storyboard', {
    version: 1,
    a: 1,
  }),
);

const idsMentioning = ({ storyboards }, text) =>
  [...storyboards.values()].flatMap((storyboard) =>
    [...textOf(storyboard).matchAll(new RegExp(`${text}[^>]* id="(\\w+)"`, 'g'))].map(
      (match) => match[1],
    ),
  );

it('renames a Storyboard ID in the references that lead to it, and no others', () => {
  const renamed = setStoryboardId(project, 'App/Main.storyboard', 'home', 'Start');
  expect(idsMentioning(renamed, '"Start"')).toEqual(['home', 'own', 'named']);
});

it('leaves references alone when a Storyboard ID is removed', () => {
  const renamed = setStoryboardId(project, 'App/Main.storyboard', 'home', null);
  expect(renamed.storyboards.get('App/From.storyboard')).toBe(files['App/From.storyboard']);
});

it('renames a storyboard with its notes and the references that lead to it', () => {
  const renamed = renameStoryboard(project, 'App/Main.storyboard', 'Start').project;
  expect(renamed.storyboards.has('App/Main.storyboard')).toBe(false);
  expect([...renamed.notes.keys()]).toEqual(['App/Start.storyboard']);
  expect(idsMentioning(renamed, '"Start"')).toEqual(['named', 'initial']);
});
