import { describe, expect, it } from 'vitest';
import { controller, leading, navigation, reference, segue } from '../../lint/testing/markup';
import { projectOf, withStoryboard, type Project } from '../../project/project';
import { referencesOf } from '../../project/resolve-reference';
import { scenesOf } from '../../storyboard/scene';
import { seguesOf } from '../../storyboard/segues';
import { storyboardOf } from '../../testing/storyboards';
import { deleteObjects } from '../delete-objects';
import { embedAndFollow, followReferences, unembedAndFollow } from './follow-references';

const SHOP = 'Shop.storyboard';

function projectWith(shop: string[], others: Record<string, string[]>): Project {
  return Object.entries(others).reduce(
    (project, [name, scenes]) =>
      withStoryboard(project, `${name}.storyboard`, storyboardOf(scenes)),
    projectOf(SHOP, storyboardOf(shop, 'initialViewController="front"')),
  );
}

const controllersOf = (project: Project, name: string) =>
  scenesOf(project.storyboards.get(`${name}.storyboard`)!).map(
    (scene) => scene.controller!.attributes.id,
  );
const kindsIn = (project: Project, name: string) =>
  seguesOf(project.storyboards.get(`${name}.storyboard`)!).map(({ kind }) => kind);

describe('deleting a scene', () => {
  const project = projectWith(
    [
      controller('front'),
      controller('till', '', 'storyboardIdentifier="Till"'),
      reference('own', 'referencedIdentifier="Till"'),
    ],
    {
      Main: [
        leading('home', segue('s1', 'show', 'toFront'), segue('s2', 'modal', 'toTill')),
        reference('toFront', 'storyboardName="Shop"'),
        reference(
          'toTill',
          'storyboardName="Shop" referencedIdentifier="Till" storyboardIdentifier="Pay"',
        ),
        reference('broken', 'storyboardName="Shop" referencedIdentifier="Gone"'),
      ],
      Far: [reference('toPay', 'storyboardName="Main" referencedIdentifier="Pay"')],
    },
  );
  const deleting = (id: string) =>
    followReferences(
      project,
      withStoryboard(project, SHOP, deleteObjects(project.storyboards.get(SHOP)!, [id])),
    );

  it('removes the references to it at any remove, with their segues, and no others', () => {
    const { project: after, removed } = deleting('till');
    expect(removed.map(({ element }) => element.attributes.id)).toEqual(['own', 'toTill', 'toPay']);
    expect(controllersOf(after, 'Main')).toEqual(['home', 'toFront', 'broken']);
    expect(kindsIn(after, 'Main')).toEqual(['show']);
  });

  it('removes those to the entry point with the initial scene', () => {
    const { project: after } = deleting('front');
    expect(controllersOf(after, 'Main')).toEqual(['home', 'toTill', 'broken']);
    expect(after.storyboards.get('Far.storyboard')).toBe(project.storyboards.get('Far.storyboard'));
  });
});

describe('embedding and references', () => {
  const main = [
    leading('home', segue('s', 'push', 'toShop')),
    reference('toShop', 'storyboardName="Shop"'),
  ];

  it('presents a reference that was pushed, once it leads to a navigation controller', () => {
    const project = projectWith([controller('front')], { Main: main });
    const embedded = embedAndFollow(project, SHOP, ['front'], 'navigationController');
    expect(kindsIn(embedded.project, 'Main')).toEqual(['modal']);
  });

  it('refuses to make a reference to a navigation controller the root of another', () => {
    const project = projectWith([navigation('front', 'a'), controller('a')], { Main: main });
    expect(() =>
      embedAndFollow(project, 'Main.storyboard', ['toShop'], 'navigationController'),
    ).toThrow('cannot be the root');
  });

  it.each(['', 'storyboardIdentifier="Inner"'])(
    'leads a reference to a container to the scene (%s) that was in it',
    (name) => {
      const container = navigation('front', 'a').replace(
        ' id=',
        ' storyboardIdentifier="Outer" id=',
      );
      const project = projectWith([container, controller('a', '', name)], {
        Main: [reference('toShop', 'storyboardName="Shop" referencedIdentifier="Outer"')],
      });
      const [{ target }] = referencesOf(unembedAndFollow(project, SHOP, 'a').project);
      expect(target.scene.controller.attributes.id).toBe('a');
    },
  );
});
