import { describe, expect, it } from 'vitest';
import { projectOf, withFile } from '../../project/project';
import { mustLocate } from '../../storyboard/locate';
import { seguesOf } from '../../storyboard/segues';
import { initialControllerId } from '../../storyboard/storyboard';
import type { Storyboard } from '../../storyboard/storyboard';
import { rectValue } from '../../storyboard/values';
import { storyboardOf, textOf } from '../../testing/storyboards';
import { addPicture } from '../project/add-picture';
import { addScene } from '../scenes/add-scene';
import { blankStoryboard } from '../templates/blank';
import { elementOf, idsInList, SHOP, xmlOf } from '../testing/sample';
import { pasteAssets, withAssets } from './clipped-assets';
import { readClipping, writeClipping } from './clipping';
import { copy } from './copy';
import { duplicate, paste } from './paste';

const throughText = (storyboard: Storyboard, ...ids: string[]) =>
  readClipping(writeClipping(copy(storyboard, ids)));

describe('pasting into another document', () => {
  it('gives scenes new ids, remaps what is inside, drops what is not, and merges resources', () => {
    const { storyboard, ids } = paste(blankStoryboard(), throughText(SHOP, 'nav', 'shop'));
    expect(
      seguesOf(storyboard).map(({ source, destination }) => [source.attributes.id, destination]),
    ).toEqual([ids]);
    expect(initialControllerId(storyboard)).toBe(ids[0]);
    const text = textOf(storyboard);
    expect(text).not.toMatch(/"(logo|shop|list|safe|logoLeft)"/);
    expect(text).toMatch(
      /<!--Shop-->[^]*<exclude reference[^]*<image name="Logo" width="80" height="40"\/>[^]*green="0.5"/,
    );
    expect(text).toContain('Named colors');
  });

  it('keeps the constraints among views, and leads an unwind to the new exit', () => {
    const target = addScene(blankStoryboard(), 'viewController');
    const views = paste(target.storyboard, throughText(SHOP, 'logo', 'browse'), {
      near: target.id,
    });
    expect(xmlOf(views.storyboard, target.id)).toContain(
      `<constraint firstItem="${views.ids[1]}" firstAttribute="top" secondItem="${views.ids[0]}"`,
    );
    expect(xmlOf(views.storyboard, target.id)).not.toContain('<connections');

    const list = addScene(blankStoryboard(), 'tableViewController');
    const { storyboard } = paste(list.storyboard, throughText(SHOP, 'tea'), { near: list.id });
    expect(mustLocate(storyboard, seguesOf(storyboard)[0]!.destination).element.tag).toBe('exit');
  });

  it('refuses other text, a newer format and another platform', () => {
    const text = writeClipping(copy(SHOP, ['shop']));
    expect(() => readClipping('hello')).toThrow('no scenes or views');
    expect(() => readClipping(text.replace('version="1"', 'version="2"'))).toThrow('newer version');
    expect(() =>
      paste(storyboardOf([], 'targetRuntime="MacOSX.Cocoa"'), readClipping(text)),
    ).toThrow('another platform');
  });
});

describe('duplicate', () => {
  it("keeps a scene's ways out, but not its Storyboard ID", () => {
    const { storyboard, ids } = duplicate(SHOP, ['shop']);
    expect(
      mustLocate(storyboard, ids[0]!).scene.segues.map(({ destination }) => destination),
    ).toEqual(['list', 'list', 'list']);
    expect(elementOf(storyboard, ids[0]!).attributes.storyboardIdentifier).toBeUndefined();
  });

  it('steps a view aside, with its action and its segue but not the identifier', () => {
    const { storyboard, ids } = duplicate(SHOP, ['browse']);
    expect(rectValue(elementOf(storyboard, ids[0]!), 'frame')).toMatchObject({ x: 32, y: 172 });
    expect(xmlOf(storyboard, ids[0]!)).toContain(
      'destination="shop" eventType="touchUpInside"/><segue destination="list" kind="show"/>',
    );
  });

  it('puts a row right after itself', () => {
    const { storyboard, ids } = duplicate(SHOP, ['tea']);
    expect(idsInList(storyboard, 'section', 'cells')).toEqual(['tea', ids[0], 'coffee']);
  });
});

describe('the pictures of a clipping', () => {
  const PATH = 'App/Main.storyboard';
  const bytes = Uint8Array.from([0, 255, 60, 38]);
  const empty = projectOf(PATH, SHOP);
  const clipped = async () => {
    const withLogo = addPicture(empty, PATH, 'Logo@2x.png', bytes).project;
    const source = addPicture(withLogo, PATH, 'Unused.png', bytes).project;
    return readClipping(writeClipping(await withAssets(copy(SHOP, ['logo']), source)));
  };

  it('reach a project that lacks them', async () => {
    const { files } = pasteAssets(empty, PATH, await clipped());
    expect([...files.keys()]).toEqual([
      'App/Assets.xcassets/Contents.json',
      'App/Assets.xcassets/Logo.imageset/Contents.json',
      'App/Assets.xcassets/Logo.imageset/Logo@2x.png',
    ]);
    expect(await files.get('App/Assets.xcassets/Logo.imageset/Logo@2x.png')!.read()).toEqual(bytes);
  });

  it('replace nothing, and go nowhere but into a set', async () => {
    const own = withFile(empty, 'Art.xcassets/Brand/logo.imageset/Contents.json', bytes);
    expect(pasteAssets(own, PATH, await clipped())).toBe(own);
    const assets = new Map(
      ['../A.imageset/a.png', 'A.imageset/a.swift', 'a.png'].map((path) => [path, bytes]),
    );
    expect(pasteAssets(empty, PATH, { ...(await clipped()), assets })).toBe(empty);
  });
});
