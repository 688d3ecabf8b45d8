import { expect, test } from 'vitest';
import { connections, segue, table } from '../lint/testing/markup';
import { bindingChoices, bindingRoles, originChoices, pathsIn } from './choices';
import { nodeOf, projectWith, sampleProject, sceneWith } from './testing/projects';

const trails = sampleProject('trails');
const list = nodeOf(trails, 'Ctl-Hk-Lst');

test('a segue is offered only the origins whose type fits', () => {
  const showHike = list.outgoing.find((link) => link.segue.identifier === 'showHike')!.segue;
  expect(originChoices(list, showHike, 'Hike')).toEqual([{ from: 'row' }]);
  expect(originChoices(list, showHike, '[Hike]')).toEqual([{ from: 'value', ref: 'hikes' }]);
  const goal = nodeOf(trails, 'Ctl-Gl-Gol');
  expect(originChoices(goal, goal.unwinds[0]!.segue, 'String')).toEqual([
    { from: 'value', ref: 'goal' },
    { from: 'field', ref: 'Fld-Gl-Gol' },
  ]);
});

test('a control in a prototype cell is not offered', () => {
  const cell = '<tableViewCell id="cell"><switch id="inCell"/></tableViewCell>';
  const content = `<switch id="loose"/>${table(cell)}${connections(segue('go', 'show', 'a'))}`;
  const node = nodeOf(projectWith([sceneWith('a', content)]), 'a');
  expect(originChoices(node, node.outgoing[0]!.segue, 'Bool')).toEqual([
    { from: 'field', ref: 'loose' },
  ]);
});

test('a table takes a list, and a label in its cell a part of the row', () => {
  const rolesOf = (id: string) => bindingRoles(list, list.scene.objects.get(id)!.element);
  expect(['Tbl-Hk-Lst', 'Lbl-Rw-Nam', 'Btn-Hk-Add'].map(rolesOf)).toEqual([
    ['rows', 'tick'],
    ['cell'],
    [],
  ]);
  expect(bindingChoices(list, { view: 'Tbl-Hk-Lst', as: 'rows' })).toEqual(['hikes']);
  expect(bindingChoices(list, { view: 'Lbl-Rw-Nam', as: 'cell' })).toEqual([
    '',
    'name',
    'terrain',
    'distance',
  ]);
});

test('the paths into a type that contains itself end', () => {
  const next = { name: 'next', type: 'Node' };
  const paths = pathsIn({ types: [{ name: 'Node', fields: [next] }], services: [] }, [next]);
  expect(paths.map(({ name }) => name)).toEqual(['next', 'next.next', 'next.next.next']);
});
