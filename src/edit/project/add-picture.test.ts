import { expect, it } from 'vitest';
import { projectOf, withFile } from '../../project/project';
import { storyboardOf } from '../../testing/storyboards';
import { addPicture, addPictures, pictureSets } from './add-picture';

const PATH = 'App/Base.lproj/Main.storyboard';
const project = projectOf(PATH, storyboardOf([]));
const bytes = Uint8Array.of(1);

it('starts a catalog, and puts the scales of one picture in one set', async () => {
  const pictures = ['star.png', 'star@3x.png', 'map.pdf'].map((fileName) => ({ fileName, bytes }));
  const {
    project: { files },
    names,
  } = addPictures(project, PATH, pictures);
  expect(names).toEqual(['star', 'map']);
  expect(files.has('App/Assets.xcassets/Contents.json')).toBe(true);
  const contents = Buffer.from(
    await files.get('App/Assets.xcassets/star.imageset/Contents.json').read(),
  ).toString();
  expect(contents).toContain('"filename" : "star@3x.png"');
  expect(JSON.parse(contents).images.map(({ filename, scale }) => [scale, filename])).toEqual([
    ['1x', 'star.png'],
    ['2x', undefined],
    ['3x', 'star@3x.png'],
  ]);
});

it('groups scales whatever their order, case and format, and drops no file', () => {
  const names = ['a@3X.png', 'b.png', 'a.PNG', 'a@2x.jpg', 'a@1x.png', 'b.pdf'];
  const sets = pictureSets(names.map((fileName) => ({ fileName, bytes })));
  expect(sets.map((set) => set.map(({ fileName }) => fileName))).toEqual([
    ['a@3X.png', 'a.PNG', 'a@2x.jpg'],
    ['b.png'],
    ['a@1x.png'],
    ['b.pdf'],
  ]);
});

it('uses the nearest catalog, and replaces nothing in it', () => {
  const stocked = [
    'Other/A.xcassets/Contents.json',
    'App/B.xcassets/Star.imageset/Contents.json',
  ].reduce((built, path) => withFile(built, path, bytes), project);
  const added = addPicture(stocked, PATH, [{ fileName: 'star.png', bytes }]);
  expect(added.name).toBe('star 2');
  expect(added.project.files.has('App/B.xcassets/star 2.imageset/star.png')).toBe(true);
});

it('refuses what is no picture', () => {
  expect(() => addPicture(project, PATH, [{ fileName: 'notes.txt', bytes }])).toThrow(
    'notes.txt is not a PNG',
  );
});
