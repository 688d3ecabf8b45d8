import { expect, test } from 'vitest';
import type { Project } from '../../project/project';
import { dataGraphOf, dataOf, linkOf } from '../graph';
import { MAIN, nodeOf, sampleProject } from '../testing/projects';
import { addDeclaration, setFields, typedValue } from './declarations';
import { renameField, renameService, renameType } from './rename-shared';
import { setPass } from './update';

const trails = sampleProject('trails');
const roastery = sampleProject('roastery');

/** The notes as a search and replace in a text editor would leave them. */
const replaced = (project: Project, word: RegExp, to: string) =>
  JSON.parse(JSON.stringify(dataOf(project, MAIN)).replaceAll(word, to));

test('a type is renamed wherever it is named', () => {
  expect(dataOf(renameType(trails, 'Hike', 'Walk'), MAIN)).toEqual(
    replaced(trails, /\bHike\b/g, 'Walk'),
  );
});

test('a field is renamed in bindings, passes and samples, and a value of its name is not', () => {
  const word =
    /(?<=hike\.)terrain|terrain(?=":)|(?<="ref":")terrain(?=","view":"Lbl)|(?<="Forest","name":")terrain(?=","type":"String"\},)/g;
  const renamed = dataOf(renameField(trails, 'Hike', 'terrain', 'ground'), MAIN);
  expect(renamed).toEqual(replaced(trails, word, 'ground'));
  expect(renamed.scenes?.['Ctl-Tr-Pik']?.needs?.[0]?.name).toBe('terrain');
});

test('a field of another type keeps its name', () => {
  const { scenes } = dataOf(renameField(roastery, 'UserService', 'name', 'nickname'), MAIN);
  const paths = scenes?.['Ctl-Or-Chk']?.bindings?.map(({ ref }) => ref);
  expect(paths?.slice(0, 2)).toEqual(['user.nickname', 'drink.name']);
});

test('a renamed service takes its needs and passes along', () => {
  const link = linkOf(nodeOf(roastery, 'Ctl-Or-Bag'), 'Seg-Sh-Chk')!;
  const project = setPass(roastery, link, 'user', { from: 'service', ref: 'user' });
  const renamed = renameService(project, dataGraphOf(project).services[0]!, 'account');
  expect(dataOf(renamed, MAIN)).toEqual(replaced(project, /\buser\b/g, 'account'));
});

test('adding and removing a declaration leaves no trace', () => {
  const service = { name: 'store', type: 'Store<AppState>', fields: [] };
  const added = addDeclaration(trails, MAIN, service);
  expect(dataGraphOf(added).services).toEqual([service]);
  expect(dataOf(setFields(added, service, null), MAIN)).toEqual(dataOf(trails, MAIN));
});

test.each([
  [{ name: 'Drink', fields: [] }, 'already is a type'],
  [{ name: 'two words', fields: [] }, 'only letters'],
  [{ name: 'user', type: 'Other', fields: [] }, 'already in use'],
  [{ name: 'shop', type: 'Shop {}', fields: [] }, 'is no type'],
])('%o is refused', (declaration, message) => {
  expect(() => addDeclaration(roastery, MAIN, declaration)).toThrow(message);
});

test.each([
  ['String?', 'String', true],
  ['Hike!', 'Hike', false],
  ['(() -> Void)?', '(() -> Void)', true],
])('%s is typed as %s', (typed, type, optional) => {
  expect(typedValue('a', typed)).toEqual({ name: 'a', type, optional });
});
